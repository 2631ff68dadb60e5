package drave.planner.solver;

import static java.util.Objects.requireNonNull;

import com.google.ortools.linearsolver.MPSolver;
import drave.planner.model.Model;
import drave.planner.model.Names;
import drave.planner.model.Program;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The linear program that outlives each replan: a working set of columns and their basis, which
 * each solve starts from. One thread.
 */
public final class LivingLp {
  /** Per unit: a better outlet that gains less than this is the solver's rounding. */
  private static final double LEAST_GAIN = 1e-6;

  private WorkingSet set = new WorkingSet(new Program(Program.Size.UNKNOWN));
  private @Nullable Model model;
  private double[] lastPrices = {};

  /** Null until the program that is loaded has been solved. */
  private @Nullable Point last;

  /** Moves on to the next replan's model, keeping whatever it shares with this one. */
  public void load(Model next) {
    WorkingSet old = set;
    set = new WorkingSet(next.program());
    set.inherit(old, Names.inSteps(model == null ? List.of() : model.steps()));
    model = next;
    lastPrices = set.settledPrices();
    last = null;
  }

  /** One to {@link #load} another model into, from this one's basis, while this one keeps it. */
  public LivingLp fork() {
    LivingLp fork = new LivingLp();
    fork.set = set;
    fork.model = model;
    return fork;
  }

  /** The prices of the last solve, for the rows that are still there; null if none is. */
  public double @Nullable [] lastPrices() {
    return set.hasBasis() ? lastPrices : null;
  }

  /** Adds a column to the working set, unless it is there. */
  public void add(int column) {
    set.add(column);
  }

  /** Adds the sites' columns that would pay at the last prices. */
  public void addOutlets() {
    for (int row = 0; row < lastPrices.length; row++) {
      if (set.rowStatus[row] != null
          && set.outlets.isLoose(row)
          && lastPrices[row] < set.prices[row] - LEAST_GAIN) {
        set.add(set.outlets.best(row));
      }
    }
  }

  /** How many columns the working set has. */
  public int size() {
    return set.size();
  }

  /** The optimum over the working set, or null if there is none or the time runs out. */
  public @Nullable Point solve(Restriction restriction, Watch watch, Duration allowed) {
    Duration deadline = watch.elapsed().plus(allowed);
    boolean warm = set.hasBasis();
    Folding folding = new Folding(set, restriction);
    MPSolver.ResultStatus status;
    try (Glop glop = new Glop(folding.compact, watch, allowed)) {
      status = glop.solve(last == null || !restriction.allows(last));
    }
    if (status == MPSolver.ResultStatus.OPTIMAL) {
      double[] quantities = folding.unfold();
      lastPrices = set.settledPrices();
      last = Point.of(requireNonNull(model), quantities, lastPrices);
      return last;
    }
    boolean doubtful =
        status == MPSolver.ResultStatus.ABNORMAL
            || status == MPSolver.ResultStatus.UNBOUNDED
            || (status == MPSolver.ResultStatus.INFEASIBLE && !restriction.hasFloors());
    if (doubtful && warm && watch.elapsed().compareTo(deadline) < 0) {
      // An inherited basis can be too ill-conditioned to finish from.
      set.forgetBasis();
      return solve(restriction, watch, deadline.minus(watch.elapsed()));
    }
    return null;
  }
}
