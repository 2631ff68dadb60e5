package drave.planner.solver;

import static java.util.Objects.requireNonNull;

import drave.planner.model.Model;
import drave.planner.model.Program;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;

/**
 * The ways out of the sites' stocks: to hold, process, sell or ship a product in a step.
 *
 * <p>A site's balance row is <em>loose</em> if all that reaches it comes from blocks and opening
 * stocks through columns with one input. Given the limits' prices, a unit in a loose row is worth
 * what its best outlet earns, so a solver needs only the outlets that are in use. Rows that a
 * purchase, a process with several inputs or a round trip feeds are not loose, and keep them all.
 */
final class Outlets {
  private final Program program;
  private final IntArrayList siteColumns = new IntArrayList();
  private final Int2ObjectOpenHashMap<IntArrayList> byRow = new Int2ObjectOpenHashMap<>();
  private final IntArrayList upstreamFirst = new IntArrayList();
  private final BitSet loose = new BitSet();
  private final BitSet shared = new BitSet();
  private final int[] best;

  Outlets(Program program) {
    this.program = program;
    best = new int[program.rows()];
    int[] feeders = new int[program.rows()];
    program.siteColumns().forEach(column -> enrol(column, feeders));
    for (int row = 0; row < feeders.length; row++) {
      if (program.isBalance(row) && !program.isBlockRow(row) && feeders[row] == 0) {
        upstreamFirst.add(row);
      }
    }
    for (int i = 0; i < upstreamFirst.size(); i++) {
      loose.set(upstreamFirst.getInt(i));
      of(upstreamFirst.getInt(i)).forEach(outlet -> release(outlet, feeders));
    }
  }

  private void enrol(int column, int[] feeders) {
    siteColumns.add(column);
    int input = onlyInput(column);
    if (input != Model.NONE) {
      byRow.computeIfAbsent(input, row -> new IntArrayList()).add(column);
    }
    for (int entry = program.start(column); entry < program.end(column); entry++) {
      int row = program.rowOf(entry);
      if (program.isBalance(row) && program.amountOf(entry) > 0) {
        feeders[row]++;
      } else if (program.isBalance(row) && input == Model.NONE) {
        shared.set(row);
      }
    }
  }

  private void release(int outlet, int[] feeders) {
    for (int entry = program.start(outlet); entry < program.end(outlet); entry++) {
      int row = program.rowOf(entry);
      if (program.isBalance(row) && program.amountOf(entry) > 0 && --feeders[row] == 0) {
        upstreamFirst.add(row);
      }
    }
  }

  private int onlyInput(int column) {
    int input = Model.NONE;
    for (int entry = program.start(column); entry < program.end(column); entry++) {
      if (program.amountOf(entry) < 0 && program.isBalance(program.rowOf(entry))) {
        if (input != Model.NONE) {
          return Model.NONE;
        }
        input = program.rowOf(entry);
      }
    }
    return input;
  }

  IntList siteColumns() {
    return siteColumns;
  }

  /** The loose rows, each before all that it feeds. */
  IntList upstreamFirst() {
    return upstreamFirst;
  }

  /** Whether the row is a loose one of a site. */
  boolean isLoose(int row) {
    return loose.get(row);
  }

  /** Whether a process with several inputs draws on the row. */
  boolean isShared(int row) {
    return shared.get(row);
  }

  /** The roadside or loose row that the column is an outlet of, or {@link Model#NONE}. */
  int sourceOf(int column) {
    int input = onlyInput(column);
    return input != Model.NONE && (program.isBlockRow(input) || loose.get(input))
        ? input
        : Model.NONE;
  }

  /** Every outlet of a site's row. Holding the stock is always one. */
  IntList of(int row) {
    return requireNonNull(byRow.get(row));
  }

  /** A loose row's best outlet, at the prices last settled. */
  int best(int row) {
    return best[row];
  }

  /** Sets each loose row's price so that its best outlet breaks even, and no other gains. */
  void settle(double[] prices) {
    for (int i = upstreamFirst.size() - 1; i >= 0; i--) {
      int row = upstreamFirst.getInt(i);
      IntList outlets = of(row);
      double most = -Program.INFINITY;
      for (int k = 0; k < outlets.size(); k++) {
        double worth = program.worth(outlets.getInt(k), row, prices);
        if (worth > most) {
          most = worth;
          best[row] = outlets.getInt(k);
        }
      }
      prices[row] = shared.get(row) ? Math.min(prices[row], -most) : -most;
    }
  }
}
