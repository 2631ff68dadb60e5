package drave.event;

import java.time.Instant;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * One report, as its CloudEvent gave it.
 *
 * @param season the CloudEvent's subject
 * @param time when it happened, also in a correction
 * @param revision which version of its fact this is, from 1
 * @param export null unless it was a row of an exported table
 */
public record Event(
    String source,
    String id,
    String season,
    Instant time,
    int revision,
    Fact fact,
    @Nullable Export export) {
  /** The order that settles every tie in a ledger. */
  public static final Comparator<Event> ORDER =
      Comparator.comparing(Event::time).thenComparing(Event::source).thenComparing(Event::id);

  public Event(String source, String id, String season, Instant time, int revision, Fact fact) {
    this(source, id, season, time, revision, fact, null);
  }
}
