package drave.planner.solver;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import drave.planner.model.Program;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * One solve of a {@link Compact} program by GLOP, from that program's basis.
 *
 * <p>OR-Tools gives Java no way to set a basis, but GLOP starts from the statuses that its last
 * solve left, by position. So it first solves a trivial program of the same size, whose only
 * optimum has the wanted statuses, and is then given the real coefficients.
 */
final class Glop implements AutoCloseable {
  /** GLOP's defaults ask for more digits than a season's millions of m³ leave it. */
  private static final String TOLERANCES =
      "primal_feasibility_tolerance:1e-7 dual_feasibility_tolerance:1e-7 solution_feasibility_tolerance:1e-4 ";

  /** A column is bent one to two times this far below breaking even, so that none tie. */
  private static final double NUDGE = 0.001;

  /** A smaller margin is rounding, and within the tolerance above. */
  private static final double LEAST_MARGIN = 1e-7;

  private final Compact compact;
  private final Watch watch;
  private final Duration deadline;
  private final MPSolver solver;
  private final MPSolverParameters parameters;
  private final MPObjective objective;
  private final List<MPConstraint> rows = new ArrayList<>();
  private final List<MPVariable> columns = new ArrayList<>();
  private boolean warm;

  Glop(Compact compact, Watch watch, Duration allowed) {
    this.compact = compact;
    this.watch = watch;
    deadline = watch.elapsed().plus(allowed);
    Natives.load();
    solver = MPSolver.createSolver("GLOP");
    objective = solver.objective();
    objective.setMaximization();
    parameters = new MPSolverParameters();
    parameters.setIntegerParam(
        MPSolverParameters.IntegerParam.PRESOLVE,
        MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
  }

  /**
   * Solves the program and, if that succeeds, leaves the answer in it.
   *
   * @param infeasible whether the basis may have ceased to be feasible
   */
  MPSolver.ResultStatus solve(boolean infeasible) {
    compact.rows.forEach(
        row -> rows.add(solver.makeConstraint(-Program.INFINITY, Program.INFINITY, "r")));
    compact.columns.forEach(column -> columns.add(solver.makeNumVar(0, Program.INFINITY, "c")));
    warm = compact.columns.stream().anyMatch(column -> column.status == Status.BASIC);
    if (warm) {
      setBasis();
    }
    write();
    MPSolver.ResultStatus status = warm && infeasible ? repair() : run(false, "");
    if (status == MPSolver.ResultStatus.OPTIMAL) {
      read();
    }
    return status;
  }

  /** Pairs each basic column with a tight row, which only that column can fill. */
  private void setBasis() {
    List<MPVariable> basic = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      switch (compact.columns.get(i).status) {
        case BASIC -> basic.add(columns.get(i));
        case AT_UPPER -> columns.get(i).setBounds(-Program.INFINITY, 0);
        case AT_LOWER -> {}
      }
    }
    List<MPConstraint> tight = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Compact.Row row = compact.rows.get(i);
      if (row.status != Status.BASIC) {
        tighten(rows.get(i), row, basic.get(tight.size()));
        tight.add(rows.get(i));
      }
    }
    for (int i = 0; i < tight.size(); i++) {
      tight.get(i).setCoefficient(basic.get(i), 1);
    }
    run(false, "");
    objective.clear();
    objective.setMaximization();
    for (int i = 0; i < tight.size(); i++) {
      tight.get(i).setCoefficient(basic.get(i), 0);
    }
  }

  private void tighten(MPConstraint constraint, Compact.Row row, MPVariable filler) {
    if (row.lower == row.upper || Double.isInfinite(row.upper - row.lower)) {
      constraint.setBounds(1, 1);
    } else {
      constraint.setBounds(1, 2);
      objective.setCoefficient(filler, row.status == Status.AT_UPPER ? 1 : -1);
    }
  }

  private void write() {
    for (int i = 0; i < rows.size(); i++) {
      rows.get(i).setBounds(compact.rows.get(i).lower, compact.rows.get(i).upper);
    }
    for (int i = 0; i < columns.size(); i++) {
      Compact.Column column = compact.columns.get(i);
      MPVariable variable = columns.get(i);
      variable.setBounds(column.lower, column.upper);
      objective.setCoefficient(variable, column.terms.value());
      for (int k = 0; k < column.terms.rows().length; k++) {
        rows.get(column.terms.rows()[k]).setCoefficient(variable, column.terms.amounts()[k]);
      }
    }
  }

  /**
   * Makes the basis feasible again. The primal simplex would do that blind to value, and then take
   * thousands of pivots to come back. So the columns' values are bent just enough for the basis to
   * be optimal as it is, the dual simplex does the repair, and the primal undoes the bending.
   */
  private MPSolver.ResultStatus repair() {
    IntArrayList bent = new IntArrayList();
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < columns.size(); i++) {
      Compact.Column column = compact.columns.get(i);
      double margin = compact.margin(column.terms);
      boolean basic = column.status == Status.BASIC;
      if (basic
          ? Math.abs(margin) > LEAST_MARGIN
          : margin > LEAST_MARGIN && Double.isInfinite(column.upper)) {
        objective.setCoefficient(
            columns.get(i),
            column.terms.value() - margin - (basic ? 0 : NUDGE * random.nextDouble(1, 2)));
        bent.add(i);
      }
    }
    // On a degenerate program the dual simplex can stall; the primal then finishes the repair.
    MPSolver.ResultStatus status = run(true, "max_number_of_iterations:" + (100 + rows.size()));
    if (status == MPSolver.ResultStatus.INFEASIBLE
        || (status == MPSolver.ResultStatus.OPTIMAL && bent.isEmpty())) {
      return status;
    }
    bent.forEach(
        i -> objective.setCoefficient(columns.get(i), compact.columns.get(i).terms.value()));
    return run(false, "");
  }

  private MPSolver.ResultStatus run(boolean dual, String options) {
    MPSolverParameters.LpAlgorithmValues algorithm =
        dual
            ? MPSolverParameters.LpAlgorithmValues.DUAL
            : MPSolverParameters.LpAlgorithmValues.PRIMAL;
    parameters.setIntegerParam(MPSolverParameters.IntegerParam.LP_ALGORITHM, algorithm.swigValue());
    // A cold solve is the last resort, so its answer stands even if imprecise. The checker follows.
    solver.setSolverSpecificParametersAsString(
        TOLERANCES + "change_status_to_imprecise:" + warm + " " + options);
    return watch.run(solver, parameters, deadline.minus(watch.elapsed()));
  }

  private void read() {
    for (int i = 0; i < rows.size(); i++) {
      compact.rows.get(i).status = statusOf(rows.get(i).basisStatus());
      compact.rows.get(i).price = rows.get(i).dualValue();
    }
    for (int i = 0; i < columns.size(); i++) {
      compact.columns.get(i).status = statusOf(columns.get(i).basisStatus());
      compact.columns.get(i).quantity = columns.get(i).solutionValue();
    }
  }

  private static Status statusOf(MPSolver.BasisStatus status) {
    return switch (status) {
      case BASIC -> Status.BASIC;
      case AT_UPPER_BOUND -> Status.AT_UPPER;
      case AT_LOWER_BOUND, FIXED_VALUE, FREE -> Status.AT_LOWER;
    };
  }

  @Override
  public void close() {
    parameters.delete();
    solver.delete();
  }
}
