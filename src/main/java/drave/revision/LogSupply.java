package drave.revision;

import drave.plan.Plan;
import drave.plan.check.Audit;
import drave.plan.check.LimitOutcome;
import drave.plan.check.PlanChecker;
import drave.season.Days;
import drave.season.Limit;
import drave.season.Recipe;
import drave.season.Season;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds when a mill will run out of logs. An empty yard alone is no sign of it, since a plan may
 * well deliver just in time: the mill must also fall below its minimum pace, or stop while nothing
 * else holds it back.
 */
final class LogSupply {
  private static final double EMPTY_M3 = 1;

  private final Season season;
  private final Plan plan;
  private final Audit audit;
  private final String mill;
  private final double[] sawnM3;
  private final List<LimitOutcome> paces = new ArrayList<>();

  private LogSupply(Season season, Plan plan, Audit audit, String mill) {
    this.season = season;
    this.plan = plan;
    this.audit = audit;
    this.mill = mill;
    sawnM3 = new double[plan.steps().size()];
    for (LimitOutcome outcome : audit.limits().values()) {
      Limit limit = outcome.limit();
      if (limit.activity() == Limit.Activity.PROCESS
          && limit.isRate()
          && limit.filters().getOrDefault(Limit.Filter.SITE, Set.of(mill)).contains(mill)) {
        paces.add(outcome);
      }
    }
  }

  static List<Notice> warnings(Season season, Plan plan, Audit audit) {
    Map<String, LogSupply> mills = new LinkedHashMap<>();
    for (Recipe recipe : season.recipes()) {
      if (!mills.containsKey(recipe.site()) && Logs.takenBy(season, recipe) > 0) {
        mills.put(recipe.site(), new LogSupply(season, plan, audit, recipe.site()));
      }
    }
    for (Plan.Processing line : plan.processing()) {
      LogSupply supply = mills.get(line.site());
      if (supply != null) {
        supply.sawnM3[line.step()] += line.quantity() * Logs.takenBy(season, line);
      }
    }
    List<Notice> warnings = new ArrayList<>();
    mills.forEach(
        (mill, supply) ->
            supply
                .runsOut()
                .ifPresent(
                    day ->
                        warnings.add(
                            Outlook.at(season, mill, Notice.Code.MILL_RUNS_OUT).with("day", day))));
    return warnings;
  }

  private Optional<LocalDate> runsOut() {
    for (int step = 0; step < sawnM3.length; step++) {
      if (audit.stocks().logsM3(season, mill, step) < EMPTY_M3 && !heldBack(step)) {
        Days days = plan.steps().get(step);
        double covered = shareOfMinimum(step);
        if (covered < 1) {
          return Optional.of(days.first().plusDays(daysOfStock(step, covered)));
        }
        if (step > 0 && sawnM3[step] < EMPTY_M3 && sawnM3[step - 1] >= EMPTY_M3) {
          return Optional.of(days.first());
        }
      }
    }
    return Optional.empty();
  }

  /** How long the yard lasts in a step if the mill keeps to its minimum until it is empty. */
  private long daysOfStock(int step, double covered) {
    double onHand = audit.stocks().logsM3(season, mill, step - 1);
    double lacking = covered > 0 ? sawnM3[step] / covered - sawnM3[step] : 0;
    int days = plan.steps().get(step).length();
    return lacking <= 0 ? 0 : (long) Math.min(days - 1, days * onHand / (onHand + lacking));
  }

  /** The share of its minimum pace that the mill reaches; 1 if it has none, or keeps it. */
  private double shareOfMinimum(int step) {
    double share = 1;
    for (LimitOutcome pace : paces) {
      double least = inStep(pace.limit(), pace.limit().min(), step);
      if (pace.byStep().get(step) < least - PlanChecker.TOLERANCE) {
        share = Math.min(share, pace.byStep().get(step) / least);
      }
    }
    return share;
  }

  /** Whether a maximum on the whole mill, such as an outage, is what keeps it from sawing more. */
  private boolean heldBack(int step) {
    return paces.stream()
        .filter(
            pace ->
                pace.limit().filters().keySet().stream().noneMatch(Limit.Filter::dependsOnProduct))
        .anyMatch(
            pace ->
                pace.byStep().get(step)
                    >= inStep(pace.limit(), pace.limit().max(), step) - PlanChecker.TOLERANCE);
  }

  /** A rate's bound over one step; NaN, which no comparison holds for, where it does not apply. */
  private double inStep(Limit limit, @Nullable Double bound, int step) {
    Days days = plan.steps().get(step);
    return bound == null || days.overlap(limit.days()) == 0
        ? Double.NaN
        : bound * days.length() / limit.periodDays();
  }
}
