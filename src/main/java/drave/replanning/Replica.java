package drave.replanning;

import drave.season.Spelling;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * This instance's copy of every season, whoever owns it. One thread feeds it the journal, through
 * {@link #apply} and {@link #announce}; any thread reads.
 */
public final class Replica {
  private static final Logger LOG = LoggerFactory.getLogger(Replica.class);

  private final Meters meters;
  private final Map<String, SeasonState> states = new ConcurrentHashMap<>();
  private final Map<String, Admission.Tally> tallies = new ConcurrentHashMap<>();
  private final List<Consumer<SeasonState>> listeners = new CopyOnWriteArrayList<>();
  private final Set<SeasonState> touched = new LinkedHashSet<>();
  private volatile boolean complete;

  public Replica(Meters meters) {
    this.meters = meters;
  }

  /** Applies a stored entry. One that cannot be read halts its season, and no other. */
  public void apply(String season, Log.Span span, Decoded stored) {
    SeasonState state = states.computeIfAbsent(season, id -> new SeasonState(id, false));
    touched.add(state);
    if (state.damage().isPresent()) {
      return;
    }
    try {
      // A request that sees its last entry applied must find that entry's outcome in its tally.
      synchronized (state) {
        apply(state, span, stored);
      }
    } catch (RuntimeException e) {
      String reason =
          "the journal entry at offset " + span.last() + " cannot be applied: " + e.getMessage();
      LOG.error("{} is halted: {}", Spelling.quote(season), reason, e);
      state.halt(reason);
    }
  }

  private void apply(SeasonState state, Log.Span span, Decoded stored) {
    Entry entry = stored.entry();
    if (entry instanceof Entry.Archived) {
      // A season that was never loaded is being restored, and its events must not be turned away.
      states.put(state.id(), new SeasonState(state.id(), state.isLoaded() || state.isArchived()));
      return;
    }
    Taken taken = state.apply(span, stored);
    if (taken != null && entry instanceof Entry.Received received) {
      Admission.Tally tally = received.request() == null ? null : tallies.get(received.request());
      if (tally != null) {
        tally.add(received.via(), taken);
      }
      if (complete) {
        meters.event(taken.resent() ? Taken.Outcome.REPEATED : taken.outcome());
      }
    }
  }

  /** Tells listeners and waiting threads of what has been applied since the last call. */
  public void announce() {
    if (!touched.isEmpty()) {
      touched.forEach(state -> listeners.forEach(listener -> listener.accept(state)));
      touched.clear();
      wakeWaiters();
    }
  }

  /** Everything that the journal held at start-up has been applied. */
  public void markComplete() {
    complete = true;
    wakeWaiters();
  }

  public boolean isComplete() {
    return complete;
  }

  /** The listener runs on the journal's thread, and must not block. */
  public void onChange(Consumer<SeasonState> listener) {
    listeners.add(listener);
  }

  /** The season, if it is loaded. */
  public Optional<SeasonState> season(String id) {
    return known(id).filter(SeasonState::isLoaded);
  }

  /** The loaded seasons, by id. */
  public List<SeasonState> seasons() {
    return states.values().stream()
        .filter(SeasonState::isLoaded)
        .sorted(Comparator.comparing(SeasonState::id))
        .toList();
  }

  public boolean isArchived(String id) {
    return known(id).filter(SeasonState::isArchived).isPresent();
  }

  /** Also a season that is archived, halted, or has only events that wait for it. */
  Optional<SeasonState> known(String id) {
    return Optional.ofNullable(states.get(id));
  }

  /** Counts the outcomes of a request's events, until the returned action is run. */
  Runnable count(String request, Admission.Tally tally) {
    tallies.put(request, tally);
    return () -> tallies.remove(request);
  }

  /** Waits for the journal to make the condition true, and says whether it did in time. */
  public synchronized boolean await(BooleanSupplier condition, Duration patience) {
    long deadline = System.nanoTime() + patience.toNanos();
    try {
      while (!condition.getAsBoolean()) {
        long left = deadline - System.nanoTime();
        if (left <= 0) {
          return false;
        }
        TimeUnit.NANOSECONDS.timedWait(this, left);
      }
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private synchronized void wakeWaiters() {
    notifyAll();
  }
}
