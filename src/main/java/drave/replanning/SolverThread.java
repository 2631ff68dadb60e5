package drave.replanning;

import drave.revision.Decision;
import drave.revision.Review;
import drave.revision.Reviser;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;

/**
 * One season's solves, on a thread of their own that keeps the planner warm. A solve that ignores
 * its interruption is left behind with its thread, and holds up nothing else.
 */
final class SolverThread implements Solver {
  private final Reviser reviser = new Reviser();
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(
          BasicThreadFactory.builder().namingPattern("drave-solver").daemon(true).build());

  @Override
  public CompletableFuture<Decision> start(Review review) {
    return CompletableFuture.supplyAsync(() -> reviser.review(review), thread);
  }

  @Override
  public void close() {
    reviser.interrupt();

    thread.shutdown();
  }
}
