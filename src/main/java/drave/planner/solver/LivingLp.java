package drave.planner.solver;

import com.google.ortools.linearsolver.MPSolver;
import drave.planner.model.Model;
import drave.planner.model.Program;
import drave.season.Days;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The linear program that outlives each replan, so that its basis does. It holds every site's
 * columns and a working set of the blocks' columns, with the rows that those touch. One thread.
 */
public final class LivingLp implements AutoCloseable {
  /** A block's column leaves the working set after this many replans out of the basis. */
  private static final int IDLE_REPLANS = 6;

  private Glop glop = new Glop();
  private Program program = new Program();
  private int[] rowSlots = {};
  private int[] columnSlots = {};

  /** For each column, how many replans ago it was last in a basis. */
  private int[] idle = {};

  private final IntArrayList working = new IntArrayList();
  private List<LocalDate> stepEnds = List.of();
  private boolean nearby;
  private double[] lastPrices = {};

  /** Moves on to the next replan's model, keeping whatever it shares with this one. */
  public void load(Model model) {
    Program next = model.program();
    Long2IntOpenHashMap knownColumns = new Long2IntOpenHashMap(working.size());
    knownColumns.defaultReturnValue(Model.NONE);
    for (int i = 0; i < working.size(); i++) {
      int column = working.getInt(i);
      if (idle[column] < IDLE_REPLANS || !program.isBlockColumn(column)) {
        knownColumns.put(program.columnKey(column), column);
      }
    }
    if (glop.isWornOut()) {
      discardSolver();
    }
    int[] nextSlots = none(next.columns());
    int[] nextIdle = new int[next.columns()];
    IntArrayList kept = new IntArrayList();
    for (int column = 0; column < next.columns(); column++) {
      int known = knownColumns.get(next.columnKey(column));
      if (known != Model.NONE) {
        nextSlots[column] = columnSlots[known];
        nextIdle[column] = idle[known] + 1;
        columnSlots[known] = Model.NONE;
      }
      if (known != Model.NONE || !next.isBlockColumn(column)) {
        kept.add(column);
      }
    }
    Arrays.stream(columnSlots).filter(slot -> slot != Model.NONE).forEach(glop::retireColumn);
    carryRows(next, kept);
    program = next;
    columnSlots = nextSlots;
    idle = nextIdle;
    working.clear();
    kept.forEach(this::write);
    List<LocalDate> ends = model.steps().stream().map(Days::last).toList();
    nearby = ends.equals(stepEnds);
    stepEnds = ends;
  }

  /** Keeps the slots and prices of the rows that kept columns touch, and frees the other slots. */
  private void carryRows(Program next, IntArrayList kept) {
    Long2IntOpenHashMap known = new Long2IntOpenHashMap();
    known.defaultReturnValue(Model.NONE);
    for (int row = 0; row < rowSlots.length; row++) {
      if (rowSlots[row] != Model.NONE) {
        known.put(program.rowKey(row), row);
      }
    }
    int[] slots = none(next.rows());
    double[] prices = new double[next.rows()];
    kept.forEach(
        column -> {
          for (int entry = next.start(column); entry < next.end(column); entry++) {
            int row = next.rowOf(entry);
            int old = slots[row] == Model.NONE ? known.remove(next.rowKey(row)) : Model.NONE;
            if (old != Model.NONE) {
              slots[row] = rowSlots[old];
              prices[row] = lastPrices[old];
            }
          }
        });
    known.values().forEach(old -> glop.retireRow(rowSlots[old]));
    rowSlots = slots;
    lastPrices = prices;
  }

  /** The prices of the last solve, for the rows that are still there; null if none is. */
  public double @Nullable [] lastPrices() {
    return Arrays.stream(lastPrices).anyMatch(price -> price != 0) ? lastPrices : null;
  }

  /** Adds a column to the working set, unless it is there. */
  public void add(int column) {
    idle[column] = 0;
    if (columnSlots[column] == Model.NONE) {
      write(column);
    }
  }

  /** How many columns the working set has. */
  public int size() {
    return working.size();
  }

  private void write(int column) {
    int start = program.start(column);
    int[] slots = new int[program.end(column) - start];
    double[] amounts = new double[slots.length];
    for (int i = 0; i < slots.length; i++) {
      int row = program.rowOf(start + i);
      if (rowSlots[row] == Model.NONE) {
        rowSlots[row] = glop.takeRow();
      }
      slots[i] = rowSlots[row];
      amounts[i] = program.amountOf(start + i);
      glop.setRow(slots[i], program.rowLower(row), program.rowUpper(row));
    }
    if (columnSlots[column] == Model.NONE) {
      columnSlots[column] = glop.takeColumn();
    }
    glop.setColumn(columnSlots[column], program.value(column), slots, amounts);
    working.add(column);
  }

  /** The optimum over the working set, or null if there is none or the time runs out. */
  public @Nullable Point solve(Restriction restriction, Watch watch, Duration allowed) {
    Duration deadline = watch.elapsed().plus(allowed);
    MPSolver.ResultStatus status = run(restriction, watch, allowed);
    boolean doubtful =
        status == MPSolver.ResultStatus.ABNORMAL
            || status == MPSolver.ResultStatus.UNBOUNDED
            || (status == MPSolver.ResultStatus.INFEASIBLE && !restriction.hasFloors());
    if (doubtful && watch.elapsed().compareTo(deadline) < 0) {
      // An inherited basis can be too ill-conditioned to finish from.
      int[] columns = working.toIntArray();
      discardSolver();
      Arrays.stream(columns).forEach(this::write);
      status = run(restriction, watch, deadline.minus(watch.elapsed()));
    }
    return status == MPSolver.ResultStatus.OPTIMAL ? read(restriction) : null;
  }

  private MPSolver.ResultStatus run(Restriction restriction, Watch watch, Duration allowed) {
    working.forEach(
        column ->
            glop.setBounds(
                columnSlots[column],
                restriction.floor(column),
                restriction.isClosed(column) ? 0 : program.upper(column)));
    MPSolver.ResultStatus status = glop.solve(watch, allowed, nearby);
    nearby = false;
    return status;
  }

  private Point read(Restriction restriction) {
    double[] quantities = new double[program.columns()];
    working.forEach(
        column -> {
          quantities[column] =
              restriction.isClosed(column) ? 0 : Math.max(0, glop.quantity(columnSlots[column]));
          if (idle[column] > 0 && (quantities[column] > 0 || glop.isBasic(columnSlots[column]))) {
            idle[column] = 0;
          }
        });
    double[] prices = new double[program.rows()];
    for (int row = 0; row < prices.length; row++) {
      if (rowSlots[row] != Model.NONE && !program.isBlockRow(row)) {
        prices[row] = glop.price(rowSlots[row]);
      }
    }
    lastPrices = prices;
    return new Point(quantities, prices, program.objective(quantities));
  }

  private void discardSolver() {
    glop.close();
    glop = new Glop();
    Arrays.fill(rowSlots, Model.NONE);
    Arrays.fill(columnSlots, Model.NONE);
    working.clear();
  }

  private static int[] none(int length) {
    int[] slots = new int[length];
    Arrays.fill(slots, Model.NONE);
    return slots;
  }

  @Override
  public void close() {
    glop.close();
  }
}
