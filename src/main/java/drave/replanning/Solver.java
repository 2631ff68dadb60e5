package drave.replanning;

import drave.revision.Decision;
import drave.revision.Review;
import java.util.concurrent.CompletableFuture;

/** Where a season's solves run: the seam for a thread, and in tests for one that hangs or dies. */
public interface Solver extends AutoCloseable {
  /** Returns at once. It is called again only after the last solve has ended. */
  CompletableFuture<Decision> start(Review review);

  /** Gives up on any running solve, without waiting for it. */
  @Override
  void close();
}
