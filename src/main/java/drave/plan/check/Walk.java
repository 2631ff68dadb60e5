package drave.plan.check;

import drave.plan.Plan;
import drave.season.Days;
import drave.season.Season;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What the rules share while they go through one plan. */
final class Walk {
  private final Season season;
  private final Plan plan;
  private final Balances balances;
  private final LimitRules limits;
  private final List<Fault> faults = new ArrayList<>();

  Walk(Season season, Plan plan) {
    this.season = season;
    this.plan = plan;
    balances = new Balances(plan.steps());
    limits = new LimitRules(season, plan.steps().size());
  }

  Season season() {
    return season;
  }

  Plan plan() {
    return plan;
  }

  Balances balances() {
    return balances;
  }

  LimitRules limits() {
    return limits;
  }

  List<Fault> faults() {
    return faults;
  }

  Days step(int index) {
    return plan.steps().get(index);
  }

  boolean hasStep(int index) {
    return index >= 0 && index < plan.steps().size();
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not worth a dependency.
  void fault(Fault.Rule rule, String subject, int step, String format, Object... values) {
    faults.add(new Fault(rule, subject, step, String.format(Locale.ROOT, format, values)));
  }

  /** Whether a line has a step and a quantity that make sense; if not, that is a fault. */
  boolean usable(String place, int step, double quantity) {
    if (!hasStep(step)) {
      fault(
          Fault.Rule.LINE,
          place,
          Fault.WHOLE_PLAN,
          "a line at %s names step %d, which the plan lacks",
          place,
          step);
      return false;
    }
    if (!Double.isFinite(quantity) || quantity < -PlanChecker.TOLERANCE) {
      fault(Fault.Rule.LINE, place, step, "a line at %s has the quantity %.2f", place, quantity);
      return false;
    }
    return true;
  }
}
