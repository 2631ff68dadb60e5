package drave.ledger.mills;

import static java.util.Objects.requireNonNull;

import drave.ledger.mills.Operation.Term;
import drave.season.Days;
import drave.season.Flow;
import drave.season.Limit;
import drave.season.Market;
import drave.season.Product;
import drave.season.Recipe;
import drave.season.Route;
import drave.season.Season;
import drave.season.Site;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What each site of a season can do, with products, sites and limits numbered for speed. Immutable.
 */
public final class Operations {
  /** Mills that report sawing report all of it, so a log process without a report did not run. */
  private static final String LOG_USE = "logs";

  /** The most that a site may hold of some products. */
  record Ceiling(Days days, double max, List<Integer> products) {}

  final Season season;
  final List<Product> products;
  final List<Site> sites;
  final List<Limit> limits;
  private final Map<String, Integer> productNumbers = new HashMap<>();
  private final Map<String, Integer> siteNumbers = new HashMap<>();
  private final Map<String, List<Ceiling>> ceilings = new HashMap<>();
  private final Map<String, List<Operation>> bySite = new HashMap<>();
  private final Map<String, Map<Operation.Key, List<Operation>>> byKey = new HashMap<>();

  private final Outlets outlets;

  public Operations(Season season) {
    this.season = season;
    products = List.copyOf(season.products().values());
    sites = List.copyOf(season.sites().values());
    limits =
        season.limits().values().stream()
            .filter(limit -> limit.isTotal() || (limit.isRate() && limit.max() != null))
            .toList();
    products.forEach(product -> productNumbers.put(product.id(), productNumbers.size()));
    sites.forEach(site -> siteNumbers.put(site.id(), siteNumbers.size()));
    season.limits().values().forEach(this::addCeilings);
    season.recipes().forEach(this::addProcess);
    season.markets().forEach(this::addSale);
    season.routes().stream()
        .filter(route -> siteNumbers.containsKey(route.from()))
        .sorted(Comparator.comparingDouble(route -> route.rates().get(0).costPerUnit()))
        .forEach(this::addShipments);
    outlets = new Outlets(sites.stream().map(site -> at(site.id())).toList());
  }

  int productNumber(String product) {
    return requireNonNull(productNumbers.get(product));
  }

  /** Processes, then sales, then shipments from the cheapest up. */
  List<Operation> at(String site) {
    return bySite.getOrDefault(site, List.of());
  }

  /**
   * A shipment has one operation for each row of its route, of which at most one is open on a day.
   */
  List<Operation> at(String site, Operation.Key key) {
    return byKey.getOrDefault(site, Map.of()).getOrDefault(key, List.of());
  }

  /**
   * What a site may be presumed to do though no plan told it to. It keeps the logs that it can
   * process, and ships only toward a buyer or a user.
   */
  List<Operation> unprompted(String site) {
    int from = siteNumber(site);
    return at(site).stream()
        .filter(operation -> !givesUpOwnLogs(from, operation))
        .filter(
            operation ->
                operation.key().kind() != Operation.Kind.SHIPMENT
                    || outlets.leadsOn(from, operation))
        .toList();
  }

  private boolean givesUpOwnLogs(int site, Operation operation) {
    return operation.key().kind() != Operation.Kind.PROCESS
        && operation.inputs().stream()
            .anyMatch(input -> isLog(input.number()) && outlets.processes(site, input.number()));
  }

  List<Ceiling> ceilings(String site) {
    return ceilings.getOrDefault(site, List.of());
  }

  static String saleOf(String product) {
    return "sale " + product;
  }

  static String shipmentOf(String product) {
    return "shipment " + product;
  }

  private void addCeilings(Limit limit) {
    Double max = limit.max();
    for (Site site : sites) {
      if (max != null && season.matchesSomeProduct(limit, Flow.stock(site.id(), ""))) {
        List<Integer> held =
            IntStream.range(0, products.size())
                .filter(
                    number ->
                        season.matches(limit, Flow.stock(site.id(), products.get(number).id())))
                .boxed()
                .toList();
        ceilings
            .computeIfAbsent(site.id(), unused -> new ArrayList<>())
            .add(new Ceiling(limit.days(), max, held));
      }
    }
  }

  private void addProcess(Recipe recipe) {
    List<Term> inputs = terms(recipe.inputs());
    boolean takesLogs = inputs.stream().anyMatch(input -> isLog(input.number()));
    add(
        recipe.site(),
        new Operation(
            at(recipe.site()).size(),
            Operation.Key.process(recipe.process()),
            takesLogs ? LOG_USE : "process " + recipe.process(),
            inputs,
            terms(recipe.outputs()),
            siteNumber(recipe.site()),
            recipe.delayDays(),
            measures(
                limit ->
                    limit.activity() == Limit.Activity.PROCESS ? season.measure(limit, recipe) : 0),
            day -> true));
  }

  private void addSale(Market market) {
    Flow flow = Flow.sale(market.site(), market.product());
    add(
        market.site(),
        new Operation(
            at(market.site()).size(),
            Operation.Key.sale(market.product()),
            saleOf(market.product()),
            terms(Map.of(market.product(), 1.0)),
            List.of(),
            siteNumber(market.site()),
            0,
            measures(limit -> season.matches(limit, flow) ? 1 : 0),
            day -> market.priceOn(day) != null));
  }

  /**
   * Logs that a site only passes on are never presumed shipped: the scale that receives them says
   * so.
   */
  private void addShipments(Route route) {
    Set<Integer> made = new HashSet<>();
    at(route.from()).stream()
        .filter(operation -> operation.key().kind() == Operation.Kind.PROCESS)
        .forEach(process -> process.outputs().forEach(output -> made.add(output.number())));
    for (int number = 0; number < products.size(); number++) {
      String product = products.get(number).id();
      if ((made.contains(number) || !isLog(number)) && season.accepts(route.to(), product)) {
        route.rates().stream()
            .filter(rate -> rate.product() == null || product.equals(rate.product()))
            .forEach(rate -> addShipment(route, product, rate));
      }
    }
  }

  private void addShipment(Route route, String product, Route.Rate rate) {
    Flow flow = Flow.haul(route.from(), route.to(), route.mode().id(), product);
    List<Term> load = terms(Map.of(product, 1.0));
    add(
        route.from(),
        new Operation(
            at(route.from()).size(),
            Operation.Key.shipment(product, route.to(), route.mode().id()),
            shipmentOf(product),
            load,
            load,
            siteNumber(route.to()),
            rate.transitDays(),
            measures(
                limit ->
                    !season.matches(limit, flow)
                        ? 0
                        : limit.resource() == null ? 1 : rate.hoursPerUnit()),
            day -> rate.equals(route.rateOn(product, day))));
  }

  private void add(String site, Operation operation) {
    bySite.computeIfAbsent(site, unused -> new ArrayList<>()).add(operation);
    byKey
        .computeIfAbsent(site, unused -> new HashMap<>())
        .computeIfAbsent(operation.key(), unused -> new ArrayList<>())
        .add(operation);
  }

  boolean isLog(int product) {
    return products.get(product).kind() == Product.Kind.LOG;
  }

  private int siteNumber(String site) {
    return requireNonNull(siteNumbers.get(site));
  }

  private List<Term> terms(Map<String, Double> quantities) {
    return quantities.entrySet().stream()
        .filter(line -> line.getValue() > 0)
        .map(line -> new Term(productNumber(line.getKey()), line.getValue()))
        .toList();
  }

  private List<Term> measures(ToDoubleFunction<Limit> perRun) {
    return IntStream.range(0, limits.size())
        .mapToObj(number -> new Term(number, perRun.applyAsDouble(limits.get(number))))
        .filter(term -> term.perRun() > 0)
        .toList();
  }
}
