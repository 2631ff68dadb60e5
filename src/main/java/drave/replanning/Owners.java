package drave.replanning;

import drave.season.Spelling;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs a {@link Replanner}, on a thread of its own, for each season that this instance owns. */
public final class Owners implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Owners.class);
  private static final long TICK_MS = 100;
  private static final long AFTER_A_FAULT_MS = 5_000;

  private final Replica replica;
  private final Replanner.Setup setup;
  private final Map<SeasonState, Shift> shifts = new ConcurrentHashMap<>();
  private boolean closed;

  /** While {@code backlog} says that events are waiting to be read, they have not settled. */
  public Owners(
      String instance,
      Replica replica,
      Log log,
      InstantSource clock,
      Pace pace,
      Meters meters,
      BooleanSupplier backlog) {
    this.replica = replica;
    this.setup =
        new Replanner.Setup(instance, log, clock, pace, SolverThread::new, meters, backlog);
    replica.onChange(
        state -> {
          Shift shift = shifts.get(state);
          if (shift != null) {
            shift.signal.release();
          }
        });
  }

  /** Starts and stops replanners, without waiting, to match the seasons that are now ours. */
  public synchronized void own(Predicate<String> isOurs) {
    Set<SeasonState> ours =
        replica.seasons().stream()
            .filter(state -> !closed && state.damage().isEmpty() && isOurs.test(state.id()))
            .collect(Collectors.toSet());
    shifts.forEach(
        (state, shift) -> {
          if (!ours.contains(state)) {
            shift.stop();
          }
        });
    shifts.keySet().retainAll(ours);
    ours.forEach(state -> shifts.computeIfAbsent(state, Shift::new));
  }

  /** Lets each replanner finish the commit that it is in. */
  @Override
  public synchronized void close() {
    closed = true;
    List<Shift> ending = List.copyOf(shifts.values());
    own(season -> false);
    long deadline = System.nanoTime() + Duration.ofSeconds(5).toNanos();
    try {
      for (Shift shift : ending) {
        TimeUnit.NANOSECONDS.timedJoin(shift.thread, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private final class Shift {
    private final Semaphore signal = new Semaphore(0);
    private final Thread thread;
    private volatile boolean stopped;

    Shift(SeasonState state) {
      thread = new Thread(() -> run(state), "drave-replanner");
      thread.setDaemon(true);
      thread.start();
    }

    void stop() {
      stopped = true;
      signal.release();
    }

    private void run(SeasonState state) {
      try {
        while (!stopped) {
          try (var replanner = new Replanner(state, setup, signal::release)) {
            while (!stopped) {
              replanner.step();
              boolean unused = signal.tryAcquire(TICK_MS, TimeUnit.MILLISECONDS);
              signal.drainPermits();
            }
            replanner.resign();
          } catch (RuntimeException | VirtualMachineError e) {
            LOG.error("{}: the replanner failed, and starts over", Spelling.quote(state.id()), e);
            Thread.sleep(AFTER_A_FAULT_MS);
          }
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
