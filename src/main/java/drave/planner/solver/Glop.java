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

  private static final int[] NO_ROWS = {};
  private static final double[] NO_AMOUNTS = {};

  private final MPSolver solver;
  private final MPObjective objective;
  private final MPSolverParameters parameters;
  private final List<RowSlot> rows = new ArrayList<>();
  private final List<ColumnSlot> columns = new ArrayList<>();
  private final IntArrayList freeRows = new IntArrayList();
  private final IntArrayList freeColumns = new IntArrayList();
  private long entries;
  private long clearedEntries;
  private boolean solvedBefore;
  private boolean grown;

  private static final class RowSlot {
    final MPConstraint constraint;
    double lower;
    double upper;

    RowSlot(MPConstraint constraint) {
      this.constraint = constraint;
    }
  }

  private static final class ColumnSlot {
    final MPVariable variable;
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
    solver = MPSolver.createSolver(System.getProperty("lp", "GLOP"));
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
    grown = true;
    return freeColumns.popInt();
  }

  private void reserve(int count) {
    int first = columns.size();
    for (int i = 0; i < count; i++) {
      columns.add(new ColumnSlot(solver.makeNumVar(0, 0, "c")));
      freeColumns.add(first + count - 1 - i);
    }
  }

  /** Frees a row that no column uses any more. */
  void freeRow(int slot) {
    setRow(slot, 0, 0);
    freeRows.add(slot);
  }

  void freeColumn(int slot) {
    setColumn(slot, 0, NO_ROWS, NO_AMOUNTS);
    setBounds(slot, 0, 0);
    freeColumns.add(slot);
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

  MPSolver.ResultStatus solve(Watch watch, Duration allowed, boolean reloaded) {
    if (!solvedBefore) {
      reserve(Math.max(0, columns.size() - 2 * freeColumns.size()));
    }
    String kind = !solvedBefore ? "cold" : reloaded ? "reload" : grown ? "grown" : "bounds";
    String text =
        System.getProperty(kind, kind.equals("bounds") ? "use_dual_simplex:true" : "")
            + " "
            + TOLERANCES
            + " change_status_to_imprecise:"
            + solvedBefore
            + " "
            + System.getProperty("all", "");
    boolean dual = text.contains("use_dual_simplex:true");
    parameters.setIntegerParam(
        MPSolverParameters.IntegerParam.LP_ALGORITHM,
        (dual
                ? MPSolverParameters.LpAlgorithmValues.DUAL
                : MPSolverParameters.LpAlgorithmValues.PRIMAL)
            .swigValue());
    solver.setSolverSpecificParametersAsString(text);
    if (Boolean.getBoolean("log")) solver.enableOutput();
    long t = System.nanoTime();
    long c = java.lang.management.ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    MPSolver.ResultStatus status = watch.run(solver, parameters, allowed);
    if (Boolean.getBoolean("trace"))
      System.err.printf(
          "  %s %s rows %d/%d cols %d/%d nnz %d it %d %.1f ms cpu %.1f%n",
          kind,
          status,
          rows.size() - freeRows.size(),
          rows.size(),
          columns.size() - freeColumns.size(),
          columns.size(),
          entries,
          solver.iterations(),
          (System.nanoTime() - t) / 1e6,
          (java.lang.management.ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - c)
              / 1e6);
    solvedBefore = true;
    grown = false;
    return status;
  }

  double quantity(int slot) {
    return columns.get(slot).variable.solutionValue();
  }

  boolean isBasic(int slot) {
    return columns.get(slot).variable.basisStatus() == MPSolver.BasisStatus.BASIC;
  }

  double price(int slot) {
    return rows.get(slot).constraint.dualValue();
  }

  @Override
  public void close() {
    parameters.delete();
    solver.delete();
  }
}
