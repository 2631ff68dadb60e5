package drave.planner.search;

import drave.planner.model.Lot;
import drave.planner.model.Stand;
import java.util.List;

/** A block's pile that could go to more new sites than it may; those are the quota's options. */
record Pile(Stand stand, List<Lot> lots, Quota quota) {}
