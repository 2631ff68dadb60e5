package drave.planner.search;

import drave.planner.model.Lot;
import drave.planner.model.Stand;
import java.util.List;

/** A block's pile that could go to more new sites than it may; those are the quota's options. */
record Pile(Stand stand, List<Lot> lots, Quota quota) {
  /** Its block and its name, which hold from one replan to the next. */
  List<String> key() {
    return List.of(stand.block().id(), lots.get(0).pile());
  }
}
