package drave.planner.solver;

import drave.planner.model.Model;
import drave.planner.model.Program;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a program that the solver may use, and the basis and prices of the last solve. It
 * is all that one replan hands to the next.
 */
final class WorkingSet {
  /** A column leaves after this many replans out of the basis. */
  private static final int IDLE_REPLANS = 2;

  final Program program;
  final Outlets outlets;

  /** Null for a row or column that the last solve did not have. */
  final @Nullable Status[] columnStatus;

  final @Nullable Status[] rowStatus;

  /** The solver's price of each row that has a status. */
  final double[] prices;

  private final BitSet members = new BitSet();
  private final byte[] idle;

  WorkingSet(Program program) {
    this.program = program;
    outlets = new Outlets(program);
    columnStatus = new Status[program.columns()];
    rowStatus = new Status[program.rows()];
    prices = new double[program.rows()];
    idle = new byte[program.columns()];
  }

  /**
   * Takes over what another program's set has in common with this one.
   *
   * @param parent for the key of something in a step, its key in the step that had those days
   */
  void inherit(WorkingSet old, LongUnaryOperator parent) {
    Long2IntOpenHashMap columns = index(old.members.stream(), old.program::columnKey);
    old.outlets.siteColumns().forEach(column -> columns.put(old.program.columnKey(column), column));
    for (int column = 0; column < program.columns(); column++) {
      long key = program.columnKey(column);
      boolean atSite = !program.isBlockColumn(column);
      int known = columns.get(atSite ? parent.applyAsLong(key) : key);
      if (known == Model.NONE) {
        members.set(column, atSite);
      } else if (old.members.get(known) && old.idle[known] < IDLE_REPLANS) {
        members.set(column);
        idle[column] = (byte) (old.idle[known] + 1);
        columnStatus[column] = old.columnStatus[known];
      } else if (atSite && outlets.sourceOf(column) == Model.NONE) {
        members.set(column);
      }
    }
    Long2IntOpenHashMap rows =
        index(
            IntStream.range(0, old.program.rows()).filter(row -> old.rowStatus[row] != null),
            old.program::rowKey);
    for (int row = 0; row < program.rows(); row++) {
      long key = program.rowKey(row);
      int known = rows.get(program.isBlockRow(row) ? key : parent.applyAsLong(key));
      if (known != Model.NONE) {
        rowStatus[row] = old.rowStatus[known];
        prices[row] = old.prices[known];
      }
    }
  }

  private static Long2IntOpenHashMap index(IntStream numbers, IntToLongFunction key) {
    Long2IntOpenHashMap index = new Long2IntOpenHashMap();
    index.defaultReturnValue(Model.NONE);
    numbers.forEach(number -> index.put(key.applyAsLong(number), number));
    return index;
  }

  boolean has(int column) {
    return members.get(column);
  }

  /** Adds a column, or starts its time again if it is there. */
  void add(int column) {
    members.set(column);
    idle[column] = 0;
  }

  IntStream columns() {
    return members.stream();
  }

  int size() {
    return members.cardinality();
  }

  boolean hasBasis() {
    return Arrays.stream(rowStatus).anyMatch(Objects::nonNull);
  }

  void forgetBasis() {
    Arrays.fill(columnStatus, null);
    Arrays.fill(rowStatus, null);
  }

  /** The prices of the rows that tie blocks together, at which no site's column gains. */
  double[] settledPrices() {
    double[] settled = new double[prices.length];
    Arrays.setAll(
        settled, row -> rowStatus[row] == null || program.isBlockRow(row) ? 0 : prices[row]);
    outlets.settle(settled);
    return settled;
  }
}
