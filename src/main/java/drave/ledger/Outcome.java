package drave.ledger;

/**
 * What became of an event.
 *
 * @param reason why it is pending or rejected, or superseded where its sender may not expect it;
 *     else empty
 */
public record Outcome(Kind kind, String reason) {
  static final Outcome NEW = new Outcome(Kind.NEW, "");
  static final Outcome REPEAT = new Outcome(Kind.REPEAT, "");
  static final Outcome SUPERSEDED = new Outcome(Kind.SUPERSEDED, "");
  static final Outcome OUTDATED =
      new Outcome(
          Kind.SUPERSEDED,
          "an export that reaches a later day gives this row differently, and stands; if this one is the correction, give --exported-at now");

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
