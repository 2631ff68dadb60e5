package drave.ledger.tally;

import static java.util.Objects.requireNonNull;

/** A fact that the season, as amended so far, cannot account for. The message says why. */
public final class Unexplained extends Exception {
  private static final long serialVersionUID = 1;

  public Unexplained(String reason) {
    super(reason, null, false, false);
  }

  public String reason() {
    return requireNonNull(getMessage());
  }
}
