package drave.planner.model;

import drave.season.Route;
import java.time.LocalDate;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A route's terms for one product, as means over each step's days.
 *
 * @param arrivals for each step, the share that arrives in it and in each step after it; null in a
 *     step that the route is not open on every day of
 */
@SuppressWarnings("ArrayRecordComponent") // Read in the innermost loops, and never compared.
record Tariff(double[] costs, double[] hours, double[] @Nullable [] arrivals) {
  private static final double[] AT_ONCE = {1};

  static Tariff of(Route route, String product, Calendar calendar) {
    int steps = calendar.size();
    Tariff tariff = new Tariff(new double[steps], new double[steps], new double[steps][]);
    Route.Rate only = route.rates().size() == 1 ? route.rates().get(0) : null;
    for (int step = 0; step < steps; step++) {
      if (only == null || only.product() != null || only.transitDays() > 0) {
        tariff.average(route, product, calendar, step);
      } else if (only.days().covers(calendar.days(step))) {
        tariff.costs[step] = only.costPerUnit();
        tariff.hours[step] = only.hoursPerUnit();
        tariff.arrivals[step] = AT_ONCE;
      }
    }
    return tariff;
  }

  private void average(Route route, String product, Calendar calendar, int step) {
    double daily = 1.0 / calendar.length(step);
    double[] shares = new double[calendar.size() - step + 1];
    int reached = 0;
    for (LocalDate day : calendar.days(step).each()) {
      Route.Rate rate = route.rateOn(product, day);
      if (rate == null) {
        return;
      }
      costs[step] += daily * rate.costPerUnit();
      hours[step] += daily * rate.hoursPerUnit();
      int later = calendar.stepOf(day.plusDays(rate.transitDays())) - step;
      shares[later] += daily;
      reached = Math.max(reached, later);
    }
    // What arrives after the last step is lost.
    arrivals[step] = Arrays.copyOf(shares, Math.min(reached + 1, calendar.size() - step));
  }
}
