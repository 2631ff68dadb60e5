package drave.planner.search;

import drave.planner.model.Model;
import drave.planner.solver.Point;
import drave.planner.solver.Restriction;
import org.jspecify.annotations.Nullable;

/** Spends what is left of the gap on cutting sooner, so that crews keep some time in reserve. */
record Hedge(Model model, Relaxation relaxation, Dive dive, double gap) {
  /** The share of the gap that a plan may have after it; the rest is for the rules to cost. */
  private static final double SHARE_OF_GAP = 0.85;

  /** The hedged solution, or null if the given one needs no hedge or the gap allows none. */
  @Nullable Point from(Dive.Result best) {
    double before = relaxation.gapOf(best.point());
    if (before >= SHARE_OF_GAP * gap
        || model.reserveFloors(best.point().quantities(), 1).isEmpty()) {
      return null;
    }
    Restriction restriction = requiring(best, 1);
    Point point = solve(restriction);
    if (point != null && relaxation.gapOf(point) > SHARE_OF_GAP * gap) {
      // The loss is convex, so a share of the reserve costs at most that share of it.
      restriction =
          requiring(best, (SHARE_OF_GAP * gap - before) / (relaxation.gapOf(point) - before));
      point = solve(restriction);
    }
    Dive.Result result =
        point == null
            ? null
            : dive.from(point, restriction, false, relaxation.bound() - gap * point.scale());
    if (result == null || relaxation.gapOf(result.point()) > gap) {
      return null;
    }
    // What a limit is worth is told by the optimum's prices, not by the hedge's.
    return Point.of(model, result.point().quantities(), best.point().prices());
  }

  private Restriction requiring(Dive.Result best, double share) {
    Restriction restriction = best.restriction().copy();
    model.reserveFloors(best.point().quantities(), share).forEach(restriction::require);
    return restriction;
  }

  private @Nullable Point solve(Restriction restriction) {
    return relaxation.solve(restriction, 0.15 * gap, SHARE_OF_GAP * gap);
  }
}
