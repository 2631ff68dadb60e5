package drave.plan.check;

import drave.plan.Plan;
import drave.season.Days;
import drave.season.Flow;
import drave.season.Market;
import drave.season.Product;
import drave.season.Recipe;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Processes follow their recipes, and sales need a market on every day of their step. */
final class MillRules {
  private final Walk walk;
  private final Map<List<String>, LimitRules.Meters> meters = new HashMap<>();
  private final Map<Product.Kind, Double> sales = new EnumMap<>(Product.Kind.class);
  private double processingCost;

  MillRules(Walk walk) {
    this.walk = walk;
  }

  void check() {
    for (Plan.Processing line : walk.plan().processing()) {
      if (walk.usable(line.site(), line.step(), line.quantity())) {
        check(line);
      }
    }
    for (Plan.Sale line : walk.plan().sales()) {
      if (walk.usable(line.site(), line.step(), line.quantity())) {
        check(line);
      }
    }
  }

  double sales(Product.Kind kind) {
    return sales.getOrDefault(kind, 0.0);
  }

  double processingCost() {
    return processingCost;
  }

  private void check(Plan.Processing line) {
    Recipe recipe = walk.season().recipe(line.site(), line.process());
    if (recipe == null) {
      walk.fault(
          Fault.Rule.LINE,
          line.site(),
          line.step(),
          "%s has no process %s",
          line.site(),
          line.process());
      return;
    }
    double runs = line.quantity();
    Days step = walk.step(line.step());
    processingCost += runs * recipe.cost();
    for (var input : recipe.inputs().entrySet()) {
      walk.balances().add(line.site(), input.getKey(), line.step(), -runs * input.getValue());
    }
    long firstReady = step.first().toEpochDay() + recipe.delayDays();
    for (var output : recipe.outputs().entrySet()) {
      walk.balances()
          .spread(
              line.site(), output.getKey(), firstReady, step.length(), runs * output.getValue());
    }
    meters
        .computeIfAbsent(
            List.of(line.site(), line.process()),
            key -> walk.limits().on(Flow.process(line.site(), line.process(), null)))
        .addRuns(line.step(), recipe, runs);
  }

  private void check(Plan.Sale line) {
    Product product = walk.season().products().get(line.product());
    Double price =
        meanPrice(walk.season().market(line.site(), line.product()), walk.step(line.step()));
    if (product == null || price == null) {
      walk.fault(
          Fault.Rule.MARKET,
          line.site(),
          line.step(),
          "%s has no market for %s on every day of %s",
          line.site(),
          line.product(),
          walk.step(line.step()));
      return;
    }
    sales.put(product.kind(), sales(product.kind()) + line.quantity() * price);
    walk.balances().add(line.site(), line.product(), line.step(), -line.quantity());
    walk.limits()
        .on(Flow.sale(line.site(), line.product()))
        .add(line.step(), line.product(), line.quantity(), 0);
  }

  private static @Nullable Double meanPrice(@Nullable Market market, Days step) {
    double sum = 0;
    for (LocalDate day = step.first(); !day.isAfter(step.last()); ) {
      Market.Price price = market == null ? null : market.priceOn(day);
      if (market == null || price == null) {
        return null;
      }
      Days spell = Spells.from(day, step, market.prices());
      sum += price.perUnit() * spell.length();
      day = spell.end();
    }
    return sum / step.length();
  }
}
