package drave.season;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;

/**
 * A season's settings, with defaults filled in.
 *
 * @param horizon step lengths in days, the last one repeating
 * @param maxDestinationsPerPile {@link #NO_LIMIT} if not set
 * @param changeCost per m³ of departure from the plan in force, inside the firm days
 * @param minGain what a new plan must gain over the one in force, as a share of its value
 * @param maxOpenBlocks {@link #NO_LIMIT} if not set
 * @param silentDays how long a scale may say nothing, while loads are planned, without a warning
 */
public record Settings(
    String id,
    String name,
    Days days,
    ZoneId timeZone,
    String currency,
    Loading loading,
    int maxDestinationsPerPile,
    List<Integer> horizon,
    Clock clock,
    double gap,
    double timeLimitS,
    boolean learning,
    int firmDays,
    double changeCost,
    double minGain,
    int maxOpenBlocks,
    boolean wholeLoads,
    int silentDays) {
  public static final int NO_LIMIT = Integer.MAX_VALUE;

  /** What a truck at a block takes: a pile's logs as they come, or one product. */
  public enum Loading {
    MIXED,
    BY_PRODUCT
  }

  /** What says which day it is: the calendar, or the latest event. */
  public enum Clock {
    WALL,
    EVENTS
  }

  public LocalDate dayOf(Instant time) {
    return LocalDate.ofInstant(time, timeZone);
  }
}
