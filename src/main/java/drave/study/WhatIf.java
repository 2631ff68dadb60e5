package drave.study;

import drave.plan.Plan;
import drave.plan.check.Audit;
import drave.plan.check.PlanChecker;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Answers a what-if with a planner of its own, so the plan in force and its solver are untouched.
 */
public final class WhatIf {
  private WhatIf() {}

  /**
   * Compares the season as it is (A) with the season as it would be (B), each planned as the next
   * revision would be. A is the plan in force itself unless the season has moved on since.
   *
   * @param changed the outset that the ledger would give once the amendment is in
   */
  public static Comparison compare(Outset now, Outset changed, @Nullable Plan inForce) {
    Appraiser appraiser = new Appraiser(progress -> {});
    Appraisal asItIs = inForce == null ? null : stillCurrent(now, inForce);
    return Comparison.of(
        asItIs != null ? asItIs : appraiser.optimum("now", now, inForce),
        appraiser.optimum("what-if", changed, inForce));
  }

  private static @Nullable Appraisal stillCurrent(Outset now, Plan inForce) {
    if (!inForce.firstDay().equals(now.today()) || !inForce.opening().equals(now.opening())) {
      return null;
    }
    Audit audit = PlanChecker.check(now.season(), inForce);
    return audit.passed()
        ? new Appraisal("now", Appraisal.Method.GIVEN, now.season(), inForce, audit, List.of())
        : null;
  }
}
