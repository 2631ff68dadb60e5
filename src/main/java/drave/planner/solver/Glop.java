package drave.planner.solver;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One GLOP solver seen as numbered slots for rows and columns, which sends on only what differs.
 *
 * <p>GLOP remembers its basis by position, and only while presolve is off and the number of columns
 * stays the same. So it is given spare columns from the start, and an emptied slot is used again.
 */
final class Glop implements AutoCloseable {
  /** GLOP's defaults ask for more digits than a season's millions of m³ leave it. */
  private static final String TOLERANCES =
      "primal_feasibility_tolerance:1e-7 dual_feasibility_tolerance:1e-7 solution_feasibility_tolerance:1e-4";

  /** How far below breaking even a column is bent, so that it does not tie with the basis. */
  private static final double NUDGE = 0.001;

  private static final int[] NO_ROWS = {};
  private static final double[] NO_AMOUNTS = {};

  private final MPSolver solver;
  private final MPObjective objective;
  private final MPSolverParameters parameters;
  private final List<RowSlot> rows = new ArrayList<>();
  private final List<ColumnSlot> columns = new ArrayList<>();
  private final IntArrayList freeRows = new IntArrayList();
  private final IntArrayList freeColumns = new IntArrayList();
  private final IntArrayList retiredRows = new IntArrayList();
  private final IntArrayList retiredColumns = new IntArrayList();
  private long entries;
  private long clearedEntries;
  private boolean solvedBefore;
  private boolean onlyBoundsChanged;
  private boolean resized;

  private static final class RowSlot {
    final MPConstraint constraint;
    double price;
    double lower;
    double upper;

    RowSlot(MPConstraint constraint) {
      this.constraint = constraint;
    }
  }

  private static final class ColumnSlot {
    final MPVariable variable;
    boolean basic;
    double value;
    double lower;
    double upper;
    int[] rows = NO_ROWS;
    double[] amounts = NO_AMOUNTS;

    ColumnSlot(MPVariable variable) {
      this.variable = variable;
    }
  }

  Glop() {
    Natives.load();
    solver = MPSolver.createSolver("GLOP");
    objective = solver.objective();
    objective.setMaximization();
    parameters = new MPSolverParameters();
    parameters.setIntegerParam(
        MPSolverParameters.IntegerParam.PRESOLVE,
        MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
  }

  int takeRow() {
    if (!freeRows.isEmpty()) {
      return freeRows.popInt();
    }
    rows.add(new RowSlot(solver.makeConstraint(0, 0, "r")));
    return rows.size() - 1;
  }

  int takeColumn() {
    if (freeColumns.isEmpty()) {
      reserve(Math.max(64, columns.size() / 2));
    }

    return freeColumns.popInt();
  }

  private void reserve(int count) {
    resized = true;
    int first = columns.size();
    for (int i = 0; i < count; i++) {
      columns.add(new ColumnSlot(solver.makeNumVar(0, 0, "c")));
      freeColumns.add(first + count - 1 - i);
    }
  }

  /** Gives up a row that no live column uses. Its slot is free after the next solve. */
  void retireRow(int slot) {
    setRow(slot, 0, 0);
    retiredRows.add(slot);
  }

  /** Holds a column at zero. It keeps its place in the basis until the next solve moves it out. */
  void retireColumn(int slot) {
    setBounds(slot, 0, 0);
    if (columns.get(slot).basic) {
      retiredColumns.add(slot);
    } else {
      freeColumn(slot);
    }
  }

  private void freeColumn(int slot) {
    setColumn(slot, 0, NO_ROWS, NO_AMOUNTS);
    columns.get(slot).basic = false;
    freeColumns.add(slot);
  }

  private void freeRetired() {
    retiredColumns.forEach(this::freeColumn);
    retiredColumns.clear();
    retiredRows.forEach(slot -> rows.get(slot).price = 0);
    freeRows.addAll(retiredRows);
    retiredRows.clear();
  }

  /**
   * Makes the inherited basis feasible again. The primal simplex would do that blind to value, and
   * then take thousands of pivots to come back. So the columns' values are bent just enough for the
   * basis to be optimal as it is, and the dual simplex, which keeps it so, does the repair.
   */
  private void repair(Watch watch, Duration allowed) {
    List<ColumnSlot> bent = new ArrayList<>();
    for (ColumnSlot column : columns) {
      double margin = column.value;
      for (int i = 0; i < column.rows.length; i++) {
        margin -= rows.get(column.rows[i]).price * column.amounts[i];
      }
      if (column.basic ? Math.abs(margin) > 1e-9 : margin > 0 && Double.isInfinite(column.upper)) {
        objective.setCoefficient(
            column.variable, column.value - margin - (column.basic ? 0 : NUDGE));
        bent.add(column);
      }
    }
    // On a degenerate program the dual simplex can stall; the primal then finishes the repair.
    run(true, "max_number_of_iterations:" + (100 + rows.size() / 8), watch, allowed);
    bent.forEach(column -> objective.setCoefficient(column.variable, column.value));
  }

  void setRow(int slot, double lower, double upper) {
    RowSlot row = rows.get(slot);
    if (row.lower != lower || row.upper != upper) {
      row.lower = lower;
      row.upper = upper;
      row.constraint.setBounds(lower, upper);
    }
  }

  void setBounds(int slot, double lower, double upper) {
    ColumnSlot column = columns.get(slot);
    if (column.lower != lower || column.upper != upper) {
      column.lower = lower;
      column.upper = upper;
      column.variable.setBounds(lower, upper);
    }
  }

  void setColumn(int slot, double value, int[] rowSlots, double[] amounts) {
    onlyBoundsChanged = false;
    ColumnSlot column = columns.get(slot);
    if (column.value != value) {
      column.value = value;
      objective.setCoefficient(column.variable, value);
    }
    boolean sameRows = Arrays.equals(column.rows, rowSlots);
    if (!sameRows) {
      for (int row : column.rows) {
        if (Arrays.stream(rowSlots).noneMatch(kept -> kept == row)) {
          rows.get(row).constraint.setCoefficient(column.variable, 0);
          clearedEntries++;
        }
      }
      entries += rowSlots.length - column.rows.length;
    }
    for (int i = 0; i < rowSlots.length; i++) {
      if (!sameRows || amounts[i] != column.amounts[i]) {
        rows.get(rowSlots[i]).constraint.setCoefficient(column.variable, amounts[i]);
      }
    }
    column.rows = rowSlots;
    column.amounts = amounts;
  }

  /** OR-Tools keeps every coefficient that was ever set, so in time a fresh solver is cheaper. */
  boolean isWornOut() {
    return clearedEntries > 10_000 + 4 * entries;
  }

  /**
   * Solves from the last basis, if there is one.
   *
   * @param nearby whether the program is a new one, and so like the last that repair will pay
   */
  MPSolver.ResultStatus solve(Watch watch, Duration allowed, boolean nearby) {
    if (!solvedBefore) {
      keepSpareColumns();
    } else if (nearby && !resized) {
      repair(watch, allowed);
    }
    freeRetired();
    MPSolver.ResultStatus status = run(solvedBefore && onlyBoundsChanged, "", watch, allowed);
    if (status == MPSolver.ResultStatus.OPTIMAL && keepSpareColumns()) {
      // New columns and no other change is the one way to grow that GLOP keeps its basis through.
      status = run(false, "", watch, allowed);
    }
    if (status == MPSolver.ResultStatus.OPTIMAL) {
      rows.forEach(row -> row.price = row.constraint.dualValue());
      columns.forEach(
          column ->
              column.basic =
                  column.rows.length > 0
                      && column.variable.basisStatus() == MPSolver.BasisStatus.BASIC);
    }
    solvedBefore = true;
    onlyBoundsChanged = true;
    resized = false;
    return status;
  }

  /** Says whether it had to add some. */
  private boolean keepSpareColumns() {
    int used = columns.size() - freeColumns.size();
    if (4 * freeColumns.size() >= used) {
      return false;
    }
    reserve(used / 2 - freeColumns.size() + 1);
    return true;
  }

  private MPSolver.ResultStatus run(boolean dual, String options, Watch watch, Duration allowed) {
    MPSolverParameters.LpAlgorithmValues algorithm =
        dual
            ? MPSolverParameters.LpAlgorithmValues.DUAL
            : MPSolverParameters.LpAlgorithmValues.PRIMAL;
    parameters.setIntegerParam(MPSolverParameters.IntegerParam.LP_ALGORITHM, algorithm.swigValue());
    // A fresh solver is the last resort, so its answer stands even if imprecise. The checker
    // follows.
    solver.setSolverSpecificParametersAsString(
        TOLERANCES + " change_status_to_imprecise:" + solvedBefore + " " + options);
    return watch.run(solver, parameters, allowed);
  }

  double quantity(int slot) {
    return columns.get(slot).variable.solutionValue();
  }

  boolean isBasic(int slot) {
    return columns.get(slot).basic;
  }

  double price(int slot) {
    return rows.get(slot).price;
  }

  @Override
  public void close() {
    parameters.delete();
    solver.delete();
  }
}
