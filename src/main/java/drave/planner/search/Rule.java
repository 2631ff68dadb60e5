package drave.planner.search;

import drave.planner.solver.Point;
import drave.planner.solver.Restriction;
import drave.planner.solver.WholeModel;
import org.jspecify.annotations.Nullable;

/** A rule that no linear program can hold, and that is enforced by closing columns. */
sealed interface Rule permits Quota, Truckloads {
  boolean holds(Point point);

  /** Restricts the columns so that the rule holds in the way that it does in this solution. */
  void freeze(Point point, Restriction restriction);

  /** Every column that it may restrict. */
  int[] columns();

  /** States the rule exactly, with yes-or-no decisions hinted from a solution. */
  void writeTo(WholeModel whole, @Nullable Point hint);
}
