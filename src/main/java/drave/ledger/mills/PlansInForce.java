package drave.ledger.mills;

import drave.plan.Opening;
import drave.plan.Plan;
import drave.season.Days;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the sites were meant to do on each day. Only the part of each plan that was ever in force is
 * kept, so this grows with the days and not with the revisions.
 */
public final class PlansInForce {
  /** One step of a plan: by site, each operation's runs per day. */
  record Step(Days days, Map<String, Map<Operation.Key, Double>> paces) {
    private void add(String site, Operation.Key key, double quantity) {
      paces
          .computeIfAbsent(site, unused -> new LinkedHashMap<>())
          .merge(key, quantity / days.length(), Double::sum);
    }
  }

  private final NavigableMap<LocalDate, Step> byFirstDay = new TreeMap<>();

  /** The plan takes the place of all others from its first day on. */
  public void adopt(Plan plan) {
    List<Step> steps = plan.steps().stream().map(days -> new Step(days, new HashMap<>())).toList();
    plan.processing()
        .forEach(
            line ->
                steps
                    .get(line.step())
                    .add(line.site(), Operation.Key.process(line.process()), line.quantity()));
    plan.sales()
        .forEach(
            line ->
                steps
                    .get(line.step())
                    .add(line.site(), Operation.Key.sale(line.product()), line.quantity()));
    Set<String> blocks =
        plan.opening().standing().stream().map(Opening.Standing::block).collect(Collectors.toSet());
    for (Plan.Haul haul : plan.hauls()) {
      if (!blocks.contains(haul.from())) {
        haul.products()
            .forEach(
                (product, quantity) ->
                    steps
                        .get(haul.step())
                        .add(
                            haul.from(),
                            Operation.Key.shipment(product, haul.to(), haul.mode()),
                            quantity));
      }
    }
    byFirstDay.tailMap(plan.firstDay(), true).clear();
    steps.forEach(step -> byFirstDay.put(step.days().first(), step));
  }

  /** Null if no plan was in force. */
  @Nullable Step on(LocalDate day) {
    Map.Entry<LocalDate, Step> latest = byFirstDay.floorEntry(day);
    return latest != null && latest.getValue().days().contains(day) ? latest.getValue() : null;
  }
}
