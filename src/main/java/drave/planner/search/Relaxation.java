package drave.planner.search;

import static java.util.Objects.requireNonNull;

import drave.planner.model.Model;
import drave.planner.model.Program;
import drave.planner.solver.LivingLp;
import drave.planner.solver.Point;
import drave.planner.solver.Restriction;
import drave.planner.solver.Watch;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Solves the model without its yes-or-no rules, pricing in columns, and keeps the best bound. */
final class Relaxation {
  /** After this share of the time limit, what is left goes to making the plan obey the rules. */
  private static final double PRICING_SHARE = 0.7;

  /** How long past the time limit a solve may go on while it has no plan at all. */
  private static final Duration GRACE = Duration.ofSeconds(60);

  private final Model model;
  private final LivingLp lp;
  private final Watch watch;
  private final Restriction given;
  private final Pricing pricing;
  private double bound = Program.INFINITY;
  private double @Nullable [] boundPrices;
  private boolean hasPlan;

  Relaxation(Model model, LivingLp lp, Restriction given, Watch watch) {
    this.model = model;
    this.lp = lp;
    this.given = given;
    this.watch = watch;
    pricing = new Pricing(model);
  }

  /** No plan has a higher objective. */
  double bound() {
    return bound;
  }

  void lowerBound(double proven) {
    bound = Math.min(bound, proven);
  }

  /** From now on the time limit is strict. */
  void foundPlan() {
    hasPlan = true;
  }

  /**
   * The optimum under a restriction, or null if there is none or the time runs out.
   *
   * @param gap how near its own optimum it must be proven to be, as a share of its value
   * @param enough or else how near the bound of the whole model
   */
  @Nullable Point solve(Restriction restriction, double gap, double enough) {
    Point last = null;
    while (true) {
      Point point = lp.solve(restriction, watch, hasPlan ? watch.left() : watch.left().plus(GRACE));
      if (point == null) {
        return last;
      }
      last = point;
      double scale = model.scale(point.quantities());
      double alpha = Double.parseDouble(System.getProperty("alpha", "0.5"));
      if (boundPrices != null) {
        for (double a : new double[] {0.5, 0.8}) {
          double[] mixed = point.prices().clone();
          double[] known = requireNonNull(boundPrices);
          Arrays.setAll(mixed, row -> a * known[row] + (1 - a) * mixed[row]);
          prove(mixed, point);
        }
      }
      prove(point.prices(), point);
      double open = Math.min(bound, pricing.bound(restriction)) - point.objective();
      if (Boolean.getBoolean("trace"))
        System.err.printf(
            "    obj %.0f gap %.4f%% own %.4f%%%n",
            point.objective(),
            100 * (bound - point.objective()) / scale,
            100 * (pricing.bound(restriction) - point.objective()) / scale);
      if (open <= gap * scale
          || bound - point.objective() <= enough * scale
          || watch.isPast(hasPlan ? 1 : PRICING_SHARE)) {
        return point;
      }
      IntArrayList fresh = new IntArrayList();
      IntConsumer taker =
          column -> {
            if (lp.add(column)) {
              fresh.add(column);
            }
          };
      double leastGain = 0.2 * gap * scale / Math.max(1, model.stands().size());
      pricing.offer(restriction, point.quantities(), leastGain, taker);
      if (fresh.isEmpty()) {
        return point;
      }
      if (alpha > 0) {
        pricing.setPrices(requireNonNull(boundPrices), point.quantities());
        pricing.offer(restriction, point.quantities(), leastGain, taker);
      }
    }
  }

  private void prove(double[] prices, Point point) {
    pricing.setPrices(prices, point.quantities());
    double proven = pricing.bound(given);
    if (proven < bound || boundPrices == null) {
      lowerBound(proven);
      boundPrices = prices;
    }
  }
}
