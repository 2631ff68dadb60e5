package drave.json;

import static drave.season.Spelling.quote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import drave.event.Event;
import drave.event.EventType;
import drave.event.InvalidEventException;
import drave.season.Spelling;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/**
 * Events as CloudEvents 1.0. Reading checks an event's form only: whether its names exist is the
 * ledger's to say. Every {@code parse} throws {@link InvalidEventException} with a reason that the
 * sender can act on.
 */
public final class EventJson {
  private static final String SPEC_VERSION = "1.0";
  private static final List<String> TYPES =
      Arrays.stream(EventType.values()).map(EventType::label).toList();

  private EventJson() {}

  /** One event in structured mode. */
  public static Event parse(byte[] json) {
    return parse(tree(json, Json.object(), ""));
  }

  /** One event in structured mode. */
  public static Event parse(String json) {
    return parse(json.getBytes(StandardCharsets.UTF_8));
  }

  /** One event in structured mode. */
  public static Event parse(JsonNode json) {
    if (!json.isObject()) {
      throw new InvalidEventException("", "", "an event must be one JSON object");
    }
    var event = new EventFields(json);
    EventType type = type(event);
    EventFields data =
        event.data(event.has("data_base64") ? decoded(json, event) : event.get("data"));
    return new Event(
        event.name("source"),
        event.text("id"),
        event.name("subject"),
        event.time("time"),
        type == EventType.SEASON_AMENDED ? 1 : data.wholeNumber("revision", 1),
        new FactReader(data).read(type),
        ExportJson.read(data));
  }

  /**
   * One event in binary mode.
   *
   * @param attributes by their bare names: {@code type}, not {@code ce_type} or {@code ce-type}
   */
  public static Event parse(Map<String, String> attributes, byte[] data) {
    ObjectNode json = Json.object();
    attributes.forEach(json::put);
    json.set("data", tree(data, json, "data is "));
    return parse(json);
  }

  /** The event in structured mode, on one line. It reads back with the same meaning. */
  public static byte[] write(Event event) {
    return Json.bytes(toJson(event));
  }

  public static ObjectNode toJson(Event event) {
    return Json.object()
        .put("specversion", SPEC_VERSION)
        .put("id", event.id())
        .put("source", event.source())
        .put("type", event.fact().type().label())
        .put("subject", event.season())
        .put("time", event.time().toString())
        .set(
            "data",
            ExportJson.write(event.export(), FactWriter.write(event.fact(), event.revision())));
  }

  /** The fields of data that make up {@link Fact#key}. */
  static List<String> keyFields(EventType type) {
    return switch (type) {
      case LOAD_SCALED -> List.of("to", "scale", "ticket");
      case HARVEST_REPORTED -> List.of("block", "report");
      case STEMS_HARVESTED -> List.of("block", "machine");
      case BLOCK_FINISHED -> List.of("block");
      case STOCK_COUNTED -> List.of("site", "count");
      case PROCESS_REPORTED, SALE_REPORTED -> List.of("site", "report");
      case SEASON_AMENDED -> List.of();
    };
  }

  private static EventType type(EventFields event) {
    String version = event.text("specversion");
    if (!version.equals(SPEC_VERSION)) {
      throw event.invalid("specversion is " + quote(version) + "; Drave reads CloudEvents 1.0");
    }
    String name = event.text("type");
    return EventType.named(name)
        .orElseThrow(
            () ->
                event.invalid(
                    "no event type "
                        + quote(name)
                        + "; "
                        + Spelling.suggest(name, TYPES, "see docs/events.md")));
  }

  private static JsonNode decoded(JsonNode json, EventFields event) {
    try {
      return tree(Base64.getDecoder().decode(event.get("data_base64").asText()), json, "data is ");
    } catch (IllegalArgumentException e) {
      throw event.invalid("data_base64 is not base 64");
    }
  }

  private static JsonNode tree(byte[] bytes, JsonNode envelope, String subject) {
    try {
      return Json.MAPPER.readTree(bytes);
    } catch (IOException e) {
      throw new EventFields(envelope).invalid(subject + Json.reason(e));
    }
  }
}
