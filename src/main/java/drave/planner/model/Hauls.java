package drave.planner.model;

import static java.util.Objects.requireNonNull;

import drave.season.Flow;
import drave.season.Route;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Hauling: a column for each route, lot that its destination accepts, and step that it is open. */
record Hauls(Draft draft, Lots lots, Limits limits, Steadiness steadiness) {
  /** A limit on a lane, and which of the lot's products it measures. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Measure(Gauge gauge, double[] shares) {}

  void write(Route route) {
    Flow flow = Flow.haul(route.from(), route.to(), route.mode().id(), null);
    List<Gauge> gauges = limits.on(flow);
    Set<String> named = new HashSet<>();
    route.rates().forEach(rate -> named.add(rate.product()));
    Map<String, Tariff> tariffs = new HashMap<>();
    for (Lot lot : lots.at(route.from())) {
      if (!accepts(route.to(), lot)) {
        continue;
      }
      Tariff[] byProduct = new Tariff[lot.products.length];
      for (int i = 0; i < byProduct.length; i++) {
        byProduct[i] =
            tariffs.computeIfAbsent(
                named.contains(lot.products[i]) ? lot.products[i] : "",
                product -> Tariff.of(route, product, draft.calendar()));
      }
      List<Measure> measures = new ArrayList<>();
      for (Gauge gauge : gauges) {
        double[] shares = new double[byProduct.length];
        Arrays.setAll(
            shares, i -> limits.measures(gauge, flow, lot.products[i]) ? lot.shares[i] : 0);
        measures.add(new Measure(gauge, shares));
      }
      write(new Lane(lot, route, draft.calendar().noColumns()), byProduct, measures);
    }
  }

  private boolean accepts(String site, Lot lot) {
    for (String product : lot.products) {
      if (!draft.season().accepts(site, product)) {
        return false;
      }
    }
    return true;
  }

  private void write(Lane lane, Tariff[] tariffs, List<Measure> measures) {
    Lot lot = lane.lot();
    Route route = lane.route();
    Lot[] received = new Lot[tariffs.length];
    Arrays.setAll(received, i -> lots.at(route.to(), lot.products[i]));
    boolean firm = steadiness.covers(lot);
    List<Steadiness.Tie> ties = steadiness.tiesOf(lane.work());
    long name = draft.names().of("haul", route.from(), route.to(), route.mode().id(), lot.name);
    for (int step = 0; step < lane.columns().length; step++) {
      if (isOpen(tariffs, step)) {
        lane.columns()[step] =
            draft
                .program()
                .addColumn(draft.calendar().key(name, step), 0, Program.INFINITY, lot.atBlock());
        move(lot, received, tariffs, step);
        count(measures, tariffs, step);
        if (firm) {
          steadiness.charge(ties, step);
        }
      }
    }
    lot.lanes.add(lane);
  }

  private static boolean isOpen(Tariff[] tariffs, int step) {
    for (Tariff tariff : tariffs) {
      if (tariff.arrivals()[step] == null) {
        return false;
      }
    }
    return true;
  }

  private void move(Lot lot, Lot[] received, Tariff[] tariffs, int step) {
    Program program = draft.program();
    program.add(lot.row(step), -1);
    double cost = 0;
    for (int i = 0; i < tariffs.length; i++) {
      cost += lot.shares[i] * tariffs[i].costs()[step];
      double[] arrivals = requireNonNull(tariffs[i].arrivals()[step]);
      for (int later = 0; later < arrivals.length; later++) {
        program.add(received[i].row(step + later), lot.shares[i] * arrivals[later]);
      }
    }
    program.addValue(-cost);
  }

  private static void count(List<Measure> measures, Tariff[] tariffs, int step) {
    for (Measure measure : measures) {
      boolean inHours = measure.gauge.limit.resource() != null;
      double amount = 0;
      for (int i = 0; i < tariffs.length; i++) {
        amount += measure.shares[i] * (inHours ? tariffs[i].hours()[step] : 1);
      }
      measure.gauge.count(step, amount);
    }
  }
}
