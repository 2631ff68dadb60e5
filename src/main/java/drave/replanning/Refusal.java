package drave.replanning;

/** A request that cannot be met as things stand, though nothing is wrong with its form. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Why, as far as the caller's next move depends on it. */
  public enum Kind {
    NOT_FOUND,
    ARCHIVED,
    TRY_LATER
  }

  private final Kind kind;

  public Refusal(Kind kind, String message) {
    super(message);
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }
}
