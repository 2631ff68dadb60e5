package drave.replanning;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import drave.json.Json;
import drave.season.InvalidInputException;
import drave.season.Spelling;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a planner decides, in a planner's terms. Each kind becomes an amendment, most of them one
 * row of limits; {@link Directives} says which fields each kind reads.
 *
 * @param kind pin, close-road, stop-mill, lift or amend
 * @param limit the name of the limit to lift, or one for the new limit
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Directive(
    @Nullable String kind,
    @Nullable String site,
    @Nullable String from,
    @Nullable String to,
    @Nullable String pile,
    @Nullable String mode,
    @Nullable String pattern,
    @Nullable LocalDate firstDay,
    @Nullable LocalDate lastDay,
    @Nullable Double volumeM3,
    @Nullable Double minM3,
    @Nullable Double maxM3,
    @Nullable String limit,
    @Nullable JsonNode put,
    @Nullable JsonNode remove,
    @Nullable String note) {
  public static final String PIN = "pin";
  public static final String CLOSE_ROAD = "close-road";
  public static final String STOP_MILL = "stop-mill";
  public static final String LIFT = "lift";
  public static final String AMEND = "amend";

  static final String SOURCE = "the decision";

  private static final List<String> KINDS = List.of(PIN, CLOSE_ROAD, STOP_MILL, LIFT, AMEND);
  private static final Map<String, String> FIELDS =
      Map.of(
          PIN, "from to pile mode pattern volume_m3 min_m3 max_m3 first_day last_day limit note",
          CLOSE_ROAD, "from to mode first_day last_day limit note",
          STOP_MILL, "site first_day last_day limit note",
          LIFT, "limit note",
          AMEND, "put remove note");

  /**
   * Reads one from JSON, where an amendment may leave its kind out. A field that its kind does not
   * read is refused: a misspelt last_day would otherwise close a road for the rest of the season.
   */
  public static Directive read(JsonNode json) {
    String kind = json.path("kind").asText(json.has("put") || json.has("remove") ? AMEND : "");
    if (!json.isObject() || !FIELDS.containsKey(kind)) {
      throw new InvalidInputException(
          SOURCE, "no kind " + Spelling.quote(kind), Spelling.suggest(kind, KINDS, ""));
    }
    List<String> fields = List.of(FIELDS.get(kind).split(" ", -1));
    for (Map.Entry<String, JsonNode> field : json.properties()) {
      String name = field.getKey();
      if (!name.equals("kind") && !fields.contains(name)) {
        throw new InvalidInputException(
            SOURCE,
            kind + " has no field " + Spelling.quote(name),
            Spelling.suggest(name, fields, "its fields are " + String.join(", ", fields)));
      }
      checkForm(name, field.getValue());
    }
    com.fasterxml.jackson.databind.node.ObjectNode whole = json.deepCopy();
    return Json.read(SOURCE, Json.bytes(whole.put("kind", kind)), Directive.class);
  }

  private static void checkForm(String name, JsonNode value) {
    if (value.isNull() || name.equals("put") || name.equals("remove")) {
      return;
    }
    if (name.endsWith("_m3") && !(value.isNumber() && Double.isFinite(value.doubleValue()))) {
      throw new InvalidInputException(SOURCE, name + " is not a number", "");
    }
    if (value.isContainerNode()) {
      throw new InvalidInputException(SOURCE, name + " is not text", "");
    }
    try {
      if (name.endsWith("_day")) {
        var unused = LocalDate.parse(value.asText());
      }
    } catch (DateTimeException e) {
      throw new InvalidInputException(
          SOURCE,
          name + " is " + Spelling.quote(value.asText()) + ", which is not a day",
          "write it as 2026-07-01");
    }
  }
}
