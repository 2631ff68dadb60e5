package drave.planner.solver;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** One solve's clock, and the way for another thread to stop it. */
public final class Watch {
  private final long started = System.nanoTime();
  private final Duration limit;
  private boolean interrupted;
  private @Nullable MPSolver running;

  public Watch(Duration limit) {
    this.limit = limit;
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - started);
  }

  /** Negative once the limit has passed. */
  public Duration left() {
    return limit.minus(elapsed());
  }

  /** Whether this share of the time allowed has passed. */
  public boolean isPast(double share) {
    return elapsed().toMillis() >= share * limit.toMillis();
  }

  /** Makes the solve fail soon. Any thread may call it. */
  public synchronized void interrupt() {
    interrupted = true;
    if (running != null) {
      running.interruptSolve();
    }
  }

  /** Runs a solver for at most this long. */
  MPSolver.ResultStatus run(MPSolver solver, MPSolverParameters parameters, Duration allowed) {
    watch(solver);
    try {
      solver.setTimeLimit(Math.max(1, allowed.toMillis()));
      return solver.solve(parameters);
    } finally {
      watch(null);
    }
  }

  private synchronized void watch(@Nullable MPSolver solver) {
    running = interrupted ? null : solver;
    if (interrupted) {
      throw new SolveException("the solve was interrupted");
    }
  }
}
