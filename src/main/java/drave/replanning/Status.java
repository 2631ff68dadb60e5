package drave.replanning;

import drave.season.Season;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a season stands.
 *
 * @param position how many inputs its journal holds
 * @param events how many of those are events, repeats included
 * @param revision of the plan in force; 0 until there is one
 * @param reflects the position that the plan in force was solved from
 * @param upToDate whether the plan in force has been judged against every change, as of today
 * @param owner the instance that last claimed the season
 * @param trouble why the plan in force is not being revised, if it is not
 */
public record Status(
    String season,
    String name,
    LocalDate today,
    long position,
    long events,
    int revision,
    @Nullable Instant revisedAt,
    long reflects,
    boolean upToDate,
    boolean solving,
    @Nullable String owner,
    @Nullable Trouble trouble) {
  static Status of(
      Season season,
      LocalDate today,
      Marks marks,
      @Nullable InForce inForce,
      @Nullable String damage,
      Instant now) {
    return new Status(
        season.id(),
        season.settings().name(),
        today,
        marks.position,
        marks.events,
        marks.revision,
        inForce == null ? null : inForce.entry().at(),
        inForce == null ? 0 : inForce.entry().reflects(),
        damage == null && marks.isCurrent(today),
        marks.solving,
        marks.owner,
        damage == null
            ? Trouble.of(season.id(), marks, now)
            : new Trouble(damage, marks.startedAt, 1));
  }

  /** Solves that failed, or that never ended. */
  public record Trouble(String reason, Instant at, int attempts) {
    static @Nullable Trouble of(String season, Marks marks, Instant now) {
      Optional<Instant> held = Schedule.heldUntil(season, marks).filter(now::isBefore);
      if (held.isPresent() && !marks.solving) {
        String reason =
            "the service stopped during each of the last solves, so the next one waits until "
                + held.get().truncatedTo(ChronoUnit.SECONDS)
                + " or a forced replan";
        return new Trouble(reason, marks.startedAt, marks.unfinished);
      }
      Entry.Failed failure = marks.failure;
      return failure == null ? null : new Trouble(failure.reason(), failure.at(), marks.failures);
    }
  }
}
