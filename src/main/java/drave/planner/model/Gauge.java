package drave.planner.model;

import drave.plan.Plan;
import drave.season.Limit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * One limit in the program: a row for each step of a rate or stock limit, or one row for a total.
 * The row's bounds are the limit's; a column of shortfall, and for stock one of excess, bends them.
 */
final class Gauge {
  final Limit limit;
  final boolean dependsOnProduct;

  private final Program program;
  private final int[] rows;

  /** What a unit in each step adds to its row. */
  private final double[] weights;

  private final List<Band> bands = new ArrayList<>();

  /**
   * A row.
   *
   * @param perUnit how far its bounds move when the limit's min or max moves by one
   * @param inWindow the share of the row's quantity that falls on the limit's days
   */
  private record Band(int row, double penalty, double perUnit, double inWindow) {}

  Gauge(Draft draft, Limit limit) {
    this.limit = limit;
    this.program = draft.program();
    dependsOnProduct = limit.filters().keySet().stream().anyMatch(Limit.Filter::dependsOnProduct);
    Calendar calendar = draft.calendar();
    rows = calendar.noColumns();
    weights = new double[calendar.size()];
    long name = draft.names().of("limit", limit.id());
    for (int step = 0; step < calendar.size(); step++) {
      int days = calendar.days(step).overlap(limit.days());
      if (days == 0) {
        continue;
      }
      double inWindow = days / (double) calendar.length(step);
      weights[step] = limit.isTotal() ? inWindow : 1;
      if (limit.isRate()) {
        addBand(
            calendar.key(name, step),
            calendar.length(step) / (double) limit.periodDays(),
            0,
            limit.penalty() * inWindow,
            inWindow);
      } else if (!limit.isTotal()) {
        addBand(calendar.key(name, step), 1, 0, limit.penalty() * days, 1);
      } else if (bands.isEmpty()) {
        addBand(name, 1, draft.opening().done().getOrDefault(limit.id(), 0.0), limit.penalty(), 1);
      }
      rows[step] = bands.get(bands.size() - 1).row;
    }
  }

  private void addBand(long key, double perUnit, double done, double penalty, double inWindow) {
    double lower = limit.min() == null ? 0 : limit.min() * perUnit - done;
    double upper =
        limit.max() == null ? Program.INFINITY : Math.max(0, limit.max() * perUnit - done);
    int row = program.addRow(key, lower > 0 ? lower : -Program.INFINITY, upper, false);
    bands.add(new Band(row, penalty, perUnit, inWindow));
  }

  /** Whether any of the limit's days is still to come. */
  boolean applies() {
    return !bands.isEmpty();
  }

  /** Its row in a step, or {@link Model#NONE}. */
  int row(int step) {
    return rows[step];
  }

  /** Counts the column being written. */
  void count(int step, double amount) {
    if (rows[step] != Model.NONE) {
      program.add(rows[step], amount * weights[step]);
    }
  }

  void writeSlack(Names names) {
    for (Band band : bands) {
      long step = program.rowKey(band.row) & Names.STEP;
      if (program.rowLower(band.row) > 0) {
        program.addColumn(
            names.of("short", limit.id()) | step, -band.penalty, Program.INFINITY, false);
        program.add(band.row, 1);
      }
      if (limit.activity() == Limit.Activity.STOCK && limit.max() != null) {
        program.addColumn(
            names.of("over", limit.id()) | step, -band.penalty, Program.INFINITY, false);
        program.add(band.row, -1);
      }
    }
  }

  /** The penalty, given what the decisions add to each row. */
  double penalty(double[] levels) {
    return bands.stream().mapToDouble(band -> band.penalty * missed(band, levels)).sum();
  }

  Plan.LimitUse use(double[] levels, double[] prices) {
    double marginal =
        bands.stream().mapToDouble(band -> Math.abs(prices[band.row]) * band.perUnit).sum();
    if (limit.activity() == Limit.Activity.STOCK && applies()) {
      Band worst =
          Collections.max(bands, Comparator.comparingDouble(band -> outside(band, levels)));
      return new Plan.LimitUse(limit.id(), levels[worst.row], missed(worst, levels), marginal);
    }
    double planned = bands.stream().mapToDouble(band -> levels[band.row] * band.inWindow).sum();
    double shortfall =
        bands.stream().mapToDouble(band -> missed(band, levels) * band.inWindow).sum();
    return new Plan.LimitUse(limit.id(), planned, shortfall, marginal);
  }

  private double missed(Band band, double[] levels) {
    double missed =
        limit.activity() == Limit.Activity.STOCK
            ? outside(band, levels)
            : program.rowLower(band.row) - levels[band.row];
    return missed > Model.NEGLIGIBLE ? missed : 0;
  }

  /** How far outside its bounds a row is; negative inside them. */
  private double outside(Band band, double[] levels) {
    return Math.max(
        program.rowLower(band.row) - levels[band.row],
        levels[band.row] - program.rowUpper(band.row));
  }
}
