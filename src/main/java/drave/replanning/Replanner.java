package drave.replanning;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import drave.revision.Decision;
import drave.season.Spelling;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The owner of one season: starts solves, and publishes what comes of them. One thread calls {@link
 * #step} again and again.
 *
 * <p>It decides only from a state that has caught up with its own last write. After any doubt about
 * a write it claims the season again, which settles the doubt, and learns the outcome by reading
 * the journal like any other instance. That is why no revision number is used twice.
 */
final class Replanner implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Replanner.class);

  /** Long enough for a deposed owner to learn that it is, before it would claim again. */
  private static final Duration RECLAIM_AFTER = Duration.ofSeconds(3);

  /** A review may solve more than once, and each solve has its own time limit. */
  private static final int LIMITS_PER_REVIEW = 4;

  private static final Duration GRACE = Duration.ofSeconds(60);

  /** What all the replanners of an instance share. */
  record Setup(
      String instance,
      Log log,
      InstantSource clock,
      Pace pace,
      Supplier<Solver> solvers,
      Meters meters,
      BooleanSupplier backlog) {}

  private record Solve(
      Snapshot snapshot, Instant startedAt, CompletableFuture<Decision> decision) {}

  private final SeasonState state;
  private final Setup setup;
  private final Runnable wake;
  private final Schedule schedule;
  private Bulletins bulletins;
  private Log.@Nullable Pen pen;
  private @Nullable Solver solver;
  private @Nullable Solve solve;
  private @Nullable Instant faultAt;
  private long written = -1;

  /** {@code wake} is called from any thread when a solve ends. */
  Replanner(SeasonState state, Setup setup, Runnable wake) {
    this.state = state;
    this.setup = setup;
    this.wake = wake;
    this.schedule = new Schedule(state.id(), setup.pace());
    this.bulletins = new Bulletins(state);
  }

  /** Does the one thing that is due, if any. */
  void step() {
    Instant now = setup.clock().instant();
    Marks marks = state.marks();
    schedule.observe(marks, setup.backlog().getAsBoolean(), now);
    try {
      if (pen == null) {
        claim(now);
      } else if (marks.offset >= written) {
        work(marks, now);
      }
    } catch (LogException e) {
      LOG.warn("{}: cannot publish for now. {}", Spelling.quote(state.id()), e.getMessage());
      dropPen();
      faultAt = setup.clock().instant();
    }
  }

  /** Before an orderly close, so that a solve that is cut short is not taken for a crash. */
  void resign() {
    try {
      if (pen != null && solve != null) {
        commit(new Entry.Abandoned(setup.clock().instant()), List.of());
      }
    } catch (LogException expected) {
      // The next owner has already fenced this one.
    }
  }

  private void claim(Instant now) {
    if (faultAt == null || Schedule.hasPassed(faultAt, RECLAIM_AFTER, now)) {
      pen = setup.log().claim(state.id());
      bulletins = new Bulletins(state);
      commit(new Entry.Claimed(setup.instance()), List.of());
    }
  }

  private void work(Marks marks, Instant now) {
    if (solve != null && solve.decision().isDone()) {
      conclude(solve, marks, now);
    } else if (solve != null && isHung(solve, now)) {
      fail(solve.snapshot().position(), "the solver did not stop at its time limit", now);
    } else if (solve == null && schedule.isDue(marks, state.today(now), now)) {
      begin(marks, now);
    } else {
      bulletins.publishIfDue(marks, now, this::commit);
    }
  }

  private void begin(Marks marks, Instant now) {
    commit(new Entry.Started(now), List.of());
    schedule.begun();
    try {
      Snapshot snapshot = state.snapshot(now);
      if (solver == null) {
        solver = setup.solvers().get();
      }
      solve = new Solve(snapshot, now, solver.start(snapshot.review()));
      var unused = solve.decision().whenComplete((decision, failure) -> wake.run());
    } catch (RuntimeException e) {
      fail(marks.position, e, now);
    }
  }

  private void conclude(Solve ended, Marks marks, Instant now) {
    Snapshot snapshot = ended.snapshot();
    if (snapshot.revision() != marks.revision || snapshot.position() < marks.reviewed) {
      // A commit in doubt went through after all, or another owner came between.
      solve = null;
      return;
    }
    Decision decision;
    Publication publication;
    try {
      decision = ended.decision().join();
      publication = Publication.of(snapshot, decision, now);
    } catch (RuntimeException e) {
      fail(
          snapshot.position(),
          e instanceof CompletionException ? requireNonNullElse(e.getCause(), e) : e,
          now);
      return;
    }
    commit(publication.entry(), publication.outputs());
    solve = null;
    setup.meters().solved(decision, Duration.between(ended.startedAt(), now));
    if (decision instanceof Decision.Publish published) {
      LOG.info(
          "{}: revision {} is in force ({})",
          Spelling.quote(state.id()),
          published.plan().revision(),
          published.revision().reason().code().label());
    }
  }

  private static boolean isHung(Solve running, Instant now) {
    double limitS = running.snapshot().review().season().settings().timeLimitS();
    return Duration.between(running.startedAt(), now).minus(GRACE).toSeconds()
        > LIMITS_PER_REVIEW * limitS;
  }

  private void fail(long position, Throwable cause, Instant now) {
    LOG.debug("The solve failed", cause);
    fail(position, requireNonNullElse(cause.getMessage(), cause.toString()), now);
  }

  /** The solver's warm state goes too, since it may be what is wrong. */
  private void fail(long position, String reason, Instant now) {
    LOG.error(
        "{}: the solve failed, and the plan in force stays: {}",
        Spelling.quote(state.id()),
        reason);
    dropSolver();
    setup.meters().solveFailed();
    commit(new Entry.Failed(position, now, reason), List.of());
  }

  private void commit(Entry entry, List<Output> outputs) {
    written = requireNonNull(pen).commit(entry, outputs);
  }

  private void dropPen() {
    if (pen != null) {
      pen.close();
      pen = null;
    }
  }

  private void dropSolver() {
    solve = null;
    if (solver != null) {
      solver.close();
      solver = null;
    }
  }

  @Override
  public void close() {
    dropSolver();
    dropPen();
  }
}
