package drave.replanning;

import drave.revision.Decision;
import drave.revision.Review;
import drave.revision.Reviser;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** One instance of the service with no threads: a test says when each of its parts takes a turn. */
final class Instance implements AutoCloseable {
  final Meters meters = new Meters(new SimpleMeterRegistry());
  final Replica replica = new Replica(meters);
  final Desk desk;

  private final MemoryLog log;
  private final Replanner.Setup setup;
  private final Map<String, Replanner> replanners = new TreeMap<>();
  private final List<SteppedSolver> solvers = new ArrayList<>();
  private int next;

  Instance(String name, MemoryLog log, InstantSource clock) {
    this.log = log;
    desk = new Desk(replica, log, clock, meters);
    setup =
        new Replanner.Setup(
            name, log, clock, Pace.DEFAULT, SteppedSolver::new, meters, () -> false);
  }

  void follow(int most) {
    next = log.feed(replica, next, most);
  }

  void follow() {
    follow(Integer.MAX_VALUE);
  }

  /** Acts as the season's owner for one step, whether or not it still is. */
  void step(String season) {
    replica
        .season(season)
        .ifPresent(
            state ->
                replanners
                    .computeIfAbsent(season, id -> new Replanner(state, setup, () -> {}))
                    .step());
  }

  void release(String season) {
    Optional.ofNullable(replanners.remove(season)).ifPresent(Replanner::close);
  }

  void resign() {
    replanners.values().forEach(Replanner::resign);
  }

  boolean isSolving() {
    return solvers.stream().anyMatch(solver -> solver.review != null);
  }

  void finishSolves() {
    solvers.forEach(solver -> solver.end(solver.reviser::review));
  }

  void failSolves(String reason) {
    solvers.forEach(
        solver ->
            solver.end(
                review -> {
                  throw new IllegalStateException(reason);
                }));
  }

  @Override
  public void close() {
    List.copyOf(replanners.keySet()).forEach(this::release);
  }

  /** The real reviser, run when the test says so. */
  private final class SteppedSolver implements Solver {
    final Reviser reviser = new Reviser();
    Review review;
    CompletableFuture<Decision> answer;

    SteppedSolver() {
      solvers.add(this);
    }

    @Override
    public CompletableFuture<Decision> start(Review started) {
      review = started;
      answer = new CompletableFuture<>();
      return answer;
    }

    void end(Function<Review, Decision> how) {
      Review running = review;
      if (running != null) {
        review = null;
        answer.completeAsync(() -> how.apply(running), Runnable::run);
      }
    }

    @Override
    public void close() {
      solvers.remove(this);
    }
  }
}
