package drave.replanning;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import drave.json.Json;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A record for one of the output topics.
 *
 * @param event a structured CloudEvent, or null to delete the key from a compacted topic
 */
public record Output(Channel channel, @Nullable String key, @Nullable JsonNode event) {
  /** Fits Kafka's default limit of 1 MiB, with room for the key and the headers. */
  static final int LARGEST_BYTES = 900_000;

  /** The output topics, and the type of event that each holds. */
  public enum Channel {
    PLANS("drave.plans", "drave.plan.revised"),
    ALLOCATIONS("drave.allocations", "drave.allocation.updated"),
    INVENTORY("drave.inventory", "drave.inventory.updated"),
    REJECTED("drave.rejected", "drave.event.rejected");

    private final String topic;
    private final String type;

    Channel(String topic, String type) {
      this.topic = topic;
      this.type = type;
    }

    public String topic() {
      return topic;
    }

    /** A CloudEvent of this channel's type. Its id is the same if it is ever sent again. */
    ObjectNode event(String id, @Nullable String season, Instant time, JsonNode data) {
      ObjectNode event =
          Json.object()
              .put("specversion", "1.0")
              .put("id", id)
              .put("source", "drave")
              .put("type", type);
      if (season != null) {
        event.put("subject", season);
      }
      event
          .put("time", time.truncatedTo(ChronoUnit.MILLIS).toString())
          .put("datacontenttype", "application/json");
      return event.set("data", data);
    }
  }

  /** The event, cut down if Kafka would refuse it: one huge note must not block every revision. */
  static Output fitted(Channel channel, String key, ObjectNode event) {
    ObjectNode fitted = event;
    while (Json.bytes(fitted).length > LARGEST_BYTES) {
      fitted = fitted.deepCopy();
      fitted.set("data", ((ObjectNode) halved(fitted.path("data"))).put("truncated", true));
    }
    return new Output(channel, key, fitted);
  }

  /** Halves the largest list or text in the tree. */
  private static JsonNode halved(JsonNode node) {
    if (node instanceof ObjectNode object && !object.isEmpty()) {
      var largest =
          Collections.max(
              object.properties(),
              Comparator.comparingInt(field -> Json.bytes(field.getValue()).length));
      boolean allSmall = Json.bytes(largest.getValue()).length < 1_000;
      return allSmall ? Json.object() : object.set(largest.getKey(), halved(largest.getValue()));
    }
    if (node.isArray()) {
      return Json.array().addAll(node.valueStream().limit(node.size() / 2).toList());
    }
    return Json.object().textNode(node.asText().substring(0, node.asText().length() / 2));
  }
}
