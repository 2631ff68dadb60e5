package drave.planner.model;

import drave.season.Flow;
import drave.season.Limit;
import drave.season.Season;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The season's limits, and which of them each activity counts toward. */
final class Limits {
  private final Season season;
  private final List<Gauge> gauges = new ArrayList<>();

  /** By activity, then by the site that a limit is confined to, or "" if it is not. */
  private final Map<Limit.Activity, Map<String, List<Gauge>>> index =
      new EnumMap<>(Limit.Activity.class);

  /** What one unit of a column adds to a limit. */
  record Count(Gauge gauge, double amount) {}

  Limits(Draft draft) {
    season = draft.season();
    for (Limit limit : season.limits().values()) {
      Gauge gauge = new Gauge(draft, limit);
      gauges.add(gauge);
      if (gauge.applies() && (limit.min() != null || limit.max() != null)) {
        for (String site : limit.filters().getOrDefault(Limit.Filter.SITE, Set.of(""))) {
          index
              .computeIfAbsent(limit.activity(), activity -> new HashMap<>())
              .computeIfAbsent(site, any -> new ArrayList<>())
              .add(gauge);
        }
      }
    }
  }

  List<Gauge> gauges() {
    return gauges;
  }

  /** The limits that may measure this flow, depending on its product. */
  List<Gauge> on(Flow flow) {
    Map<String, List<Gauge>> bySite = index.getOrDefault(flow.activity(), Map.of());
    List<Gauge> found = new ArrayList<>();
    for (String site : List.of("", flow.site())) {
      for (Gauge gauge : bySite.getOrDefault(site, List.of())) {
        if (season.matchesSomeProduct(gauge.limit, flow)) {
          found.add(gauge);
        }
      }
    }
    return found;
  }

  /** Of the limits {@link #on} a flow, whether this one measures it for this product. */
  boolean measures(Gauge gauge, Flow flow, String product) {
    return !gauge.dependsOnProduct
        || season.matches(
            gauge.limit,
            new Flow(
                flow.activity(),
                flow.site(),
                product,
                null,
                flow.to(),
                flow.mode(),
                flow.pattern(),
                flow.process()));
  }

  /** What one unit of a mix of products adds to each limit on its flow. */
  List<Count> counts(Flow flow, String[] products, double[] shares) {
    List<Count> counts = new ArrayList<>();
    for (Gauge gauge : on(flow)) {
      double amount = 0;
      for (int i = 0; i < products.length; i++) {
        amount += measures(gauge, flow, products[i]) ? shares[i] : 0;
      }
      counts.add(new Count(gauge, amount));
    }
    return counts;
  }

  /** Counts the column being written. */
  static void count(List<Count> counts, int step) {
    for (Count count : counts) {
      count.gauge.count(step, count.amount);
    }
  }
}
