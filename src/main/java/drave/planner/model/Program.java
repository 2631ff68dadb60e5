package drave.planner.model;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A sparse linear program to maximise, written column by column. Every column is at least zero.
 *
 * <p>Rows and columns have keys that name the same thing in the next replan's program, which is how
 * a solver keeps its basis.
 */
public final class Program {
  public static final double INFINITY = Double.POSITIVE_INFINITY;

  private final LongArrayList rowKeys = new LongArrayList();
  private final DoubleArrayList rowLower = new DoubleArrayList();
  private final DoubleArrayList rowUpper = new DoubleArrayList();
  private final BitSet blockRows = new BitSet();
  private final BitSet balances = new BitSet();

  private final LongArrayList columnKeys;
  private final DoubleArrayList values;
  private final DoubleArrayList uppers;
  private final BitSet blockColumns = new BitSet();

  private final IntArrayList ends;
  private int[] entryRows;
  private double[] entryAmounts;
  private int entries;
  private double constant;

  /** How large a program is. */
  public record Size(int columns, int entries) {
    public static final Size UNKNOWN = new Size(0, 0);
  }

  /**
   * An empty program, with room for a little more than is expected. A province's arrays take tens
   * of megabytes each, and growing them by steps would leave as much again to collect.
   */
  public Program(Size expected) {
    int columns = withRoom(expected.columns);
    columnKeys = new LongArrayList(columns);
    values = new DoubleArrayList(columns);
    uppers = new DoubleArrayList(columns);
    ends = new IntArrayList(columns);
    entryRows = new int[withRoom(expected.entries)];
    entryAmounts = new double[entryRows.length];
  }

  private static int withRoom(int count) {
    return count + count / 8 + 1024;
  }

  public Size size() {
    return new Size(columns(), entries);
  }

  int addRow(long key, double lower, double upper, boolean ofOneBlock) {
    blockRows.set(rows(), ofOneBlock);
    rowKeys.add(key);
    rowLower.add(lower);
    rowUpper.add(upper);
    return rows() - 1;
  }

  /** A lot in a step: what comes in, less what goes out or stays, is zero until it is shifted. */
  void addBalance(long key, boolean ofOneBlock) {
    balances.set(addRow(key, 0, 0, ofOneBlock));
  }

  void shiftRow(int row, double by) {
    rowLower.set(row, rowLower(row) + by);
    rowUpper.set(row, rowUpper(row) + by);
  }

  /** Starts a column; {@link #add} fills it until the next one starts. */
  int addColumn(long key, double value, double upper, boolean ofOneBlock) {
    blockColumns.set(columns(), ofOneBlock);
    columnKeys.add(key);
    values.add(value);
    uppers.add(upper);
    ends.add(entries);
    return columns() - 1;
  }

  void add(int row, double amount) {
    if (amount == 0) {
      return;
    }
    int column = columns() - 1;
    for (int entry = start(column); entry < entries; entry++) {
      if (entryRows[entry] == row) {
        entryAmounts[entry] += amount;
        return;
      }
    }
    if (entries == entryRows.length) {
      entryRows = Arrays.copyOf(entryRows, entries + entries / 2);
      entryAmounts = Arrays.copyOf(entryAmounts, entryRows.length);
    }
    entryRows[entries] = row;
    entryAmounts[entries++] = amount;
    ends.set(column, entries);
  }

  /** Adds to the value of the column being written. */
  void addValue(double value) {
    values.set(columns() - 1, value(columns() - 1) + value);
  }

  void addConstant(double value) {
    constant += value;
  }

  public int rows() {
    return rowKeys.size();
  }

  public long rowKey(int row) {
    return rowKeys.getLong(row);
  }

  public double rowLower(int row) {
    return rowLower.getDouble(row);
  }

  public double rowUpper(int row) {
    return rowUpper.getDouble(row);
  }

  /** Whether the row holds within one block, rather than tying blocks and sites together. */
  public boolean isBlockRow(int row) {
    return blockRows.get(row);
  }

  /** Whether the row is a lot's balance. Its bound is the opposite of the stock it is given. */
  public boolean isBalance(int row) {
    return balances.get(row);
  }

  public int columns() {
    return columnKeys.size();
  }

  public long columnKey(int column) {
    return columnKeys.getLong(column);
  }

  public double value(int column) {
    return values.getDouble(column);
  }

  public double upper(int column) {
    return uppers.getDouble(column);
  }

  /** Whether the column is a block's harvest, haul or stock. */
  public boolean isBlockColumn(int column) {
    return blockColumns.get(column);
  }

  /** Every column that is not a block's. */
  public IntStream siteColumns() {
    return IntStream.iterate(
        blockColumns.nextClearBit(0),
        column -> column < columns(),
        column -> blockColumns.nextClearBit(column + 1));
  }

  /** The column's first entry. */
  public int start(int column) {
    return column == 0 ? 0 : ends.getInt(column - 1);
  }

  /** The entry after the column's last. */
  public int end(int column) {
    return ends.getInt(column);
  }

  public int rowOf(int entry) {
    return entryRows[entry];
  }

  public double amountOf(int entry) {
    return entryAmounts[entry];
  }

  /** What a unit of the column adds to the row. */
  public double amount(int column, int row) {
    for (int entry = start(column); entry < end(column); entry++) {
      if (entryRows[entry] == row) {
        return entryAmounts[entry];
      }
    }
    return 0;
  }

  /** What the column earns from each unit that it draws from a row, at the other rows' prices. */
  public double worth(int column, int row, double[] prices) {
    double earned = value(column);
    for (int entry = start(column); entry < end(column); entry++) {
      earned -= entryRows[entry] == row ? 0 : prices[entryRows[entry]] * entryAmounts[entry];
    }
    return earned / -amount(column, row);
  }

  /** The part of the objective that no decision changes. */
  public double constant() {
    return constant;
  }

  /** Each column's value less what it uses of the rows at these prices. */
  public void margins(double[] prices, double[] margins) {
    int entry = 0;
    for (int column = 0; column < margins.length; column++) {
      double margin = values.getDouble(column);
      for (int end = ends.getInt(column); entry < end; entry++) {
        margin -= prices[entryRows[entry]] * entryAmounts[entry];
      }
      margins[column] = margin;
    }
  }

  public double objective(double[] quantities) {
    double objective = constant;
    for (int column = 0; column < quantities.length; column++) {
      objective += quantities[column] * value(column);
    }
    return objective;
  }
}
