package drave.plan.check;

import drave.plan.Plan;
import drave.season.Product;
import drave.season.Season;
import drave.season.Settings;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * Checks a plan against the model, from the plan's own opening. The operating rules ({@code
 * max_open_blocks}, {@code whole_loads}) and the cost of change are not its concern. It never
 * throws on a bad plan, and is safe from any thread.
 */
public final class PlanChecker {
  /** In a quantity's own unit: room for a solver's noise and a document's rounding. */
  public static final double TOLERANCE = 0.05;

  private static final double VALUE_TOLERANCE = 1e-5;

  private PlanChecker() {}

  public static Audit check(Season season, Plan plan) {
    Walk walk = new Walk(season, plan);
    if (!StepRules.check(walk)) {
      return new Audit(
          List.copyOf(walk.faults()),
          new Breakdown(0, 0, 0, 0, 0, 0, 0, 0, 0),
          Map.of(),
          new Stocks(Map.of()));
    }
    HarvestRules harvests = new HarvestRules(walk);
    HaulRules hauls = new HaulRules(walk);
    MillRules mills = new MillRules(walk);
    harvests.check();
    hauls.check();
    new PileRule(walk).check();
    if (season.settings().loading() == Settings.Loading.MIXED) {
      new LoadingRule(walk, harvests).check();
    }
    mills.check();
    double holding = walk.balances().settle(walk);
    Map<String, LimitOutcome> limits = walk.limits().judge(walk);
    double penalty = 0;
    for (LimitOutcome outcome : limits.values()) {
      penalty += outcome.penalty();
    }
    Breakdown breakdown =
        new Breakdown(
            mills.sales(Product.Kind.LUMBER),
            mills.sales(Product.Kind.BYPRODUCT),
            mills.sales(Product.Kind.LOG) + mills.sales(Product.Kind.OTHER),
            harvests.cost(),
            hauls.cost(),
            mills.processingCost(),
            holding,
            penalty,
            harvests.volumeM3());
    checkValue(walk, breakdown);
    return new Audit(
        List.copyOf(walk.faults()),
        breakdown,
        Collections.unmodifiableMap(limits),
        walk.balances().stocks());
  }

  static boolean exceeds(double amount, double allowed) {
    return amount > allowed + TOLERANCE + 1e-6 * Math.abs(allowed);
  }

  private static void checkValue(Walk walk, Breakdown found) {
    Plan.Value stated = walk.plan().value();
    double slack = 1 + VALUE_TOLERANCE * Math.abs(found.net());
    if (!(Math.abs(stated.net() - found.net()) <= slack)) {
      misstated(walk, "net", stated.net(), found.net());
    }
    // A plan may or may not charge for misses too small to tell from rounding.
    slack += VALUE_TOLERANCE * found.penalty();
    double least = found.penalty() - walk.limits().penaltyWithinTolerance() - slack;
    if (!(stated.penalty() >= least && stated.penalty() <= found.penalty() + slack)) {
      misstated(walk, "penalty", stated.penalty(), found.penalty());
    }
    Double bound = stated.bound();
    if (!(stated.changeCost() >= -1)) {
      walk.fault(Fault.Rule.VALUE, "change_cost", Fault.WHOLE_PLAN, "the change cost is negative");
    } else if (bound != null && !(bound >= stated.objective() - slack)) {
      walk.fault(
          Fault.Rule.VALUE,
          "bound",
          Fault.WHOLE_PLAN,
          "the bound is below the plan's own objective");
    }
  }

  private static void misstated(Walk walk, String name, double stated, double found) {
    walk.fault(
        Fault.Rule.VALUE,
        name,
        Fault.WHOLE_PLAN,
        "value.%s is %.2f, but the lines add up to %.2f",
        name,
        stated,
        found);
  }
}
