package drave.planner.model;

import drave.season.Flow;
import java.util.List;

/** Stock: a column for each lot at the end of each step, which pays half of both steps' holding. */
record Stocks(Draft draft, Limits limits) {
  /**
   * Writes the lot's columns, and gives the holding cost that its opening stock owes regardless.
   */
  double write(Lot lot) {
    Program program = draft.program();
    Calendar calendar = draft.calendar();
    List<Limits.Count> counts =
        limits.counts(Flow.stock(lot.place.id(), lot.products[0]), lot.products, lot.shares);
    long name = draft.names().of("stock", lot.place.id(), lot.name);
    lot.firstStockColumn = program.columns();
    for (int step = 0; step < calendar.size(); step++) {
      program.addColumn(calendar.key(name, step), 0, Program.INFINITY, lot.atBlock());
      program.add(lot.row(step), -1);
      if (step + 1 < calendar.size()) {
        program.add(lot.row(step + 1), 1);
      }
      hold(lot, counts, step);
    }
    if (lot.opening > 0) {
      lot.leftColumn = program.addColumn(name, 0, Program.INFINITY, lot.atBlock());
      program.add(lot.row(0), -1);
      for (int step = 0; step < calendar.size(); step++) {
        hold(lot, counts, step);
      }
    }
    return lot.place.holdingCost() * lot.opening * calendar.length(0) / 2;
  }

  private void hold(Lot lot, List<Limits.Count> counts, int step) {
    Calendar calendar = draft.calendar();
    draft
        .program()
        .addValue(
            -lot.place.holdingCost() * (calendar.length(step) + calendar.length(step + 1)) / 2);
    Limits.count(counts, step);
  }
}
