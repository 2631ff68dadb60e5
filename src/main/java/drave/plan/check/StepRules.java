package drave.plan.check;

import drave.season.Block;
import drave.season.Days;
import drave.season.Limit;
import drave.season.Market;
import drave.season.Route;
import drave.season.Season;
import java.time.LocalDate;
import java.util.List;

/** Steps run without a gap to the season's last day, and are cut where the near future changes. */
final class StepRules {
  private static final int EXACT_DAYS = 14;

  private final Walk walk;
  private final long today;
  private final boolean[] startsStep = new boolean[EXACT_DAYS];

  private StepRules(Walk walk) {
    this.walk = walk;
    today = walk.plan().firstDay().toEpochDay();
    for (Days step : walk.plan().steps()) {
      long offset = step.first().toEpochDay() - today;
      if (offset < EXACT_DAYS) {
        startsStep[(int) offset] = true;
      }
    }
  }

  /** False if the steps are too broken for any other rule to be judged. */
  static boolean check(Walk walk) {
    List<Days> steps = walk.plan().steps();
    boolean sound = !steps.isEmpty();
    for (int i = 0; i < steps.size(); i++) {
      sound &=
          steps.get(i).length() > 0
              && (i == 0 || steps.get(i - 1).end().equals(steps.get(i).first()));
    }
    if (!sound) {
      walk.fault(
          Fault.Rule.STEPS,
          "steps",
          Fault.WHOLE_PLAN,
          "the steps do not follow one another without a gap");
      return false;
    }
    Days season = walk.season().days();
    if (steps.get(0).first().isBefore(season.first())
        || !steps.get(steps.size() - 1).last().equals(season.last())) {
      walk.fault(
          Fault.Rule.STEPS,
          "steps",
          Fault.WHOLE_PLAN,
          "the steps do not run from within the season to its last day, %s",
          season.last());
    }
    if (steps.get(0).length() > walk.season().settings().horizon().get(0)) {
      walk.fault(Fault.Rule.STEPS, "horizon", 0, "the first step is longer than the horizon's");
    }
    new StepRules(walk).checkCuts();
    return true;
  }

  private void checkCuts() {
    Season season = walk.season();
    for (Block block : season.blocks().values()) {
      requireCuts(block.id(), block.days());
    }
    for (Limit limit : season.limits().values()) {
      if (limit.isRate()) {
        requireCuts(limit.id(), limit.days());
      }
    }
    for (Route route : season.routes()) {
      for (Route.Rate rate : route.rates()) {
        requireCuts(route.from(), rate.days());
      }
    }
    for (Market market : season.markets()) {
      for (Market.Price price : market.prices()) {
        requireCuts(market.site(), price.days());
      }
    }
  }

  private void requireCuts(String subject, Days days) {
    requireCut(subject, days.first());
    requireCut(subject, days.end());
  }

  private void requireCut(String subject, LocalDate day) {
    long offset = day.toEpochDay() - today;
    if (offset > 0
        && offset < EXACT_DAYS
        && !startsStep[(int) offset]
        && walk.season().days().contains(day)) {
      startsStep[(int) offset] = true; // One fault for the day is enough.
      walk.fault(
          Fault.Rule.STEPS,
          subject,
          Fault.WHOLE_PLAN,
          "%s changes on %s, inside a step of the first %d days",
          subject,
          day,
          EXACT_DAYS);
    }
  }
}
