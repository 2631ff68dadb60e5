package drave.ledger;

import drave.event.Event;
import org.jspecify.annotations.Nullable;

/**
 * What became of an event.
 *
 * @param reason why it is pending or rejected, or superseded where its sender may not expect it;
 *     else empty. A repeat has one if it is still pending.
 * @param loser the side of a conflict that does not count: this event, or the one it displaced
 */
public record Outcome(Kind kind, String reason, @Nullable Loser loser) {
  /** An event that ties on revision with the one that stands, and differs from it. */
  public record Loser(Event event, String reason) {}

  static final Outcome NEW = new Outcome(Kind.NEW, "");
  static final Outcome REPEAT = new Outcome(Kind.REPEAT, "");
  static final Outcome SUPERSEDED = new Outcome(Kind.SUPERSEDED, "");
  static final Outcome OUTDATED =
      new Outcome(
          Kind.SUPERSEDED,
          "an export that reaches a later day gives this row differently, and stands; if this one is the correction, give --exported-at now");

  Outcome(Kind kind, String reason) {
    this(kind, reason, null);
  }

  Outcome with(@Nullable Loser loser) {
    return loser == null ? this : new Outcome(kind, reason, loser);
  }

  /**
   * The possible outcomes. Only a repeat may be forgotten: a late amendment can make a rejected one
   * valid.
   */
  public enum Kind {
    /** It counts. */
    NEW,
    /** The ledger already had it. */
    REPEAT,
    /** Another version of its fact stands. */
    SUPERSEDED,
    /** It stands, and will count once an amendment explains it. */
    PENDING,
    /** It is an amendment that would leave the season invalid, or it is for another season. */
    REJECTED
  }

  /**
   * Whether an opening could differ because of it. A pending correction withdraws what it corrects.
   */
  public boolean mayChangeOpening() {
    return kind == Kind.NEW || kind == Kind.PENDING;
  }
}
