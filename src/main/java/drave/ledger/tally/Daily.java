package drave.ledger.tally;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** A quantity summed by epoch day. */
public sealed class Daily permits Timeline {
  static final double MILLIONTHS = 1e6;

  private long[] byDay = new long[0];
  private long @Nullable [] running;
  private long total;
  private int offset;

  void add(int day, long millionths) {
    if (byDay.length == 0) {
      offset = day;
    }
    if (day < offset) {
      int room = Math.max(offset - day, byDay.length / 2);
      long[] wider = new long[byDay.length + room];
      System.arraycopy(byDay, 0, wider, room, byDay.length);
      byDay = wider;
      offset -= room;
    } else if (day - offset >= byDay.length) {
      byDay = Arrays.copyOf(byDay, Math.max(day - offset + 1, byDay.length * 3 / 2));
    }
    byDay[day - offset] += millionths;
    total += millionths;
    running = null;
  }

  /** The sum up to and including this day. */
  public double through(int day) {
    return millionthsThrough(day) / MILLIONTHS;
  }

  /** The sum over these days, both included. */
  public double over(int firstDay, int lastDay) {
    return lastDay < firstDay
        ? 0
        : (millionthsThrough(lastDay) - millionthsThrough(firstDay - 1L)) / MILLIONTHS;
  }

  public double on(int day) {
    return day < offset || day - offset >= byDay.length ? 0 : byDay[day - offset] / MILLIONTHS;
  }

  /** Visits, in order, the days up to this one whose sum is not zero. */
  public void forEachDay(int through, IntConsumer visitor) {
    for (int i = 0; i < byDay.length && offset + i <= through; i++) {
      if (byDay[i] != 0) {
        visitor.accept(offset + i);
      }
    }
  }

  /** The last day up to this one whose sum is not zero. */
  public @Nullable LocalDate lastDay(int through) {
    for (int i = byDay.length - 1; i >= 0; i--) {
      if (byDay[i] != 0 && offset + i <= through) {
        return LocalDate.ofEpochDay(offset + (long) i);
      }
    }
    return null;
  }

  long millionthsThrough(long day) {
    long index = day - offset;
    if (index < 0 || index >= byDay.length - 1) {
      return index < 0 ? 0 : total;
    }
    if (running == null) {
      running = byDay.clone();
      for (int i = 1; i < running.length; i++) {
        running[i] += running[i - 1];
      }
    }
    return running[(int) index];
  }
}
