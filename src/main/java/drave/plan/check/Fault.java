package drave.plan.check;

/**
 * One way in which a plan breaks the model.
 *
 * @param subject the block, site, limit or figure concerned
 * @param step where it first shows, or {@link #WHOLE_PLAN}
 */
public record Fault(Rule rule, String subject, int step, String message) {
  public static final int WHOLE_PLAN = -1;

  /** The rule that is broken. */
  public enum Rule {
    STEPS,
    /** A line names something unknown, has no usable quantity, or is mislabelled. */
    LINE,
    WINDOW,
    STANDING,
    ROUTE,
    ACCEPTANCE,
    MARKET,
    STOCK,
    LOADING,
    PILE_RULE,
    LIMIT,
    VALUE
  }

  @Override
  public String toString() {
    return step == WHOLE_PLAN ? message : "step " + step + ": " + message;
  }
}
