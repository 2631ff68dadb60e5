package drave.simulation;

import static java.util.Objects.requireNonNull;

import drave.ledger.forest.Mix;
import drave.plan.Plan;
import drave.season.Flow;
import drave.season.Market;
import drave.season.Product;
import drave.season.Recipe;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Runs the planned processes and sales. A mill that lacks the planned logs works its hours on those
 * it has, makes up the time lost to a breakdown, and sells what the plan has no other use for.
 */
final class MillFloors {
  private record Line(String site, String item) {}

  private final World world;
  private final Trucks trucks;
  private final Map<String, List<Recipe>> logRecipes = new LinkedHashMap<>();
  private final Set<Line> inputs = new HashSet<>();
  private Orders<Line> processing = new Orders<>(List.of());
  private Orders<Line> sales = new Orders<>(List.of());

  MillFloors(World world, Trucks trucks) {
    this.world = world;
    this.trucks = trucks;
    for (Recipe recipe : world.season.recipes()) {
      recipe.inputs().keySet().forEach(product -> inputs.add(new Line(recipe.site(), product)));
      if (takesLogs(recipe)) {
        logRecipes.computeIfAbsent(recipe.site(), site -> new ArrayList<>()).add(recipe);
      }
    }
  }

  void follow(Plan plan) {
    processing = new Orders<>(plan.steps());
    sales = new Orders<>(plan.steps());
    plan.processing().stream()
        .filter(line -> world.season.recipe(line.site(), line.process()) != null)
        .forEach(
            line ->
                processing.add(
                    new Line(line.site(), line.process()), line.step(), line.quantity()));
    plan.sales()
        .forEach(
            line -> sales.add(new Line(line.site(), line.product()), line.step(), line.quantity()));
  }

  void process(LocalDate day) {
    processing.startDay(day);
    Map<String, Double> spareEffort = new HashMap<>();
    processing.lines().forEach((line, order) -> order.owed -= run(recipe(line), order.pace, day));
    processing
        .lines()
        .forEach(
            (line, order) -> {
              Recipe recipe = recipe(line);
              order.owed -= run(recipe, order.owed, day);
              if (takesLogs(recipe) && runsInStock(recipe) < World.NOTHING) {
                spareEffort.merge(line.site, order.owed * effort(recipe), Double::sum);
                order.owed = 0;
              }
            });
    logRecipes.forEach(
        (site, recipes) -> substitute(recipes, spareEffort.getOrDefault(site, 0.0), day));
  }

  private void substitute(List<Recipe> recipes, double spareEffort, LocalDate day) {
    double inStock =
        spareEffort > 0
            ? recipes.stream().mapToDouble(recipe -> runsInStock(recipe) * effort(recipe)).sum()
            : 0;
    if (inStock > 0) {
      recipes.forEach(
          recipe -> run(recipe, runsInStock(recipe) * Math.min(1, spareEffort / inStock), day));
    }
  }

  /** What a run takes of the mill: its resources, or failing those its inputs. */
  private static double effort(Recipe recipe) {
    return (recipe.uses().isEmpty() ? recipe.inputs() : recipe.uses())
        .values().stream().mapToDouble(Double::doubleValue).sum();
  }

  private double run(Recipe recipe, double wanted, LocalDate day) {
    double[] perRun = world.meter.perRun(recipe);
    double runs =
        wanted <= 0
            ? 0
            : Math.min(Math.min(wanted, runsInStock(recipe)), world.meter.most(perRun, false));
    if (runs > 0) {
      Mix stock = world.stockAt(recipe.site());
      world.meter.use(perRun, runs);
      world.earn(-runs * recipe.cost());
      stock.add(Mix.of(recipe.inputs()), -runs);
      world.after(recipe.delayDays(), day, () -> stock.add(Mix.of(recipe.outputs()), runs));
    }
    return runs;
  }

  private double runsInStock(Recipe recipe) {
    Mix stock = world.stockAt(recipe.site());
    return recipe.inputs().entrySet().stream()
        .filter(input -> input.getValue() > 0)
        .mapToDouble(input -> stock.get(input.getKey()) / input.getValue())
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  void sell(LocalDate day) {
    sales.startDay(day);
    for (Market market : world.season.markets()) {
      var line = new Line(market.site(), market.product());
      Orders.Order order = sales.lines().get(line);
      Market.Price price = market.priceOn(day);
      if (price != null) {
        boolean noOtherUse =
            price.perUnit() > 0
                && !isLog(line.item)
                && !inputs.contains(line)
                && !trucks.ships(line.site, line.item);
        boolean heldForLater = order != null && order.pace == 0 && order.later > 0;
        double sold =
            sell(
                line,
                noOtherUse && !heldForLater
                    ? Double.POSITIVE_INFINITY
                    : order == null ? 0 : order.owed,
                price);
        if (order != null) {
          order.owed = Math.max(0, order.owed - sold);
        }
      }
    }
  }

  private double sell(Line line, double wanted, Market.Price price) {
    Mix stock = world.stockAt(line.site);
    double[] perUnit =
        world.meter.perUnit(
            Mix.even(List.of(line.item)), product -> Flow.sale(line.site, product), product -> 0);
    double quantity =
        Math.min(Math.min(wanted, stock.get(line.item)), world.meter.most(perUnit, false));
    world.meter.use(perUnit, quantity);
    world.earn(quantity * price.perUnit());
    stock.add(line.item, -quantity);
    return quantity;
  }

  private Recipe recipe(Line line) {
    return requireNonNull(world.season.recipe(line.site, line.item));
  }

  private boolean takesLogs(Recipe recipe) {
    return recipe.inputs().entrySet().stream()
        .anyMatch(input -> input.getValue() > 0 && isLog(input.getKey()));
  }

  private boolean isLog(String product) {
    return requireNonNull(world.season.products().get(product)).kind() == Product.Kind.LOG;
  }
}
