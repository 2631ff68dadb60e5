package drave.plan.check;

import drave.plan.Plan;
import drave.season.Days;
import drave.season.Flow;
import drave.season.Route;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A haul takes a route that is open on every day of its step, to a site that accepts it. */
final class HaulRules {
  private static final double LOADS_TOLERANCE = 0.01;

  private final Walk walk;
  private final Map<List<String>, LimitRules.Meters> meters = new HashMap<>();
  private double cost;

  /** Days of a step on which one row of the routes table holds. */
  private record Spell(LocalDate first, int days, Route.Rate rate) {}

  HaulRules(Walk walk) {
    this.walk = walk;
  }

  void check() {
    for (Plan.Haul haul : walk.plan().hauls()) {
      Route route = walk.season().route(haul.from(), haul.to(), haul.mode());
      if (route == null) {
        walk.fault(
            Fault.Rule.ROUTE,
            haul.from(),
            haul.step(),
            "there is no route from %s to %s by %s",
            haul.from(),
            haul.to(),
            haul.mode());
      } else if (walk.usable(haul.from(), haul.step(), haul.loads())) {
        check(haul, route);
      }
    }
  }

  double cost() {
    return cost;
  }

  private void check(Plan.Haul haul, Route route) {
    LimitRules.Meters onRoute =
        meters.computeIfAbsent(
            List.of(haul.from(), haul.to(), haul.mode()),
            key -> walk.limits().on(Flow.haul(haul.from(), haul.to(), haul.mode(), null)));
    double total = 0;
    for (var product : haul.products().entrySet()) {
      total += product.getValue();
      if (walk.usable(haul.from(), haul.step(), product.getValue())) {
        checkProduct(haul, product.getKey());
        carry(haul, route, product.getKey(), product.getValue(), onRoute);
      }
    }
    double loads = total / route.mode().payload();
    if (haul.loads() != 0 && Math.abs(haul.loads() - loads) > LOADS_TOLERANCE + 1e-4 * loads) {
      walk.fault(
          Fault.Rule.LINE,
          haul.from(),
          haul.step(),
          "the haul from %s to %s is %.2f loads, not %.2f",
          haul.from(),
          haul.to(),
          loads,
          haul.loads());
    }
  }

  private void checkProduct(Plan.Haul haul, String product) {
    if (!walk.season().accepts(haul.to(), product)) {
      walk.fault(
          Fault.Rule.ACCEPTANCE,
          haul.to(),
          haul.step(),
          "%s does not accept %s",
          haul.to(),
          product);
    }
    String pile = haul.pile();
    if (pile != null && !pile.equals(walk.season().pileOf(haul.from(), product))) {
      walk.fault(
          Fault.Rule.LINE,
          haul.from(),
          haul.step(),
          "%s is not in pile %s at %s",
          product,
          pile,
          haul.from());
    }
  }

  private void carry(
      Plan.Haul haul, Route route, String product, double quantity, LimitRules.Meters onRoute) {
    Days step = walk.step(haul.step());
    List<Spell> spells = spells(route, product, step);
    if (spells.isEmpty()) {
      walk.fault(
          Fault.Rule.ROUTE,
          haul.from(),
          haul.step(),
          "the route from %s to %s by %s is not open to %s on every day of %s",
          haul.from(),
          haul.to(),
          haul.mode(),
          product,
          step);
      return;
    }
    double hours = 0;
    for (Spell spell : spells) {
      double part = quantity * spell.days() / step.length();
      cost += part * spell.rate().costPerUnit();
      hours += part * spell.rate().hoursPerUnit();
      long firstArrival = spell.first().toEpochDay() + spell.rate().transitDays();
      walk.balances().spread(haul.to(), product, firstArrival, spell.days(), part);
    }
    walk.balances().add(haul.from(), product, haul.step(), -quantity);
    onRoute.add(haul.step(), product, quantity, hours);
  }

  /** Empty if the route is closed to the product on any day of the step. */
  private static List<Spell> spells(Route route, String product, Days step) {
    List<Spell> spells = new ArrayList<>(1);
    for (LocalDate day = step.first(); !day.isAfter(step.last()); ) {
      Route.Rate rate = route.rateOn(product, day);
      if (rate == null) {
        return List.of();
      }
      Days spell = Spells.from(day, step, route.rates());
      spells.add(new Spell(day, spell.length(), rate));
      day = spell.end();
    }
    return spells;
  }
}
