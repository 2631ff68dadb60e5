package drave.ledger.tally;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/** A quantity by day that can also be cut at an instant, as a count cuts the day it is made on. */
public final class Timeline extends Daily {
  private final Int2ObjectOpenHashMap<Movements> movements = new Int2ObjectOpenHashMap<>(2);

  void add(Moment when, long millionths) {
    add(when.day(), millionths);
    movements.computeIfAbsent(when.day(), day -> new Movements()).add(when.micros(), millionths);
  }

  /** What moved after the first moment, up to and at the second. */
  public double between(Moment after, Moment until) {
    return (upTo(until) - upTo(after)) / MILLIONTHS;
  }

  private long upTo(Moment moment) {
    if (moment.endsItsDay()) {
      return millionthsThrough(moment.day());
    }
    Movements sameDay = movements.get(moment.day());
    return millionthsThrough(moment.day() - 1L)
        + (sameDay == null ? 0 : sameDay.upTo(moment.micros()));
  }

  /**
   * One day's movements. It keeps its last answer current, as the same count asks again and again.
   */
  private static final class Movements {
    private final LongArrayList timesAndAmounts = new LongArrayList(2);
    private long askedMicros = Long.MIN_VALUE;
    private long answer;

    void add(long micros, long millionths) {
      timesAndAmounts.add(micros);
      timesAndAmounts.add(millionths);
      answer += micros <= askedMicros ? millionths : 0;
    }

    long upTo(long micros) {
      if (micros != askedMicros) {
        askedMicros = micros;
        answer = 0;
        for (int i = 0; i < timesAndAmounts.size(); i += 2) {
          answer += timesAndAmounts.getLong(i) <= micros ? timesAndAmounts.getLong(i + 1) : 0;
        }
      }
      return answer;
    }
  }
}
