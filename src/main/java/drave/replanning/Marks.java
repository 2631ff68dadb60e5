package drave.replanning;

import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * How far the work on a season has come, in positions. It is folded from the journal, so a new
 * owner finds it as the last one left it. Not thread-safe: {@link SeasonState} hands out copies.
 */
final class Marks {
  /** The log's offset of the last entry of any kind. */
  long offset = -1;

  long position;
  long events;
  long changed;
  long amended;
  long asked;

  /** What the last solve that ended well had seen, and the day that it planned from. */
  long reviewed;

  @Nullable LocalDate reviewedDay;
  int revision;
  @Nullable String owner;

  /** The last solve to end, if it failed, and how many in a row have. */
  Entry.@Nullable Failed failure;

  int failures;

  /** Solves started since one last ended: all but a running one were cut short. */
  int unfinished;

  Instant startedAt = Instant.EPOCH;
  long startedFrom;

  boolean solving;

  void claimed(String instance) {
    owner = instance;
    solving = false;
  }

  void started(Instant at) {
    solving = true;
    unfinished++;
    startedAt = at;
    startedFrom = position;
  }

  void abandoned() {
    unfinished = Math.max(0, unfinished - 1);
    solving = false;
  }

  void reviewed(long reflects, LocalDate today) {
    reviewed = Math.max(reviewed, reflects);
    reviewedDay = today;
    failure = null;
    failures = 0;
    unfinished = 0;
    solving = false;
  }

  void failed(Entry.Failed entry) {
    failure = entry;
    failures++;
    unfinished = 0;
    solving = false;
  }

  /** Whether the plan in force has been judged against every change, as of today. */
  boolean isCurrent(LocalDate today) {
    return Math.max(changed, asked) <= reviewed && today.equals(reviewedDay);
  }

  Marks copy() {
    Marks copy = new Marks();
    copy.offset = offset;
    copy.position = position;
    copy.events = events;
    copy.changed = changed;
    copy.amended = amended;
    copy.asked = asked;
    copy.reviewed = reviewed;
    copy.reviewedDay = reviewedDay;
    copy.revision = revision;
    copy.owner = owner;
    copy.failure = failure;
    copy.failures = failures;
    copy.unfinished = unfinished;
    copy.startedAt = startedAt;
    copy.startedFrom = startedFrom;
    copy.solving = solving;
    return copy;
  }
}
