package drave.planner.model;

import drave.plan.Work;
import drave.season.Block;
import drave.season.Flow;
import java.util.List;

/** Cutting: a column for each block, pattern and step, and a row that keeps it to what stands. */
record Harvests(Draft draft, Limits limits, Steadiness steadiness, Reserve reserve) {
  void write(Stand stand) {
    if (stand.cuts().isEmpty()) {
      return;
    }
    double mostM3 = stand.mostM3();
    int row =
        draft
            .program()
            .addRow(
                draft.names().of("standing", stand.block().id()), -Program.INFINITY, mostM3, true);
    for (Stand.Cut cut : stand.cuts()) {
      write(stand.block(), cut, row, mostM3 / cut.totalM3());
    }
  }

  private void write(Block block, Stand.Cut cut, int standingRow, double standingPerM3) {
    Program program = draft.program();
    Calendar calendar = draft.calendar();
    String[] products = cut.volumesM3().keySet().toArray(String[]::new);
    double[] shares =
        cut.volumesM3().values().stream().mapToDouble(volume -> volume / cut.totalM3()).toArray();
    double cost = 0;
    for (int i = 0; i < products.length; i++) {
      cost += shares[i] * block.cuttingCost(cut.pattern(), products[i]);
    }
    List<Limits.Count> counts =
        limits.counts(Flow.harvest(block.id(), cut.pattern(), null), products, shares);
    Work work = Work.harvest(block.id(), cut.pattern());
    List<Steadiness.Tie> ties = steadiness.tiesOf(work);
    long name = draft.names().of("harvest", block.id(), cut.pattern());
    for (int step = 0; step < calendar.size(); step++) {
      if (block.days().covers(calendar.days(step))) {
        cut.columns()[step] =
            program.addColumn(calendar.key(name, step), -cost, Program.INFINITY, true);
        program.add(standingRow, standingPerM3);
        for (int i = 0; i < cut.shares().length; i++) {
          program.add(cut.lots().get(i).row(step), cut.shares()[i]);
        }
        Limits.count(counts, step);
        reserve.count(work, counts, step);
        steadiness.charge(ties, step);
      }
    }
  }
}
