package drave.planner.model;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.List;

/**
 * Gives rows and columns keys that hold from one replan to the next. A step is known by its last
 * day, so the first step keeps its keys as it shrinks.
 */
public final class Names {
  private final Object2IntOpenHashMap<List<Object>> numbers = new Object2IntOpenHashMap<>();

  /** The key of something that has no step, and the base of the keys of something that has. */
  long of(Object... parts) {
    return (long) numbers.computeIfAbsent(List.of(parts), absent -> numbers.size()) << Integer.SIZE;
  }
}
