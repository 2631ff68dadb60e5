package drave.simulation;

import static java.util.Objects.requireNonNull;

import drave.ledger.forest.Mix;
import drave.plan.Plan;
import drave.season.Flow;
import drave.season.Product;
import drave.season.Route;
import drave.season.Settings;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Hauls the planned volumes in truckloads, the lines taking turns and making up lost days. */
final class Trucks {
  /**
   * One kind of load on one route.
   *
   * @param product null for a pile's logs of one length, as they come
   */
  record Line(
      String from,
      String to,
      String mode,
      @Nullable String pile,
      double lengthCm,
      @Nullable String product) {
    /** The same wood, wherever it goes. */
    Line source() {
      return new Line(from, "", "", pile, lengthCm, product);
    }
  }

  private final World world;
  private final Crews crews;
  private final Reporter reporter;
  private final Map<Line, List<String>> productsByLine = new HashMap<>();
  private final Map<List<String>, Set<String>> served = new HashMap<>();
  private Orders<Line> orders = new Orders<>(List.of());

  Trucks(World world, Crews crews, Reporter reporter) {
    this.world = world;
    this.crews = crews;
    this.reporter = reporter;
  }

  void follow(Plan plan) {
    Orders<Line> former = orders;
    orders = new Orders<>(plan.steps());
    for (Plan.Haul haul : plan.hauls()) {
      new TreeMap<>(haul.products())
          .forEach(
              (product, quantity) -> {
                if (world.season.route(haul.from(), haul.to(), haul.mode()) != null
                    && world.season.products().containsKey(product)) {
                  orders.add(
                      line(haul.from(), haul.to(), haul.mode(), product), haul.step(), quantity);
                }
              });
    }
    // Part of a load carries over, or a slow line would never fill a truck between two plans.
    orders
        .lines()
        .forEach(
            (line, order) -> {
              Orders.Order before = former.lines().get(line);
              order.owed =
                  before == null
                      ? 0
                      : Math.max(-payload(line) / 2, Math.min(payload(line) / 2, before.owed));
            });
  }

  Line line(String from, String to, String mode, String product) {
    boolean mixed =
        world.season.settings().loading() == Settings.Loading.MIXED
            && world.season.blocks().containsKey(from);
    return new Line(
        from,
        to,
        mode,
        world.season.pileOf(from, product),
        product(product).lengthCm(),
        mixed ? null : product);
  }

  Map<Line, Orders.Order> orders() {
    return orders.lines();
  }

  /**
   * Whether the pile rule lets this line run, given where its pile has gone and is planned to go.
   */
  boolean keepsThePileRule(Line line) {
    Set<String> sites =
        new HashSet<>(served.getOrDefault(Arrays.asList(line.from, line.pile), Set.of()));
    orders().keySet().stream()
        .filter(other -> other.from.equals(line.from) && Objects.equals(other.pile, line.pile))
        .forEach(other -> sites.add(other.to));
    return sites.contains(line.to)
        || sites.size() < requireNonNull(world.season.blocks().get(line.from)).maxDestinations();
  }

  void startDay(LocalDate day) {
    orders.startDay(day);
  }

  /** Hauls from the blocks, or from the sites. */
  void work(LocalDate day, boolean fromBlocks) {
    Map<Line, Orders.Order> lines = new LinkedHashMap<>(orders.lines());
    lines.keySet().removeIf(line -> world.season.blocks().containsKey(line.from) != fromBlocks);
    takeTurns(lines.keySet(), line -> catchUp(line, requireNonNull(lines.get(line)), day));
  }

  static void takeTurns(Set<Line> lines, Predicate<Line> sendsALoad) {
    Deque<Line> queue = new ArrayDeque<>(lines);
    while (!queue.isEmpty()) {
      Line line = queue.poll();
      if (sendsALoad.test(line)) {
        queue.add(line);
      }
    }
  }

  private boolean catchUp(Line line, Orders.Order order, LocalDate day) {
    // Between sites, a train or a barge may hold weeks of the plan; those leave daily with what is
    // due.
    boolean byTheLoad = world.season.blocks().containsKey(line.from) && order.later > 0;
    if (order.owed < (byTheLoad ? payload(line) / 2 : World.NOTHING)) {
      return false;
    }
    double hauled =
        haul(
            line,
            !isScaled(line)
                ? order.owed
                : byTheLoad ? payload(line) : Math.min(payload(line), order.owed),
            day);
    order.owed -= hauled;
    return hauled > 0;
  }

  /** Sends one load of at most this quantity, and says how much it took. */
  double haul(Line line, double most, LocalDate day) {
    Mix onHand = onHand(line);
    boolean waitsToFill =
        onHand.total() < most
            && crews.stillCutting(line.from)
            && day.isBefore(world.season.days().last());
    Route route = requireNonNull(world.season.route(line.from, line.to, line.mode));
    if (waitsToFill
        || onHand.isEmpty()
        || products(line).stream()
            .anyMatch(product -> onHand.get(product) > 0 && route.rateOn(product, day) == null)) {
      return 0;
    }
    Function<String, Route.Rate> rates = product -> requireNonNull(route.rateOn(product, day));
    Mix shares = onHand.scaledTo(1);
    double[] perUnit =
        world.meter.perUnit(
            shares,
            product -> Flow.haul(line.from, line.to, line.mode, product),
            product -> rates.apply(product).hoursPerUnit());
    double quantity =
        Math.min(Math.min(most, onHand.total()), world.meter.most(perUnit, isScaled(line)));
    if (quantity < World.NOTHING) {
      return 0;
    }
    world.meter.use(perUnit, quantity);
    served
        .computeIfAbsent(Arrays.asList(line.from, line.pile), pile -> new HashSet<>())
        .add(line.to);
    world.stockAt(line.from).add(shares, -quantity);
    shares.forEach(
        (product, share) -> world.earn(-quantity * share * rates.apply(product).costPerUnit()));
    int transitDays =
        products(line).stream()
            .filter(product -> shares.get(product) > 0)
            .mapToInt(product -> rates.apply(product).transitDays())
            .max()
            .orElse(0);
    world.after(
        transitDays, day, () -> unload(line, shares, quantity, day, day.plusDays(transitDays)));
    return quantity;
  }

  private void unload(Line line, Mix shares, double quantity, LocalDate loaded, LocalDate today) {
    world.stockAt(line.to).add(shares, quantity);
    if (isScaled(line)) {
      reporter.ticket(loaded, today, line, quantity);
    }
  }

  /** Whether the plan ships this product from this site at all. */
  boolean ships(String site, String product) {
    return orders.lines().keySet().stream()
        .anyMatch(line -> line.from.equals(site) && product.equals(line.product));
  }

  Mix onHand(Line line) {
    return world.stockAt(line.from).only(products(line));
  }

  List<String> products(Line line) {
    return productsByLine.computeIfAbsent(
        line,
        unused ->
            line.product != null
                ? List.of(line.product)
                : world.season.products().values().stream()
                    .filter(
                        product ->
                            product.lengthCm() == line.lengthCm
                                && Objects.equals(
                                    line.pile, world.season.pileOf(line.from, product.id())))
                    .map(Product::id)
                    .toList());
  }

  /** Logs cross a scale; what mills make goes without a ticket. */
  private boolean isScaled(Line line) {
    return line.product == null
        || line.pile != null
        || product(line.product).kind() == Product.Kind.LOG;
  }

  private Product product(String id) {
    return requireNonNull(world.season.products().get(id));
  }

  double payload(Line line) {
    return requireNonNull(world.season.modes().get(line.mode)).payload();
  }
}
