package drave.study;

import drave.plan.Plan;
import drave.plan.check.Audit;
import drave.plan.check.Fault;
import drave.plan.check.PlanChecker;
import drave.planner.Planner;
import drave.planner.Progress;
import drave.revision.Notice;
import drave.season.Limit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes and values plans one after another, each a warm start for the next. One thread. */
public final class Appraiser {
  private final Planner planner;

  public Appraiser(Consumer<Progress> listener) {
    planner = new Planner(listener);
  }

  /** The best plan; with a prior, the best once departures from it are paid for. */
  public Appraisal optimum(String name, Outset outset, @Nullable Plan prior) {
    return Appraisal.ofOptimum(name, outset.season(), planner.plan(outset.request(prior)).plan());
  }

  /**
   * Holds a planner's decisions, and times and saws them as well as possible.
   *
   * @throws InvalidInputException if they name what the season lacks
   */
  public Appraisal manual(String name, Outset outset, ManualPlan manual) {
    return held(name, Appraisal.Method.MANUAL, outset, manual);
  }

  /**
   * The usual method's allocation, valued as a manual plan is. It cuts the season's total harvest
   * or, where none is set, as much as the optimum does.
   */
  public Appraisal usual(String name, Outset outset) {
    Outset withTotal =
        TotalHarvest.ownM3(outset) != null
            ? outset
            : TotalHarvest.held(outset, optimum(name, outset, null).value().harvestedM3());
    return held(name, Appraisal.Method.USUAL, outset, usualAllocation(withTotal));
  }

  ManualPlan usualAllocation(Outset outset) {
    Outset blind = outset.under(UsualMethod.tables(outset.season()));
    return ManualPlan.sharesOf(blind.season(), optimum("", blind, null).plan());
  }

  Appraisal held(String name, Appraisal.Method method, Outset outset, ManualPlan manual) {
    manual.requireKnown(outset.season());
    Holding holding = new Holding(outset, manual);
    Plan found = holding.solve(tables -> optimum(name, outset.under(tables), null).plan());
    Audit audit = PlanChecker.check(outset.season(), found);
    List<Fault> defects =
        audit.faults().stream().filter(fault -> !Breaches.leavesValueSound(fault)).toList();
    new Audit(defects, audit.breakdown(), audit.limits(), audit.stocks()).orThrow();
    List<Notice> breaches = new ArrayList<>(Breaches.ofRules(outset.season(), found, audit));
    breaches.addAll(holding.undelivered(found));
    return new Appraisal(
        name, method, outset.season(), revalued(found, audit), audit, List.copyOf(breaches));
  }

  /**
   * Without the limits that held it, whose penalties, prices and bound mean nothing to a reader.
   */
  private static Plan revalued(Plan plan, Audit audit) {
    List<Plan.LimitUse> limits =
        audit.limits().values().stream()
            .map(
                use ->
                    new Plan.LimitUse(
                        use.limit().id(),
                        use.planned(),
                        use.shortfall()
                            + (use.limit().activity() == Limit.Activity.STOCK ? use.excess() : 0),
                        0))
            .toList();
    return new Plan(
        plan.season(),
        0,
        plan.steps(),
        plan.opening(),
        plan.harvests(),
        plan.hauls(),
        plan.processing(),
        plan.sales(),
        limits,
        new Plan.Value(audit.breakdown().net(), audit.breakdown().penalty(), 0, null));
  }
}
