package drave.cli;

import drave.planner.Progress;
import drave.planner.solver.Natives;
import drave.planner.solver.SolveException;
import drave.wording.Language;
import java.io.PrintWriter;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.jspecify.annotations.Nullable;

/**
 * Says on standard error that a long solve is still going, and how close it is. It has its own
 * clock, since one call to the solver can be silent for many seconds.
 */
final class SolveProgress implements Consumer<Progress>, AutoCloseable {
  private static final int FIRST_AFTER_S = 3;
  private static final int EVERY_S = 5;

  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(
          BasicThreadFactory.builder().namingPattern("progress").daemon(true).build());
  private final long startNanos = System.nanoTime();
  private volatile @Nullable Progress latest;

  /** Also loads the solver, while the caller goes on to read its files. */
  @SuppressWarnings("FutureReturnValueIgnored") // Closing the timer cancels it.
  SolveProgress(PrintWriter err) {
    timer.execute(SolveProgress::loadSolver);
    timer.scheduleWithFixedDelay(() -> report(err), FIRST_AFTER_S, EVERY_S, TimeUnit.SECONDS);
  }

  @Override
  public void accept(Progress progress) {
    latest = progress;
  }

  /** Such as "[ 4.2 s] ", to start a line with. */
  String stamp() {
    return "[" + Language.EN.number((System.nanoTime() - startNanos) / 1e9, 1) + " s] ";
  }

  @Override
  public void close() {
    timer.shutdown();
  }

  private void report(PrintWriter err) {
    Progress progress = latest;
    Double gap = progress == null ? null : progress.gap();
    err.println(
        stamp()
            + (progress == null ? "preparing the plan" : progress.stage())
            + (gap == null || !Double.isFinite(gap)
                ? ""
                : ", within " + Language.EN.percent(gap, 2) + " of the best"));
  }

  private static void loadSolver() {
    try {
      Natives.load();
    } catch (SolveException reportedByThePlanner) {
      // It tries again, and fails with the same message on the command's own thread.
    }
  }
}
