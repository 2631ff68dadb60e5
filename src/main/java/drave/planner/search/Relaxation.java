package drave.planner.search;

import static java.util.Objects.requireNonNull;

import drave.planner.model.Model;
import drave.planner.model.Program;
import drave.planner.solver.LivingLp;
import drave.planner.solver.Point;
import drave.planner.solver.Restriction;
import drave.planner.solver.Watch;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Solves the model without its yes-or-no rules, pricing in columns, and keeps the best bound. */
final class Relaxation {
  /** After this share of the time limit, what is left goes to making the plan obey the rules. */
  private static final double PRICING_SHARE = 0.7;

  /** How long past the time limit a solve may go on while it has no plan at all. */
  private static final Duration GRACE = Duration.ofSeconds(60);

  /**
   * A working set's prices swing widely, and a blend with the best prices so far often proves more
   * than either. These are the shares of the best ones that are tried.
   */
  private static final double[] BLENDS = {0.8, 0.5};

  private final Model model;
  private final Rules rules;
  private final LivingLp lp;
  private final Watch watch;
  private final Pricing pricing;

  private double bound = Program.INFINITY;
  private double @Nullable [] bestPrices;
  private boolean hasPlan;

  Relaxation(Model model, Rules rules, LivingLp lp, Watch watch) {
    this.model = model;
    this.rules = rules;
    this.lp = lp;
    this.watch = watch;
    pricing = new Pricing(model);
  }

  /** Adds the columns that the last replan's prices already speak for. */
  void anticipate(Restriction restriction) {
    double[] prices = lp.lastPrices();
    if (prices != null) {
      pricing.setPrices(prices, new double[model.program().columns()]);
      pricing.offerRoadside(restriction, lp::add);
    }
  }

  /** No plan has a higher objective. */
  double bound() {
    return bound;
  }

  /** How far below the bound a solution is, as a share of its value. */
  double gapOf(Point point) {
    return (bound - point.objective()) / point.scale();
  }

  void lowerBound(double proven) {
    bound = Math.min(bound, proven);
  }

  /** From now on the time limit is strict. */
  void foundPlan() {
    hasPlan = true;
  }

  /** Lets a solution that came at the time limit be finished after it. */
  void allowGrace() {
    hasPlan = false;
  }

  /** The pricing, at a solution's own prices. */
  Pricing at(Point point) {
    pricing.setPrices(point.prices(), point.quantities());
    return pricing;
  }

  /** Lets the solver use a column. */
  void add(int column) {
    lp.add(column);
  }

  /**
   * The optimum under a restriction, or null if there is none or the time runs out.
   *
   * @param gap how near that optimum it must be proven to be, as a share of its value
   * @param enough or else how near the bound of the whole model
   */
  @Nullable Point solve(Restriction restriction, double gap, double enough) {
    return solve(restriction, gap, enough, -Program.INFINITY);
  }

  /** The same, but it stops adding columns once the optimum is proven not to beat an objective. */
  @Nullable Point solve(Restriction restriction, double gap, double enough, double toBeat) {
    Point last = null;
    while (true) {
      Point point = lp.solve(restriction, watch, hasPlan ? watch.left() : watch.left().plus(GRACE));
      if (point == null) {
        return last;
      }
      last = point;
      if (gapOf(point) <= enough) {
        return point;
      }
      prove(point, () -> pricing.bound(rules.given));
      double scale = point.scale();
      double open = Math.min(bound, at(point).bound(restriction)) - point.objective();

      if (open <= Math.max(gap * scale, toBeat - point.objective())
          || gapOf(point) <= enough
          || watch.isPast(hasPlan ? 1 : PRICING_SHARE)
          || !grow(point, restriction, gap * scale)) {
        return point;
      }
    }
  }

  /** Adds the columns that would pay, and says whether there were any. */
  private boolean grow(Point point, Restriction restriction, double tolerance) {
    int size = lp.size();
    double leastGain = 0.2 * tolerance / Math.max(1, model.stands().size());
    at(point).offer(restriction, point.quantities(), leastGain, lp::add);
    lp.addOutlets();
    if (lp.size() == size) {
      return false;
    }
    pricing.setPrices(requireNonNull(bestPrices), point.quantities());
    pricing.offer(restriction, point.quantities(), leastGain, lp::add);
    return true;
  }

  /** Tries for a lower bound from a solution's prices, with the pile rule counted in. */
  void proveWithPiles(Point point) {
    PileBound piles = new PileBound(model, rules, pricing);
    prove(point, piles::bound);
  }

  private void prove(Point point, DoubleSupplier proof) {
    double[] known = bestPrices;
    if (known != null) {
      for (double share : BLENDS) {
        double[] blend = new double[known.length];
        Arrays.setAll(blend, row -> share * known[row] + (1 - share) * point.prices()[row]);
        attempt(blend, point, proof);
      }
    }
    // Last, because these are the prices that the caller goes on with.
    attempt(point.prices(), point, proof);
  }

  private void attempt(double[] prices, Point point, DoubleSupplier proof) {
    pricing.setPrices(prices, point.quantities());
    double proven = proof.getAsDouble();
    if (proven < bound || bestPrices == null) {
      lowerBound(proven);
      bestPrices = prices;
    }
  }
}
