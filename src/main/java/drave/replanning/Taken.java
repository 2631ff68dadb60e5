package drave.replanning;

import drave.event.Event;
import java.util.Locale;

/**
 * What became of one event.
 *
 * @param source empty, like the id, if the event could not be read that far
 * @param reason why it does not count, where its sender should know; else empty
 */
public record Taken(Outcome outcome, String source, String id, String reason) {
  /**
   * A repeated event is known already, or is an older version. A pending one is kept, and counted
   * once the season explains it.
   */
  public enum Outcome {
    ACCEPTED,
    REPEATED,
    PENDING,
    REJECTED;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static Taken of(Event event, drave.ledger.Outcome outcome) {
    Outcome kind =
        switch (outcome.kind()) {
          case NEW -> Outcome.ACCEPTED;
          case REPEAT, SUPERSEDED -> Outcome.REPEATED;
          case PENDING -> Outcome.PENDING;
          case REJECTED -> Outcome.REJECTED;
        };
    return new Taken(kind, event.source(), event.id(), outcome.reason());
  }

  boolean needsNotice() {
    return outcome == Outcome.PENDING || outcome == Outcome.REJECTED;
  }
}
