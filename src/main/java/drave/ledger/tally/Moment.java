package drave.ledger.tally;

import java.time.Instant;
import java.time.LocalDate;

/**
 * An instant together with its day in the season's time zone.
 *
 * @param day an epoch day
 * @param micros since the epoch
 */
public record Moment(int day, long micros) {
  /** The day through which nothing is left out. */
  public static final int EVER = Integer.MAX_VALUE;

  /** Before anything happened. */
  public static final Moment DAWN = endOf(Integer.MIN_VALUE);

  public static Moment endOf(int day) {
    return new Moment(day, Long.MAX_VALUE);
  }

  public static int dayOf(LocalDate date) {
    return Math.toIntExact(date.toEpochDay());
  }

  static long microsOf(Instant time) {
    return time.getEpochSecond() * 1_000_000 + time.getNano() / 1000;
  }

  boolean endsItsDay() {
    return micros == Long.MAX_VALUE;
  }
}
