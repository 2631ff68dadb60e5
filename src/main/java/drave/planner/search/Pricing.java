package drave.planner.search;

import drave.planner.model.Lane;
import drave.planner.model.Lot;
import drave.planner.model.Model;
import drave.planner.model.Program;
import drave.planner.model.Stand;
import drave.planner.solver.Restriction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds each block's best use at given prices for logs, crews and trucks.
 *
 * <p>With the rows that tie blocks together replaced by their prices, each block is a small problem
 * of its own: when to cut it, under which pattern, and when and where to send each lot. The sum of
 * those optima bounds the whole model (a Lagrangian bound), whatever columns the solver holds, and
 * the columns on a block's best path are the ones worth adding.
 */
final class Pricing {
  private static final double TOLERANCE = 0.001;

  private final Model model;
  private final Program program;
  private final int steps;
  private final double[] margins;

  /** By lot and step: what a m³ at the roadside is worth, and the haul or stock that earns it. */
  private final double[][] worth;

  private final int[][] next;

  /** The part of the bound that no block earns. */
  private double common;

  private double @Nullable [] current;

  /** A block cut whole in one step, or left standing if the cut is null. */
  record Use(Stand.@Nullable Cut cut, int step, double earnings) {}

  Pricing(Model model) {
    this.model = model;
    program = model.program();
    steps = model.steps().size();
    margins = new double[program.columns()];
    int lots = model.stands().stream().mapToInt(stand -> stand.lots().size()).max().orElse(0);
    worth = new double[lots][steps + 1];
    next = new int[lots][steps];
  }

  /** Takes a solution's prices, at which no open column of a site gains. */
  void setPrices(double[] duals, double[] quantities) {
    if (duals == current) {
      return;
    }
    current = duals;
    double[] prices = duals.clone();
    common = program.constant();
    for (int row = 0; row < prices.length; row++) {
      double side = prices[row] > 0 ? program.rowUpper(row) : program.rowLower(row);
      if (Double.isInfinite(side)) {
        prices[row] = 0;
      } else {
        common += prices[row] * side;
      }
    }
    program.margins(prices, margins);
    for (int column = 0; column < margins.length; column++) {
      if (margins[column] > 0 && !program.isBlockColumn(column)) {
        common += margins[column] * most(column, quantities);
      }
    }
  }

  /**
   * The most of a site's column that a plan could use. With no upper bound, a small margin is the
   * solver's tolerance; a larger one is that of a closed column, and leaves nothing proven.
   */
  private double most(int column, double[] quantities) {
    return Double.isInfinite(program.upper(column)) && margins[column] < TOLERANCE
        ? quantities[column]
        : program.upper(column);
  }

  double[] margins() {
    return margins;
  }

  double common() {
    return common;
  }

  /** No plan under the restriction has a higher objective. */
  double bound(Restriction restriction) {
    return common
        + model.stands().stream().mapToDouble(stand -> best(stand, restriction).earnings).sum();
  }

  /** Offers the best columns of each block that could earn this much more than it does. */
  void offer(Restriction restriction, double[] quantities, double leastGain, IntConsumer taker) {
    for (Stand stand : model.stands()) {
      Use best = best(stand, restriction);
      if (best.earnings > earned(stand, quantities) + leastGain) {
        offer(stand, best, taker);
      }
    }
  }

  /** Offers the best way out for each lot at a roadside, which a new lot has none of yet. */
  void offerRoadside(Restriction restriction, IntConsumer taker) {
    for (Stand stand : model.stands()) {
      for (Lot lot : stand.lots()) {
        if (lot.opening() > 0) {
          appraise(lot, restriction);
          follow(lot, 0, taker);
        }
      }
    }
  }

  /** Offers another way for whatever a solution cuts or hauls in columns that are now closed. */
  void offerDetours(Restriction restriction, double[] quantities, IntConsumer taker) {
    IntPredicate blocked =
        column -> column != Model.NONE && quantities[column] > 0 && restriction.isClosed(column);
    for (Stand stand : model.stands()) {
      if (stand.cuts().stream().anyMatch(cut -> Arrays.stream(cut.columns()).anyMatch(blocked))) {
        offer(stand, best(stand, restriction), taker);
      }
      for (Lot lot : stand.lots()) {
        for (Lane lane : lot.lanes()) {
          for (int step = 0; step < steps; step++) {
            if (blocked.test(lane.columns()[step])) {
              appraise(lot, restriction);
              follow(lot, step, taker);
            }
          }
        }
      }
    }
  }

  /** Offers the block's best cut in one step, and the best way on for its logs. */
  void offerCut(Stand stand, int step, Restriction restriction, IntConsumer taker) {
    appraise(stand, restriction);
    stand.cuts().stream()
        .filter(cut -> cut.columns()[step] != Model.NONE)
        .max(Comparator.comparingDouble(cut -> earnings(cut, step, restriction)))
        .ifPresent(cut -> offer(stand, new Use(cut, step, 0), taker));
  }

  private void offer(Stand stand, Use use, IntConsumer taker) {
    stand.lots().stream().filter(lot -> lot.opening() > 0).forEach(lot -> follow(lot, 0, taker));
    Stand.Cut cut = use.cut;
    if (cut != null) {
      taker.accept(cut.columns()[use.step]);
      cut.lots().forEach(lot -> follow(lot, use.step, taker));
    }
  }

  /** Every way to use a block, the one that earns most first. */
  List<Use> uses(Stand stand, Restriction restriction) {
    double roadside = appraise(stand, restriction);
    List<Use> uses = new ArrayList<>(List.of(new Use(null, 0, roadside)));
    for (Stand.Cut cut : stand.cuts()) {
      for (int step = 0; step < steps; step++) {
        uses.add(new Use(cut, step, roadside + earnings(cut, step, restriction)));
      }
    }
    uses.sort(Comparator.comparingDouble(use -> -use.earnings));
    return uses;
  }

  /** Appraises each lot of a block, and gives what its roadside stock earns. */
  private double appraise(Stand stand, Restriction restriction) {
    double roadside = 0;
    for (Lot lot : stand.lots()) {
      appraise(lot, restriction);
      roadside += lot.opening() * worth[lot.index()][0];
    }
    return roadside;
  }

  private Use best(Stand stand, Restriction restriction) {
    double roadside = appraise(stand, restriction);
    Use best = new Use(null, 0, roadside);
    for (Stand.Cut cut : stand.cuts()) {
      for (int step = 0; step < steps; step++) {
        double earnings = roadside + earnings(cut, step, restriction);
        if (earnings > best.earnings) {
          best = new Use(cut, step, earnings);
        }
      }
    }
    return best;
  }

  private void appraise(Lot lot, Restriction restriction) {
    double[] value = worth[lot.index()];
    int[] choice = next[lot.index()];
    Arrays.fill(value, 0, steps, -Program.INFINITY);
    for (Lane lane : lot.lanes()) {
      for (int step = 0; step < steps; step++) {
        int column = lane.columns()[step];
        if (column != Model.NONE
            && margins[column] > value[step]
            && !restriction.isClosed(column)) {
          value[step] = margins[column];
          choice[step] = column;
        }
      }
    }
    for (int step = steps - 1; step >= 0; step--) {
      double staying = margins[lot.stockColumn(step)] + value[step + 1];
      if (staying > value[step]) {
        value[step] = staying;
        choice[step] = lot.stockColumn(step);
      }
    }
  }

  /** What cutting the whole block in one step earns. */
  private double earnings(Stand.Cut cut, int step, Restriction restriction) {
    int column = cut.columns()[step];
    if (column == Model.NONE || restriction.isClosed(column)) {
      return -Program.INFINITY;
    }
    double perM3 = margins[column];
    for (int i = 0; i < cut.shares().length; i++) {
      perM3 += cut.shares()[i] * worth[cut.lots().get(i).index()][step];
    }
    return perM3 * cut.totalM3();
  }

  private void follow(Lot lot, int from, IntConsumer taker) {
    for (int step = from; step < steps; step++) {
      int column = next[lot.index()][step];
      taker.accept(column);
      if (column != lot.stockColumn(step)) {
        return;
      }
    }
  }

  /** What the block earns in a solution. */
  private double earned(Stand stand, double[] quantities) {
    double earned = 0;
    for (Stand.Cut cut : stand.cuts()) {
      earned += earned(cut.columns(), quantities);
    }
    for (Lot lot : stand.lots()) {
      for (Lane lane : lot.lanes()) {
        earned += earned(lane.columns(), quantities);
      }
      for (int step = 0; step < steps; step++) {
        earned += earned(lot.stockColumn(step), quantities);
      }
      earned += earned(lot.leftColumn(), quantities);
    }
    return earned;
  }

  private double earned(int[] columns, double[] quantities) {
    double earned = 0;
    for (int column : columns) {
      earned += earned(column, quantities);
    }
    return earned;
  }

  private double earned(int column, double[] quantities) {
    return column == Model.NONE ? 0 : margins[column] * quantities[column];
  }
}
