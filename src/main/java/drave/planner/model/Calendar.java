package drave.planner.model;

import drave.season.Days;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;

/** A plan's steps, with the arithmetic of days that every part of the model needs. */
final class Calendar {
  private final List<Days> steps;
  private final int[] lengths;
  private final long[] lastDays;

  Calendar(List<Days> steps) {
    this.steps = steps;
    lengths = steps.stream().mapToInt(Days::length).toArray();
    lastDays = steps.stream().mapToLong(step -> step.last().toEpochDay()).toArray();
  }

  int size() {
    return lengths.length;
  }

  Days days(int step) {
    return steps.get(step);
  }

  /** Zero past the last step. */
  int length(int step) {
    return step < lengths.length ? lengths[step] : 0;
  }

  /** The key of a named thing in one step. */
  long key(long name, int step) {
    return name | (lastDays[step] & Names.STEP);
  }

  /** The step that holds the day; {@link #size} after the last. */
  int stepOf(LocalDate day) {
    int found = Arrays.binarySearch(lastDays, day.toEpochDay());
    return found >= 0 ? found : -found - 1;
  }

  /** The share of what starts evenly in one step that ends in another, this many days later. */
  double share(int step, int delayDays, int laterStep) {
    long last = Math.min(lastDays[step] + delayDays, lastDays[laterStep]);
    long before =
        Math.max(
            lastDays[step] - lengths[step] + delayDays, lastDays[laterStep] - lengths[laterStep]);
    return Math.max(0, last - before) / (double) lengths[step];
  }

  /** A column for each step, none written yet. */
  int[] noColumns() {
    int[] columns = new int[size()];
    Arrays.fill(columns, Model.NONE);
    return columns;
  }
}
