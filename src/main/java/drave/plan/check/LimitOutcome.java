package drave.plan.check;

import drave.season.Limit;
import java.util.List;

/**
 * How a limit fares under a plan. Quantities are summed over the steps or, for a stock limit, are
 * the worst step's.
 *
 * @param done actuals that a total limit counts already
 * @param byStep what the limit measures in each step, whether or not inside the limit's days
 * @param shortfall under its minimum
 * @param excess over its maximum
 * @param firstMissedStep where a rate or a stock first misses; -1 if it never does, and for a total
 */
public record LimitOutcome(
    Limit limit,
    double done,
    double planned,
    List<Double> byStep,
    double shortfall,
    double excess,
    double penalty,
    int firstMissedStep) {
  public boolean isShort() {
    return shortfall > PlanChecker.TOLERANCE;
  }

  public boolean isOver() {
    return excess > PlanChecker.TOLERANCE;
  }
}
