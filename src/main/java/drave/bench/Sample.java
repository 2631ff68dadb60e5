package drave.bench;

import static java.util.Objects.requireNonNull;

import drave.plan.Plan;
import drave.plan.check.PlanChecker;
import drave.planner.PlanRequest;
import drave.planner.Solved;
import drave.planner.Timings;
import java.time.Duration;
import java.time.LocalDate;

/**
 * One replan, from its opening to its checked plan.
 *
 * @param gap as proven
 */
public record Sample(
    LocalDate day,
    double modelMs,
    double solveMs,
    double searchMs,
    double checkMs,
    double objective,
    double gap) {
  /** Checks a plan, and times the check. */
  static Sample of(PlanRequest request, Solved solved) {
    long started = System.nanoTime();
    PlanChecker.check(request.season(), solved.plan()).orThrow();
    Duration check = Duration.ofNanos(System.nanoTime() - started);
    Timings timings = solved.timings();
    Plan.Value value = solved.plan().value();
    return new Sample(
        request.today(),
        millis(timings.model()),
        millis(timings.solve()),
        millis(timings.search()),
        millis(check),
        value.objective(),
        requireNonNull(value.gap()));
  }

  static double millis(Duration duration) {
    return duration.toNanos() / 1e6;
  }

  public double totalMs() {
    return modelMs + solveMs + searchMs + checkMs;
  }
}
