package drave.replanning;

import drave.event.Event;
import drave.ledger.Outcome.Loser;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What became of one event.
 *
 * @param source empty, like the id, if the event could not be read that far
 * @param reason why it does not count, where its sender should know; else empty
 * @param resent whether the ledger had it already, so that only its sender is told again
 * @param displaced an earlier event that has lost a conflict to this one
 */
public record Taken(
    Outcome outcome,
    String source,
    String id,
    String reason,
    boolean resent,
    @Nullable Loser displaced) {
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

  public Taken(Outcome outcome, String source, String id, String reason) {
    this(outcome, source, id, reason, false, null);
  }

  static Taken of(Event event, drave.ledger.Outcome outcome) {
    boolean resent = outcome.kind() == drave.ledger.Outcome.Kind.REPEAT;
    Loser loser = outcome.loser();
    if (loser != null && loser.event().equals(event)) {
      return new Taken(Outcome.REJECTED, event.source(), event.id(), loser.reason(), resent, null);
    }
    Outcome kind =
        switch (outcome.kind()) {
          case NEW -> Outcome.ACCEPTED;
          case REPEAT -> outcome.reason().isEmpty() ? Outcome.REPEATED : Outcome.PENDING;
          case SUPERSEDED -> Outcome.REPEATED;
          case PENDING -> Outcome.PENDING;
          case REJECTED -> Outcome.REJECTED;
        };
    return new Taken(kind, event.source(), event.id(), outcome.reason(), resent, loser);
  }

  /** Where a displaced event came from, as far as is known without keeping every event's place. */
  static String before(String via) {
    return "sent before " + via;
  }

  boolean needsNotice() {
    return !resent && (outcome == Outcome.PENDING || outcome == Outcome.REJECTED);
  }
}
