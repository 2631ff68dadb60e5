package drave.ledger;

import drave.event.Event;
import drave.ledger.tally.FactReading;
import drave.ledger.tally.Tallies;
import drave.ledger.tally.Unexplained;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The standing versions as one season reads them: tallied, or pending. */
final class Fold {
  private final Tallies tallies = new Tallies();
  private final Map<Event, String> pending = new HashMap<>();
  private final NavigableMap<LocalDate, Integer> eventsByDay = new TreeMap<>();
  private FactReading reading;

  Fold(FactReading reading) {
    this.reading = reading;
  }

  /** Why a standing event cannot be counted, or null if it can. */
  static @Nullable String whyPending(FactReading reading, Event event) {
    try {
      if (!Versions.isVoid(event)) {
        reading.read(event);
      }
      return null;
    } catch (Unexplained e) {
      return e.reason();
    }
  }

  /** Counts an event that has come to stand, or says why it is pending. */
  @Nullable String put(Event event) {
    date(event, 1);
    String reason = tally(event, 1);
    if (reason != null) {
      pending.put(event, reason);
    }
    return reason;
  }

  /** Takes back the very object that was put. */
  void withdraw(Event event) {
    date(event, -1);
    if (pending.remove(event) == null) {
      tally(event, -1);
    }
  }

  /**
   * Moves on to a reading that agrees on all that is tallied, and tries the pending events again.
   */
  void continueWith(FactReading next) {
    reading = next;
    for (Event event : List.copyOf(pending.keySet())) {
      withdraw(event);
      put(event);
    }
  }

  private @Nullable String tally(Event event, int sign) {
    try {
      if (!Versions.isVoid(event)) {
        tallies.add(reading.season(), event, reading.read(event), sign);
      }
      return null;
    } catch (Unexplained e) {
      return e.reason();
    }
  }

  private void date(Event event, int sign) {
    LocalDate day = reading.credibleDay(event.time());
    if (day != null) {
      eventsByDay.merge(day, sign, (count, change) -> count + change == 0 ? null : count + change);
    }
  }

  Tallies tallies() {
    return tallies;
  }

  /** Each with its reason, in no order. */
  Map<Event, String> pending() {
    return pending;
  }

  /** The day of the latest standing event up to this day. */
  @Nullable LocalDate latestDay(LocalDate through) {
    return eventsByDay.floorKey(through);
  }
}
