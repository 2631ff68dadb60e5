package drave.planner.solver;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import drave.planner.model.Model;
import drave.planner.model.Program;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Writes a working set as a {@link Compact} program, and reads its answer back.
 *
 * <p>Most stock has one outlet in the working set, so all that comes in goes that way. Such a row
 * and its outlet are folded into the columns that feed it. A pivot takes time in proportion to the
 * rows, and folding leaves about a quarter of them.
 */
final class Folding {
  final Compact compact = new Compact();

  private final WorkingSet set;
  private final Program program;
  private final Restriction restriction;
  private final Reach reach;

  /** For each row of the program, its place in the compact one or {@link Model#NONE}. */
  private final int[] places;

  /** For each folded row, what becomes of a unit that comes into it. */
  private final Compact.@Nullable Terms[] fates;

  /** The folded rows, each before all that it feeds. */
  private final int[] folded;

  private final double[] sums;
  private final IntArrayList summed = new IntArrayList();

  Folding(WorkingSet set, Restriction restriction) {
    this.set = set;
    this.restriction = restriction;
    program = set.program;
    reach = new Reach(set, restriction);
    places = new int[program.rows()];
    Arrays.fill(places, Model.NONE);
    fates = new Compact.Terms[program.rows()];
    reach.rows.stream().filter(row -> !folds(row)).forEach(this::keepRow);
    sums = new double[compact.rows.size()];
    folded = Arrays.stream(reach.upstreamFirst).filter(this::folds).toArray();
    for (int i = folded.length - 1; i >= 0; i--) {
      fold(folded[i]);
    }
    reach.columns.forEach(this::keepColumn);
    Elimination.trim(compact);
  }

  private boolean folds(int row) {
    IntList outlets = reach.outletsOf(row);
    return outlets.size() == 1
        && !restriction.decides(outlets.getInt(0))
        && !set.outlets.isShared(row);
  }

  private void keepRow(int row) {
    places[row] = compact.rows.size();
    Compact.Row kept = new Compact.Row(row, program.rowLower(row), program.rowUpper(row));
    kept.status = requireNonNullElse(set.rowStatus[row], Status.BASIC);
    kept.price = set.prices[row];
    compact.rows.add(kept);
  }

  private void fold(int row) {
    int outlet = reach.outletsOf(row).getInt(0);
    Compact.Terms fate = terms(outlet, row, -1 / program.amount(outlet, row));
    fates[row] = fate;
    double opening = -program.rowLower(row);
    for (int i = 0; opening != 0 && i < fate.rows().length; i++) {
      Compact.Row reached = compact.rows.get(fate.rows()[i]);
      reached.lower -= opening * fate.amounts()[i];
      reached.upper -= opening * fate.amounts()[i];
    }
  }

  private void keepColumn(int column) {
    int source = set.outlets.sourceOf(column);
    if (source == Model.NONE || places[source] != Model.NONE) {
      double upper = restriction.isClosed(column) ? 0 : program.upper(column);
      Compact.Column kept =
          new Compact.Column(
              column, terms(column, Model.NONE, 1), restriction.floor(column), upper);
      kept.status = requireNonNullElse(set.columnStatus[column], Status.AT_LOWER);
      compact.columns.add(kept);
    }
  }

  /** So many units of a column and all that follows from them, leaving out one of its rows. */
  private Compact.Terms terms(int column, int without, double units) {
    double value = units * program.value(column);
    for (int entry = program.start(column); entry < program.end(column); entry++) {
      int row = program.rowOf(entry);
      double amount = units * program.amountOf(entry);
      if (row == without || amount == 0) {
        continue;
      }
      if (places[row] != Model.NONE) {
        sum(places[row], amount);
      } else {
        Compact.Terms fate = requireNonNull(fates[row]);
        value += amount * fate.value();
        for (int i = 0; i < fate.rows().length; i++) {
          sum(fate.rows()[i], amount * fate.amounts()[i]);
        }
      }
    }
    return takeSums(value);
  }

  private void sum(int place, double amount) {
    if (sums[place] == 0) {
      summed.add(place);
    }
    sums[place] += amount;
  }

  private Compact.Terms takeSums(double value) {
    int[] rows = summed.toIntArray();
    double[] amounts = new double[rows.length];
    int count = 0;
    for (int row : rows) {
      if (sums[row] != 0) {
        rows[count] = row;
        amounts[count++] = sums[row];
        sums[row] = 0;
      }
    }
    summed.clear();
    return count == rows.length
        ? new Compact.Terms(value, rows, amounts)
        : new Compact.Terms(value, Arrays.copyOf(rows, count), Arrays.copyOf(amounts, count));
  }

  /**
   * Records the solved program's basis and prices in the set, and gives every column's quantity.
   */
  double[] unfold() {
    set.forgetBasis();
    double[] quantities = new double[program.columns()];
    double[] inflows = new double[program.rows()];
    for (Compact.Row row : compact.rows) {
      set.rowStatus[row.origin] = row.status;
      set.prices[row.origin] = row.price;
    }
    for (Compact.Column column : compact.columns) {
      set.columnStatus[column.origin] = column.status;
      if (column.status == Status.BASIC) {
        set.add(column.origin);
      }
      carry(
          column.origin, Math.max(0, Math.min(column.quantity, column.upper)), quantities, inflows);
    }
    for (int row : folded) {
      int outlet = reach.outletsOf(row).getInt(0);
      set.rowStatus[row] = Status.AT_LOWER;
      set.prices[row] = -compact.margin(requireNonNull(fates[row]));
      set.columnStatus[outlet] = Status.BASIC;
      set.add(outlet);
      carry(
          outlet,
          (program.rowLower(row) - inflows[row]) / program.amount(outlet, row),
          quantities,
          inflows);
    }
    return quantities;
  }

  private void carry(int column, double quantity, double[] quantities, double[] inflows) {
    if (quantity > 0) {
      quantities[column] = quantity;
      for (int entry = program.start(column); entry < program.end(column); entry++) {
        inflows[program.rowOf(entry)] += quantity * program.amountOf(entry);
      }
    }
  }
}
