package drave.plan.check;

import drave.plan.Opening;
import drave.season.Days;
import drave.season.Flow;
import drave.season.Place;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Follows every product at every place through the steps. No stock may end a step negative. */
final class Balances {
  private final long[] starts;

  /** The opening stock, then each step's change until {@link #settle} makes them levels. */
  private final Map<String, Map<String, double[]>> byPlace = new LinkedHashMap<>();

  Balances(List<Days> steps) {
    starts = new long[steps.size() + 1];
    for (int i = 0; i < steps.size(); i++) {
      starts[i] = steps.get(i).first().toEpochDay();
      starts[i + 1] = steps.get(i).end().toEpochDay();
    }
  }

  void add(String place, String product, int step, double quantity) {
    figures(place, product)[step + 1] += quantity;
  }

  /** Adds a quantity that comes evenly over some days. What comes after the last step is lost. */
  void spread(String place, String product, long firstEpochDay, int days, double quantity) {
    double[] figures = figures(place, product);
    long end = firstEpochDay + days;
    for (int step = 0; step + 1 < starts.length && starts[step] < end; step++) {
      long shared = Math.min(end, starts[step + 1]) - Math.max(firstEpochDay, starts[step]);
      if (shared > 0) {
        figures[step + 1] += quantity * shared / days;
      }
    }
  }

  /** Adds the opening, checks and measures each level, and gives the cost of holding it all. */
  double settle(Walk walk) {
    for (Opening.Stock stock : walk.plan().opening().stock()) {
      add(stock.site(), stock.product(), Stocks.OPENING, stock.quantity());
    }
    for (Opening.Arrival arrival : walk.plan().opening().arrivals()) {
      spread(arrival.site(), arrival.product(), arrival.day().toEpochDay(), 1, arrival.quantity());
    }
    double cost = 0;
    for (var atPlace : byPlace.entrySet()) {
      Place place = walk.season().place(atPlace.getKey());
      LimitRules.Meters meters = walk.limits().on(Flow.stock(atPlace.getKey(), ""));
      for (var stock : atPlace.getValue().entrySet()) {
        double unitDays = accumulate(walk, atPlace.getKey(), stock.getKey(), stock.getValue());
        cost += place == null ? 0 : place.holdingCost() * unitDays;
        meters.addLevels(stock.getKey(), stock.getValue());
      }
    }
    return cost;
  }

  Stocks stocks() {
    return new Stocks(byPlace);
  }

  private double accumulate(Walk walk, String place, String product, double[] figures) {
    double unitDays = 0;
    boolean reported = false;
    for (int step = 0; step + 1 < figures.length; step++) {
      figures[step + 1] += figures[step];
      unitDays += (figures[step] + figures[step + 1]) / 2 * (starts[step + 1] - starts[step]);
      if (!reported && PlanChecker.exceeds(-figures[step + 1], 0)) {
        reported = true;
        walk.fault(
            Fault.Rule.STOCK,
            place,
            step,
            "%s is short of %.2f %s",
            place,
            -figures[step + 1],
            product);
      }
    }
    return unitDays;
  }

  private double[] figures(String place, String product) {
    return byPlace
        .computeIfAbsent(place, id -> new LinkedHashMap<>())
        .computeIfAbsent(product, id -> new double[starts.length]);
  }
}
