package drave.planner.model;

import drave.plan.Work;
import drave.season.Route;

/** One lot on one route, with its column in each step or {@link Model#NONE} where it is closed. */
@SuppressWarnings("ArrayRecordComponent") // Read in the innermost loops, and never compared.
public record Lane(Lot lot, Route route, int[] columns) {
  public Work work() {
    return new Work(route.from(), route.to(), route.mode().id(), lot.pile);
  }
}
