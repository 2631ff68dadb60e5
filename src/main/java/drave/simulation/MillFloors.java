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
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Runs the planned processes and sales. A mill that lacks the planned logs works its hours on those
 * it has, makes up the time lost to a breakdown, and sells what the plan has no other use for.
 */
final class MillFloors {
  /** Of the days lost for want of logs. */
  private static final int DRY_DAYS_MADE_UP = 7;

  private record Line(String site, String item) {}

  private final World world;
  private final Trucks trucks;
  private final Map<String, List<Recipe>> logRecipes = new LinkedHashMap<>();
  private final Set<Line> inputs = new HashSet<>();
  private final Map<String, Double> effortOwed = new HashMap<>();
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
    effortOwed.clear();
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

  /**
   * Catching up comes last, or it would take the hours that a kiln or a planer shares with the saw.
   */
  void process(LocalDate day) {
    processing.startDay(day);
    logRecipes.forEach(
        (site, recipes) ->
            effortOwed.merge(site, workOff(plannedEffort(recipes), recipes, day), Double::sum));
    processing
        .lines()
        .forEach(
            (line, order) ->
                order.owed -= takesLogs(recipe(line)) ? 0 : run(recipe(line), order.owed, day));
    logRecipes.forEach(
        (site, recipes) -> {
          double owed = workOff(effortOwed.getOrDefault(site, 0.0), recipes, day);
          boolean hasLogs =
              recipes.stream().anyMatch(recipe -> runsInStock(recipe) > World.NOTHING);
          effortOwed.put(
              site, hasLogs ? owed : Math.min(owed, DRY_DAYS_MADE_UP * plannedEffort(recipes)));
        });
  }

  private double plannedEffort(List<Recipe> recipes) {
    return recipes.stream().mapToDouble(recipe -> order(recipe).pace * effort(recipe)).sum();
  }

  /** Spends this effort on the logs that are due, then on any, and says how much is left. */
  private double workOff(double effort, List<Recipe> recipes, LocalDate day) {
    double left = effort - spread(effort, recipes, recipe -> order(recipe).owed, day);
    return Math.max(0, left - spread(left, recipes, recipe -> Double.POSITIVE_INFINITY, day));
  }

  /**
   * Shares out at most this effort in proportion to what is wanted and in stock, and says how much
   * it used.
   */
  private double spread(
      double effort, List<Recipe> recipes, ToDoubleFunction<Recipe> wanted, LocalDate day) {
    double[] runs =
        recipes.stream()
            .mapToDouble(
                recipe -> Math.max(0, Math.min(wanted.applyAsDouble(recipe), runsInStock(recipe))))
            .toArray();
    double possible =
        IntStream.range(0, runs.length).mapToDouble(i -> runs[i] * effort(recipes.get(i))).sum();
    double used = 0;
    for (int i = 0; i < runs.length && possible > 0; i++) {
      double done = run(recipes.get(i), runs[i] * Math.min(1, effort / possible), day);
      order(recipes.get(i)).owed -= done;
      used += done * effort(recipes.get(i));
    }
    return used;
  }

  private Orders.Order order(Recipe recipe) {
    return processing.of(new Line(recipe.site(), recipe.process()));
  }

  /** What a run takes of the mill: its resources, or failing those its inputs. */
  private static double effort(Recipe recipe) {
    return (recipe.uses().isEmpty() ? recipe.inputs() : recipe.uses())
        .values().stream().mapToDouble(Double::doubleValue).sum();
  }

  private double run(Recipe recipe, double wanted, LocalDate day) {
    if (day.plusDays(recipe.delayDays()).isAfter(world.season.days().last())) {
      return 0;
    }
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
        boolean kept =
            day.isBefore(world.season.days().last())
                && (inputs.contains(line) || trucks.ships(line.site, line.item));
        boolean noOtherUse = price.perUnit() > 0 && !isLog(line.item) && !kept;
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
