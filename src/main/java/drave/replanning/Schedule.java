package drave.replanning;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * When a season is solved: once events have settled or waited long enough, and at once for a first
 * plan, an amendment, a planner's request or a day that turns by itself. After trouble it waits,
 * twice as long each time.
 */
final class Schedule {
  private static final Duration FIRST_RETRY = Duration.ofSeconds(5);
  private static final Duration LONGEST_RETRY = Duration.ofHours(1);

  /** Solves may be cut short by chance; this many in a row may be what stops the process. */
  private static final int SUSPICIOUS = 3;

  private static final Duration FIRST_HOLD = Duration.ofSeconds(30);
  private static final Duration LONGEST_HOLD = Duration.ofHours(24);

  private final String season;
  private final Pace pace;
  private long seen;
  private Instant lastChangeAt = Instant.EPOCH;
  private @Nullable Instant waitingSince;

  Schedule(String season, Pace pace) {
    this.season = season;
    this.pace = pace;
  }

  /** Call it often, also during a solve: changes are timed by when they are first seen. */
  void observe(Marks marks, boolean backlog, Instant now) {
    if (backlog) {
      lastChangeAt = now;
    }
    if (marks.changed > seen) {
      seen = marks.changed;
      lastChangeAt = now;
      waitingSince = requireNonNullElse(waitingSince, now);
    }
  }

  /** A solve has begun with everything seen so far. */
  void begun() {
    waitingSince = null;
  }

  boolean isDue(Marks marks, LocalDate today, Instant now) {
    if (marks.isCurrent(today) || heldUntil(season, marks).filter(now::isBefore).isPresent()) {
      return false;
    }
    long urgent = Math.max(marks.amended, marks.asked);
    if (marks.failure != null && urgent <= marks.failure.reflects()) {
      return hasPassed(
          marks.failure.at(), doubled(FIRST_RETRY, marks.failures - 1, LONGEST_RETRY), now);
    }
    return urgent > marks.reviewed
        || marks.changed <= marks.reviewed
        || waitingSince == null
        || hasPassed(lastChangeAt, pace.settle(), now)
        || hasPassed(waitingSince, pace.longestWait(), now);
  }

  /**
   * When a season whose solves keep ending with the process may be tried again. Seasons that went
   * down together come back apart, which clears the innocent ones. A planner who asks gets one try
   * at once.
   */
  static Optional<Instant> heldUntil(String season, Marks marks) {
    if (marks.unfinished < SUSPICIOUS || marks.asked > marks.startedFrom) {
      return Optional.empty();
    }
    Duration hold = doubled(FIRST_HOLD, marks.unfinished - SUSPICIOUS, LONGEST_HOLD);
    long spreadMs = new SplittableRandom(season.hashCode()).nextLong(hold.toMillis());
    return Optional.of(marks.startedAt.plus(hold).plusMillis(spreadMs));
  }

  /** Also true if the clock was set back, which must not put a solve off. */
  static boolean hasPassed(Instant since, Duration wait, Instant now) {
    return Duration.between(since, now).abs().compareTo(wait) >= 0;
  }

  private static Duration doubled(Duration first, int times, Duration longest) {
    Duration wait = first.multipliedBy(1L << Math.min(times, 20));
    return wait.compareTo(longest) < 0 ? wait : longest;
  }
}
