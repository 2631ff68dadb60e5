package drave.study;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import drave.json.Json;
import drave.revision.Notice;
import drave.season.Settings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A study's results, in the order of its scenarios. The first is the reference.
 *
 * @param notes how to read it
 */
public record Study(List<Result> results, List<Notice> notes) {
  public static final int FORMAT_VERSION = 1;

  /**
   * One scenario's plan.
   *
   * @param comparison with the scenario that it is measured against, as A; null for the reference
   * @param inventoryError null unless its forest differs from that scenario's
   */
  public record Result(
      Scenario scenario,
      Appraisal plan,
      @Nullable Comparison comparison,
      @Nullable InventoryError inventoryError) {}

  public Appraisal reference() {
    return results.get(0).plan;
  }

  public ObjectNode toJson() {
    Settings settings = reference().season().settings();
    ObjectNode document =
        Json.object()
            .put("format_version", FORMAT_VERSION)
            .put("season", settings.id())
            .put("currency", settings.currency());
    document.putPOJO("notes", notes);
    ArrayNode scenarios = document.putArray("scenarios");
    for (Result result : results) {
      ObjectNode scenario =
          scenarios
              .addObject()
              .put("scenario", result.scenario.id())
              .put("title", result.scenario.title());
      scenario.setAll(Json.MAPPER.<ObjectNode>valueToTree(Comparison.Side.of(result.plan)));
      ObjectNode parts = scenario.putObject("parts");
      for (ValuePart part : ValuePart.values()) {
        parts.put(part.label(), part.of(result.plan.value()));
      }
      scenario
          .putPOJO("comparison", result.comparison)
          .putPOJO("inventory_error", result.inventoryError);
    }
    return document;
  }
}
