package drave.plan.check;

import java.util.List;
import java.util.Map;

/**
 * What checking a plan found. The figures are recomputed from the plan's lines; they leave out any
 * line that cannot be carried out at all.
 *
 * @param limits by name, for the limits whose days are not over
 */
public record Audit(
    List<Fault> faults, Breakdown breakdown, Map<String, LimitOutcome> limits, Stocks stocks) {
  private static final int MOST_LISTED = 5;

  public boolean passed() {
    return faults.isEmpty();
  }

  /** For a plan that Drave made itself, where a fault is a defect and nobody may see the plan. */
  public Audit orThrow() {
    if (!passed()) {
      throw new IllegalStateException(
          "the plan failed its check and is withheld: "
              + faults.subList(0, Math.min(MOST_LISTED, faults.size()))
              + (faults.size() > MOST_LISTED
                  ? " and " + (faults.size() - MOST_LISTED) + " more"
                  : ""));
    }
    return this;
  }
}
