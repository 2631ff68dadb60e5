package drave.replanning;

import drave.event.Event;
import drave.json.EventJson;
import drave.season.Spelling;
import java.nio.charset.StandardCharsets;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/**
 * The events of one request, on their way to the journal in batches. If it fails part-way, some may
 * be in; sending all of them again is safe. For one thread.
 */
public final class Submission implements AutoCloseable {
  private static final int BATCH = 2_000;

  private final String season;
  private final String by;
  private final Log log;
  private final InstantSource clock;
  private final Meters meters;
  private final java.util.function.LongUnaryOperator positionOnceApplied;
  private final String request = UUID.randomUUID().toString();
  private final Admission.Tally tally = new Admission.Tally();
  private final Runnable stopCounting;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Output> rejections = new ArrayList<>();
  private long offset = -1;

  Submission(
      SeasonState state, String by, Replica replica, Log log, InstantSource clock, Meters meters) {
    this.season = state.id();
    this.by = by;
    this.log = log;
    this.clock = clock;
    this.meters = meters;
    this.positionOnceApplied = last -> Desk.awaitOffset(replica, season, last).position;
    this.stopCounting = replica.count(request, tally);
  }

  /** Adds an event, unless it is another season's. {@code via} says where it is in the request. */
  public void add(String via, Event event) {
    byte[] json = EventJson.write(event);
    if (event.season().equals(season)) {
      entries.add(new Entry.Received(new String(json, StandardCharsets.UTF_8), via, by, request));
      flushIfFull();
    } else {
      String reason =
          "its subject is "
              + Spelling.quote(event.season())
              + ", and it was sent to "
              + Spelling.quote(season);
      reject(via, new Taken(Taken.Outcome.REJECTED, event.source(), event.id(), reason), json);
    }
  }

  /** Notes something that could not be taken, for the answer and for drave.rejected. */
  public void reject(String via, Taken why, byte[] original) {
    tally.add(via, why);
    meters.event(Taken.Outcome.REJECTED);
    rejections.add(
        new Rejection(season, why.reason(), false, via, original).output(clock.instant()));
    flushIfFull();
  }

  /** Returns once everything is durable, and this instance's reads show it. */
  public Admission finish() {
    flush();
    return tally.admission(positionOnceApplied.applyAsLong(offset));
  }

  private void flushIfFull() {
    if (entries.size() + rejections.size() >= BATCH) {
      flush();
    }
  }

  private void flush() {
    if (!entries.isEmpty()) {
      offset = log.append(season, List.copyOf(entries));
      entries.clear();
    }
    if (!rejections.isEmpty()) {
      log.publish(List.copyOf(rejections));
      rejections.clear();
    }
  }

  @Override
  public void close() {
    stopCounting.run();
  }
}
