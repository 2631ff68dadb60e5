package drave.planner.search;

import static java.util.Objects.requireNonNullElse;

import drave.planner.model.Model;
import drave.planner.model.Program;
import drave.planner.solver.LivingLp;
import drave.planner.solver.Point;
import drave.planner.solver.Restriction;
import drave.planner.solver.SolveException;
import drave.planner.solver.Watch;
import drave.planner.solver.WholeModel;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds a plan that obeys every rule and is proven within the gap, or else the best in the time.
 *
 * <p>Each stage runs only if the one before left the gap open: a dive from the relaxed optimum; a
 * tighter bound; dives with some decisions reopened; and last the whole model in SCIP.
 */
public final class Search {
  /** The relaxed optimum is proven to this share of the gap; the rest is for the rules to cost. */
  private static final double RELAXED_SHARE = 0.85;

  /** The same, once the rules turn out to need more. */
  private static final double TIGHT_SHARE = 0.1;

  private static final int MOST_FRUITLESS_REOPENINGS = 15;

  /** Below this, a gap is the solver's rounding. */
  private static final double LEAST_GAP = 1e-9;

  private final Model model;
  private final Rules rules;
  private final Relaxation relaxation;
  private final Dive dive;
  private final Settled settled;
  private final Restriction start;
  private final Watch watch;
  private final double gap;
  private final BiConsumer<String, @Nullable Double> progress;
  private double reserveCost;

  /**
   * Starts a search on the program that {@code lp} has loaded.
   *
   * @param progress told of each stage, and of the gap so far
   */
  public Search(
      Model model,
      LivingLp lp,
      Settled settled,
      double gap,
      Watch watch,
      BiConsumer<String, @Nullable Double> progress) {
    this.model = model;
    this.gap = Math.max(gap, LEAST_GAP);
    this.watch = watch;
    this.progress = progress;
    this.settled = settled;
    rules = new Rules(model);
    start = settled.restriction(rules);
    relaxation = new Relaxation(model, rules, lp, watch);
    dive = new Dive(model, rules, relaxation, this.gap);
  }

  /** No plan has a higher objective. */
  public double bound() {
    return relaxation.bound();
  }

  /** The optimum without the yes-or-no rules, but for the destinations already settled. */
  public Point relax() {
    relaxation.anticipate(start);
    Point root = relaxation.solve(start, RELAXED_SHARE * gap, RELAXED_SHARE * gap);
    if (root == null) {
      throw watch.isPast(1) ? outOfTime() : Runaway.explain(model, watch);
    }
    return root;
  }

  /** A solution near the relaxed optimum that obeys every rule, with no further effort. */
  public Point obey(Point root) {
    return first(root).point();
  }

  /** The best solution to be had. */
  public Point optimise(Point root) {
    Dive.Result best = first(root);
    if (!isSettled(best)) {
      progress.accept("improving the destinations", relaxation.gapOf(best.point()));
      best = tighten(root, best);
    }
    if (!isSettled(best)) {
      best = reopen(best);
    }
    if (!isSettled(best)) {
      progress.accept("proving the plan", relaxation.gapOf(best.point()));
      best = solveExactly(best);
    }
    settled.remember(rules, best);
    Point hedged = watch.isPast(1) ? null : new Hedge(model, relaxation, dive, gap).from(best);
    if (hedged == null) {
      return best.point();
    }
    reserveCost = Math.max(0, best.point().objective() - hedged.objective());
    return hedged;
  }

  /** What {@link #optimise} gave up of the objective to keep time in reserve. */
  public double reserveCost() {
    return reserveCost;
  }

  private Dive.Result first(Point root) {
    Dive.Result result = null;
    if (!rules.openBlocks.isEmpty()) {
      // Started blocks hold their places for as long as that costs no more than the gap.
      result = dive.from(root, start.copy(), true, bound() - gap * root.scale());
    }
    if (result == null) {
      result = dive.from(root, start.copy(), false, -Program.INFINITY);
    }
    if (result == null) {
      throw outOfTime();
    }
    relaxation.foundPlan();
    return result;
  }

  private boolean isSettled(Dive.Result result) {
    return relaxation.gapOf(result.point()) <= gap || watch.isPast(1);
  }

  /** Lowers the bound, and dives again from a more exact relaxed optimum. */
  private Dive.Result tighten(Point root, Dive.Result best) {
    relaxation.proveWithPiles(root);
    relaxation.proveWithPiles(best.point());
    if (isSettled(best)) {
      return best;
    }
    Point tight = relaxation.solve(rules.given, TIGHT_SHARE * gap, 0);
    if (tight == null) {
      return best;
    }
    relaxation.proveWithPiles(tight);
    return isSettled(best)
        ? best
        : requireNonNullElse(
            dive.from(tight, rules.given.copy(), false, best.point().objective()), best);
  }

  /** Dives again and again from the best solution, with the decisions that cost most undone. */
  private Dive.Result reopen(Dive.Result start) {
    Dive.Result best = start;
    Reopening reopening = new Reopening(model, rules, relaxation);
    for (int fruitless = 0; fruitless < MOST_FRUITLESS_REOPENINGS && !isSettled(best); ) {
      Restriction restriction = reopening.next(best);
      Point point = restriction == null ? null : relaxation.solve(restriction, 0.15 * gap, 0);
      if (restriction == null || point == null) {
        break;
      }
      relaxation.proveWithPiles(point);
      Dive.Result result = dive.from(point, restriction, false, best.point().objective());
      boolean worthwhile =
          result != null
              && relaxation.gapOf(result.point()) < relaxation.gapOf(best.point()) - 0.01 * gap;
      fruitless = worthwhile ? 0 : fruitless + 1;
      best = requireNonNullElse(result, best);
      progress.accept("improving the destinations", relaxation.gapOf(best.point()));
    }
    return best;
  }

  private Dive.Result solveExactly(Dive.Result best) {
    // SCIP's gap is relative to the objective, and ours to the larger of net value and penalties.
    double ratio =
        best.point().scale()
            / Math.max(1, Math.max(Math.abs(bound()), Math.abs(best.point().objective())));
    WholeModel.Result exact =
        Exact.of(model, rules, best.point())
            .solve(WholeModel.Engine.SCIP, 0.9 * gap * Math.min(1, ratio), watch);
    double[] quantities = exact.quantities();
    if (quantities == null) {
      return best;
    }
    relaxation.lowerBound(exact.bound());
    Point found = Point.of(model, quantities, best.point().prices());
    return found.objective() <= best.point().objective()
        ? best
        : requireNonNullElse(polish(found, best.point().objective()), best);
  }

  /** SCIP's tolerance lets a trickle through closed columns, and it gives no prices. */
  private Dive.@Nullable Result polish(Point found, double toBeat) {
    Restriction restriction = rules.given.copy();
    rules.all().forEach(rule -> rule.freeze(found, restriction));
    for (int column = 0; column < found.quantities().length; column++) {
      if (found.quantities()[column] > 0) {
        relaxation.add(column);
      }
    }
    relaxation.allowGrace();
    Point point = relaxation.solve(restriction, 0.15 * gap, 0);
    return point == null ? null : dive.from(point, restriction, false, toBeat);
  }

  private SolveException outOfTime() {
    return new SolveException(
        "no plan was found in "
            + watch.elapsed().toSeconds()
            + " s; raise time_limit_s, or lengthen the steps of the horizon");
  }
}
