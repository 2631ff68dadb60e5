package drave.planner.search;

import drave.planner.model.Lane;
import drave.planner.model.Lot;
import drave.planner.model.Model;
import drave.planner.model.Program;
import drave.planner.model.Stand;
import drave.planner.solver.Restriction;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Finds each block's best use at given prices for logs, crews and trucks.
 *
 * <p>With the rows that tie blocks together replaced by their prices, each block is a small problem
 * of its own: when to cut it, under which pattern, and when and where to send each lot. The sum of
 * those optima bounds the whole model (a Lagrangian bound), whatever columns the solver holds, and
 * the columns on a block's best path are the ones worth adding.
 */
final class Pricing {
  private final Model model;
  private final Program program;
  private final int steps;
  private final double[] margins;

  /** By lot and step: what a m³ at the roadside is worth, and the haul or stock that earns it. */
  private final double[][] worth;

  private final int[][] next;

  /** The part of the bound that no block earns. */
  private double common;

  Pricing(Model model) {
    this.model = model;
    program = model.program();
    steps = model.steps().size();
    margins = new double[program.columns()];
    int lots = model.stands().stream().mapToInt(stand -> stand.lots().size()).max().orElse(0);
    worth = new double[lots][steps + 1];
    next = new int[lots][steps];
  }

  /** Takes a solution's prices, at which no site's column can have a margin worth more. */
  void setPrices(double[] duals, double[] quantities) {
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
        // On a column with no upper bound, a margin is only the solver's tolerance.
        common +=
            margins[column]
                * (Double.isInfinite(program.upper(column))
                    ? quantities[column]
                    : program.upper(column));
      }
    }
  }

  double[] margins() {
    return margins;
  }

  double common() {
    return common;
  }

  /** No plan under the restriction has a higher objective. */
  double bound(Restriction restriction) {
    double bound = common;
    for (Stand stand : model.stands()) {
      bound += best(stand, restriction, Program.INFINITY, column -> {});
    }
    return bound;
  }

  /** Offers the best columns of each block that could earn this much more than it does. */
  void offer(Restriction restriction, double[] quantities, double leastGain, IntConsumer taker) {
    for (Stand stand : model.stands()) {
      best(stand, restriction, earned(stand, quantities) + leastGain, taker);
    }
  }

  /** The most that a block can earn. If that beats the threshold, its columns go to the taker. */
  private double best(Stand stand, Restriction restriction, double threshold, IntConsumer taker) {
    double roadside = 0;
    for (Lot lot : stand.lots()) {
      appraise(lot, restriction);
      roadside += lot.opening() > 0 ? lot.opening() * worth[lot.index()][0] : 0;
    }
    double most = 0;
    Stand.Cut bestCut = null;
    int bestStep = 0;
    for (Stand.Cut cut : stand.cuts()) {
      for (int step = 0; step < steps; step++) {
        double earnings = earnings(cut, step, restriction);
        if (earnings > most) {
          most = earnings;
          bestCut = cut;
          bestStep = step;
        }
      }
    }
    if (roadside + most > threshold) {
      stand.lots().stream().filter(lot -> lot.opening() > 0).forEach(lot -> follow(lot, 0, taker));
      if (bestCut != null) {
        taker.accept(bestCut.columns()[bestStep]);
        for (Lot lot : bestCut.lots()) {
          follow(lot, bestStep, taker);
        }
      }
    }
    return roadside + most;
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
      return 0;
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
