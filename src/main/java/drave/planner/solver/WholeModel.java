package drave.planner.solver;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariableProto;
import drave.planner.model.Program;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A whole program, with any yes-or-no decisions added, for one of OR-Tools' general solvers. */
public final class WholeModel {
  private final Program program;
  private final MPModelProto.Builder model = MPModelProto.newBuilder().setMaximize(true);

  /** The general solvers. Only SCIP can be interrupted; GLOP takes no yes-or-no decision. */
  public enum Engine {
    SCIP,
    CBC,
    GLOP
  }

  /**
   * What a solver reached.
   *
   * @param quantities null if it found no solution
   * @param bound infinite if it proved none
   * @param finished false if the time ran out first
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Result(double @Nullable [] quantities, double bound, boolean finished) {}

  /** A row being written. */
  public static final class Terms {
    private final MPConstraintProto.Builder row;

    private Terms(MPConstraintProto.Builder row) {
      this.row = row;
    }

    public Terms plus(double amount, int... columns) {
      for (int column : columns) {
        row.addVarIndex(column).addCoefficient(amount);
      }
      return this;
    }
  }

  /** The program under a restriction, with no column above a ceiling. */
  public WholeModel(Program program, Restriction restriction, double ceiling) {
    this.program = program;
    model.setObjectiveOffset(program.constant());
    Terms[] rows = new Terms[program.rows()];
    Arrays.setAll(rows, row -> addRow(program.rowLower(row), program.rowUpper(row)));
    for (int column = 0; column < program.columns(); column++) {
      model.addVariable(
          MPVariableProto.newBuilder()
              .setLowerBound(0)
              .setUpperBound(
                  restriction.isClosed(column) ? 0 : Math.min(ceiling, program.upper(column)))
              .setObjectiveCoefficient(program.value(column)));
      for (int entry = program.start(column); entry < program.end(column); entry++) {
        rows[program.rowOf(entry)].plus(program.amountOf(entry), column);
      }
    }
  }

  public int addYesOrNo() {
    model.addVariable(
        MPVariableProto.newBuilder().setLowerBound(0).setUpperBound(1).setIsInteger(true));
    return model.getVariableCount() - 1;
  }

  public Terms addRow(double lower, double upper) {
    return new Terms(model.addConstraintBuilder().setLowerBound(lower).setUpperBound(upper));
  }

  /** Suggests a value; the solver completes the rest of the solution. */
  public void hint(int column, double quantity) {
    model.getSolutionHintBuilder().addVarIndex(column).addVarValue(quantity);
  }

  /** Solves to a relative gap, or until the watch's time is up. */
  public Result solve(Engine engine, double gap, Watch watch) {
    Natives.load();
    MPSolver solver = MPSolver.createSolver(engine.name());
    MPSolverParameters parameters = new MPSolverParameters();
    try {
      String refusal = solver.loadModelFromProto(model.build());
      if (!refusal.isEmpty()) {
        throw new SolveException("the solver refused the model: " + refusal);
      }
      if (engine != Engine.GLOP) {
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, gap);
      }
      if (engine == Engine.SCIP) {
        // Left on, SCIP takes Ctrl-C away from the JVM.
        solver.setSolverSpecificParametersAsString("misc/catchctrlc = FALSE");
      }

      return read(solver, watch.run(solver, parameters, watch.left()));
    } finally {
      parameters.delete();
      solver.delete();
      Natives.returnFreedMemory();
    }
  }

  private Result read(MPSolver solver, MPSolver.ResultStatus status) {
    boolean finished = status == MPSolver.ResultStatus.OPTIMAL;
    if (!finished && status != MPSolver.ResultStatus.FEASIBLE) {
      return new Result(null, Program.INFINITY, false);
    }
    MPSolutionResponse response = solver.createSolutionResponseProto();
    double[] quantities = new double[program.columns()];
    Arrays.setAll(quantities, column -> Math.max(0, response.getVariableValue(column)));
    double bound =
        solver.isMip()
            ? solver.objective().bestBound()
            : finished ? response.getObjectiveValue() : Program.INFINITY;
    return new Result(quantities, bound, finished);
  }
}
