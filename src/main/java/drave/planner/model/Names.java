package drave.planner.model;

import drave.season.Days;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongUnaryOperator;

/**
 * Gives rows and columns keys that hold from one replan to the next. A step is known by its last
 * day, so the first step keeps its keys as it shrinks.
 */
public final class Names {
  /** The bits of a key that tell its step. */
  static final long STEP = 0xFFFFFFFFL;

  private final Object2IntOpenHashMap<List<Object>> numbers = new Object2IntOpenHashMap<>();

  /** The key of something that has no step, and the base of the keys of something that has. */
  long of(Object... parts) {
    return (long) numbers.computeIfAbsent(List.of(parts), absent -> numbers.size()) << Integer.SIZE;
  }

  /**
   * Turns the key of something in any step into its key in the one of these that has its last day.
   */
  public static LongUnaryOperator inSteps(List<Days> steps) {
    long[] lastDays = steps.stream().mapToLong(step -> step.last().toEpochDay() & STEP).toArray();
    return key -> {
      int found = -1 - Arrays.binarySearch(lastDays, key & STEP);
      return (key & STEP) == 0 || found < 0 || found == lastDays.length
          ? key
          : (key & ~STEP) | lastDays[found];
    };
  }
}
