package drave.simulation;

import drave.season.Limit;
import drave.season.Season;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * How a whole season turned out, by the plan's own measure of value.
 *
 * @param guarantees the total minimums on hauls or sales
 * @param guaranteeShortfall what is missing from them, in their own units
 * @param idleMillHours what the mills fell short of their minimum rates on a resource, breakdowns
 *     included
 * @param penalties what each limit that was missed cost
 */
public record Score(
    double net,
    double penalty,
    int guarantees,
    int guaranteesMet,
    double guaranteeShortfall,
    double idleMillHours,
    SortedMap<String, Double> penalties) {
  /** A guarantee missed by less than this share of it is met. */
  private static final double NEAR_ENOUGH = 0.001;

  /** From each limit's shortfall, summed over the season. */
  public static Score of(
      Season season, double net, double penalty, Map<String, Double> shortfalls) {
    int guarantees = 0;
    int met = 0;
    double missing = 0;
    double idleHours = 0;
    SortedMap<String, Double> penalties = new TreeMap<>();
    for (Limit limit : season.limits().values()) {
      Double min = limit.min();
      double shortfall = shortfalls.getOrDefault(limit.id(), 0.0);
      if (shortfall * limit.penalty() >= 1) {
        penalties.put(limit.id(), shortfall * limit.penalty());
      }
      if (min != null
          && limit.isTotal()
          && (limit.activity() == Limit.Activity.HAUL || limit.activity() == Limit.Activity.SALE)) {
        guarantees++;
        met += shortfall <= NEAR_ENOUGH * min ? 1 : 0;
        missing += shortfall;
      } else if (limit.isRate()
          && limit.activity() == Limit.Activity.PROCESS
          && limit.resource() != null) {
        idleHours += shortfall;
      }
    }
    return new Score(
        net,
        penalty,
        guarantees,
        met,
        missing,
        idleHours,
        Collections.unmodifiableSortedMap(penalties));
  }

  public double objective() {
    return net - penalty;
  }
}
