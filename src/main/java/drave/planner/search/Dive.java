package drave.planner.search;

import drave.planner.model.Model;
import drave.planner.solver.Point;
import drave.planner.solver.Restriction;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes a solution obey every rule, by closing the columns that break one and solving again.
 * Closing never makes the program infeasible, since wood may always stay where it is.
 */
final class Dive {
  /** The piles that break the rule least are decided first; that often settles the others. */
  private static final double SHARE_OF_PILES_PER_ROUND = 0.3;

  private static final int LEAST_PILES_PER_ROUND = 3;

  private final Model model;
  private final Rules rules;
  private final Relaxation relaxation;
  private final OpenBlocks openBlocks;
  private final double gap;

  /** A solution that obeys every rule, and the restriction that it is the optimum of. */
  record Result(Point point, Restriction restriction) {}

  Dive(Model model, Rules rules, Relaxation relaxation, double gap) {
    this.model = model;
    this.rules = rules;
    this.relaxation = relaxation;
    this.gap = gap;
    openBlocks = new OpenBlocks(model, rules.openBlocks);
  }

  /**
   * Dives from the optimum under a restriction, which it adds to.
   *
   * @param toBeat it gives up, with null, once it falls to this objective or the time runs out
   */
  @Nullable Result from(Point start, Restriction restriction, boolean startedFirst, double toBeat) {
    Point point = start;
    while (point != null && point.objective() > toBeat) {
      boolean enforced = enforcePiles(point, restriction);
      enforced |= openBlocks.enforce(point, startedFirst, restriction, relaxation);
      enforced |= enforceTruckloads(point, !enforced, restriction);
      if (!enforced) {
        return new Result(point, restriction);
      }
      Pricing pricing = relaxation.at(point);
      if (pricing.bound(restriction) <= toBeat) {
        return null;
      }
      pricing.offerDetours(restriction, point.quantities(), relaxation::add);
      point = relaxation.solve(restriction, 0.15 * gap, 0.9 * gap, toBeat);
    }
    return null;
  }

  private boolean enforcePiles(Point point, Restriction restriction) {
    List<Pile> broken = rules.piles.stream().filter(pile -> !pile.quota().holds(point)).toList();

    if (broken.isEmpty()) {
      return false;
    }
    double[] margins = relaxation.at(point).margins();
    int count = Math.max(LEAST_PILES_PER_ROUND, (int) (SHARE_OF_PILES_PER_ROUND * broken.size()));
    for (Pile pile :
        broken.stream()
            .sorted(Comparator.comparingDouble(pile -> pile.quota().excess(point)))
            .limit(count)
            .toList()) {
      pile.quota()
          .keepFirst(
              new Destinations(pile, margins, model.steps().size()).rank(point), restriction);
    }
    return true;
  }

  private boolean enforceTruckloads(Point point, boolean onlyTheseLeft, Restriction restriction) {
    List<Truckloads> broken = rules.truckloads.stream().filter(pile -> !pile.holds(point)).toList();
    broken.forEach(pile -> pile.enforce(point, onlyTheseLeft, restriction));
    return !broken.isEmpty();
  }
}
