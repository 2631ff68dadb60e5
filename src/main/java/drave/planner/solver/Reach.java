package drave.planner.solver;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import drave.planner.model.Model;
import drave.planner.model.Program;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rows and working columns that wood can reach under a restriction. A loose row that it comes
 * to for the first time is given its best outlet, and any row that is new is given a place in the
 * basis.
 */
final class Reach {
  final IntArrayList columns = new IntArrayList();
  final BitSet rows = new BitSet();

  /** The roadside and loose rows among those, each before all that it feeds. */
  final int[] upstreamFirst;

  private final WorkingSet set;
  private final Program program;
  private final Restriction restriction;
  private final @Nullable IntArrayList[] outlets;
  private final IntArrayList waiting = new IntArrayList();

  Reach(WorkingSet set, Restriction restriction) {
    this.set = set;
    this.restriction = restriction;
    program = set.program;
    outlets = new IntArrayList[program.rows()];
    set.columns().forEach(this::enrol);
    for (int row = 0; row < program.rows(); row++) {
      if (program.isBalance(row) && program.rowLower(row) != 0) {
        reach(row);
      }
    }
    while (!waiting.isEmpty()) {
      int row = waiting.popInt();
      if (set.outlets.isLoose(row)) {
        complete(row);
      }
      outletsOf(row).forEach(this::take);
    }
    // A roadside lot feeds only sites and itself in the next step, which is the next row.
    upstreamFirst =
        IntStream.concat(
                rows.stream().filter(row -> program.isBlockRow(row) && program.isBalance(row)),
                set.outlets.upstreamFirst().intStream().filter(rows::get))
            .toArray();
    if (set.hasBasis()) {
      for (int i = upstreamFirst.length - 1; i >= 0; i--) {
        place(upstreamFirst[i]);
      }
    }
  }

  /** The outlets of a roadside or loose row that are in the working set. */
  IntList outletsOf(int row) {
    return requireNonNullElse(outlets[row], IntList.of());
  }

  private void enrol(int column) {
    // A closed column that is in the basis has to be pivoted out of it.
    if (set.columnStatus[column] != Status.BASIC
        && (restriction.isClosed(column) || program.upper(column) == 0)) {
      return;
    }
    int source = set.outlets.sourceOf(column);
    if (source == Model.NONE) {
      take(column);
    } else {
      IntArrayList known = requireNonNullElseGet(outlets[source], () -> new IntArrayList(2));
      known.add(column);
      outlets[source] = known;
    }
  }

  private void take(int column) {
    columns.add(column);
    for (int entry = program.start(column); entry < program.end(column); entry++) {
      reach(program.rowOf(entry));
    }
  }

  private void reach(int row) {
    if (!rows.get(row)) {
      rows.set(row);
      waiting.add(row);
    }
  }

  private void complete(int row) {
    IntList all = set.outlets.of(row);
    if (all.intStream().anyMatch(restriction::decides)) {
      all.forEach(this::admit);
    } else if (set.rowStatus[row] == null || outletsOf(row).isEmpty()) {
      admit(set.outlets.best(row));
    }
  }

  /** Gives a row that is new to the basis its best outlet as its basic column, and that price. */
  private void place(int row) {
    if (set.rowStatus[row] != null) {
      return;
    }
    int best = Model.NONE;
    double most = -Program.INFINITY;
    for (int outlet : outletsOf(row)) {
      double worth = program.worth(outlet, row, set.prices);
      if (worth > most) {
        most = worth;
        best = outlet;
      }
    }
    set.rowStatus[row] = best == Model.NONE ? Status.BASIC : Status.AT_LOWER;
    set.prices[row] = best == Model.NONE ? 0 : -most;
    if (best != Model.NONE
        && outletsOf(row)
            .intStream()
            .noneMatch(outlet -> set.columnStatus[outlet] == Status.BASIC)) {
      set.columnStatus[best] = Status.BASIC;
    }
  }

  private void admit(int column) {
    if (!set.has(column)) {
      set.add(column);
      enrol(column);
    }
  }
}
