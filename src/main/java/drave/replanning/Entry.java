package drave.replanning;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.JsonNode;
import drave.event.Event;
import drave.event.InvalidEventException;
import drave.json.EventJson;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One line of a season's journal. A season's inputs are counted from 1, and that count is its
 * <i>position</i>: unlike an offset, it survives a backup and a move to another cluster.
 *
 * <p>These records are the stored format. Add fields and kinds; rename none.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
  @JsonSubTypes.Type(value = Entry.Loaded.class, name = "loaded"),
  @JsonSubTypes.Type(value = Entry.Received.class, name = "received"),
  @JsonSubTypes.Type(value = Entry.Asked.class, name = "asked"),
  @JsonSubTypes.Type(value = Entry.Archived.class, name = "archived"),
  @JsonSubTypes.Type(value = Entry.Claimed.class, name = "claimed"),
  @JsonSubTypes.Type(value = Entry.Started.class, name = "started"),
  @JsonSubTypes.Type(value = Entry.Abandoned.class, name = "abandoned"),
  @JsonSubTypes.Type(value = Entry.Kept.class, name = "kept"),
  @JsonSubTypes.Type(value = Entry.Failed.class, name = "failed"),
  @JsonSubTypes.Type(value = Entry.Revised.class, name = "revised"),
  @JsonSubTypes.Type(value = Entry.Reported.class, name = "reported"),
})
public sealed interface Entry {
  /** What anyone may write. The other kinds are the owner's, and take no position. */
  sealed interface Input extends Entry {}

  /** The season as it was first given. Only the first one counts; changes are amendments. */
  record Loaded(JsonNode tables, String by) implements Input {}

  /**
   * An event, in the very text that it came in. It may be here more than once.
   *
   * @param via the topic, partition and offset, or the file and line, that it came from
   * @param by who sent it over HTTP; on Kafka only the event's source says so
   * @param request ties it to the HTTP request that waits for its outcome
   */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Received(String event, String via, @Nullable String by, @Nullable String request)
      implements Input {
    /** Empty if this version of Drave refuses what an earlier one let in. */
    public Optional<Event> parsed() {
      try {
        return Optional.of(EventJson.parse(event));
      } catch (InvalidEventException e) {
        return Optional.empty();
      }
    }
  }

  /** A planner wants a new revision, whatever it gains. */
  record Asked(String by, String note) implements Input {}

  /** What came before is closed, and instances may forget it. A restore also begins with one. */
  record Archived(String by) implements Entry {}

  /** An instance has become the season's owner. */
  record Claimed(String owner) implements Entry {}

  /** A solve began. One with no outcome after it may be what stopped the process. */
  record Started(Instant at) implements Entry {}

  /** Its owner gave up a solve in good order, because it was stopping or handing over. */
  record Abandoned(Instant at) implements Entry {}

  /** A solve found that the plan in force still stands, given the entries up to a position. */
  record Kept(long reflects, LocalDate today, Instant at) implements Entry {}

  /** A solve failed, and the plan in force stays. */
  record Failed(long reflects, Instant at, String reason) implements Entry {}

  /**
   * A new plan came into force.
   *
   * @param reflects the position of the snapshot that it was solved from
   * @param notice the CloudEvent that announced it
   * @param plan the plan document, as it is served
   */
  record Revised(long reflects, LocalDate today, Instant at, JsonNode notice, String plan)
      implements Entry {}

  /** The inventory and the rejections have been published up to this position. */
  record Reported(long through) implements Entry {}
}
