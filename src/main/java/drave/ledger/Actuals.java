package drave.ledger;

import static java.util.Objects.requireNonNullElse;

import drave.ledger.forest.BlockState;
import drave.ledger.forest.Forest;
import drave.ledger.forest.Mix;
import drave.ledger.forest.Roadside;
import drave.ledger.mills.Splits;
import drave.ledger.tally.Daily;
import drave.ledger.tally.Lane;
import drave.ledger.tally.Moment;
import drave.ledger.tally.PlaceTally;
import drave.ledger.tally.Tallies;
import drave.ledger.tally.Traffic;
import drave.season.Block;
import drave.season.Flow;
import drave.season.Limit;
import drave.season.Route;
import drave.season.Season;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What reports and tickets have used of each total limit, inside its days. Presumed work is not
 * here.
 */
final class Actuals {
  private final Season season;
  private final Tallies tallies;
  private final Forest forest;
  private final Splits splits;
  private final int today;

  Actuals(Season season, Tallies tallies, Forest forest, Splits splits, LocalDate today) {
    this.season = season;
    this.tallies = tallies;
    this.forest = forest;
    this.splits = splits;
    this.today = Moment.dayOf(today);
  }

  Map<String, Double> byTotalLimit() {
    Map<String, Double> done = new LinkedHashMap<>();
    for (Limit limit : season.limits().values()) {
      if (limit.isTotal()) {
        done.put(
            limit.id(),
            of(
                limit,
                Moment.dayOf(limit.days().first()),
                Math.min(today, Moment.dayOf(limit.days().last()))));
      }
    }
    return done;
  }

  private double of(Limit limit, int first, int last) {
    if (last < first) {
      return 0;
    }
    return switch (limit.activity()) {
      case HARVEST ->
          forest.blocks().stream().mapToDouble(block -> harvested(limit, block, first, last)).sum();
      case HAUL ->
          splits.byTraffic().entrySet().stream()
              .mapToDouble(lane -> hauled(limit, lane.getKey(), lane.getValue(), first, last))
              .sum();
      case PROCESS ->
          season.recipes().stream()
              .mapToDouble(
                  recipe ->
                      reported(
                          tallies.at(recipe.site()).runs().get(recipe.process()),
                          first,
                          last,
                          () -> season.measure(limit, recipe)))
              .sum();
      case SALE ->
          season.sites().keySet().stream()
              .mapToDouble(site -> sold(limit, site, first, last))
              .sum();
      case STOCK -> 0;
    };
  }

  /**
   * Wood cut before the season opened came off its blocks all the same, so it counts from the first
   * day.
   */
  private double harvested(Limit limit, BlockState state, int first, int last) {
    String block = state.block().id();
    boolean fromTheStart = !limit.days().first().isAfter(season.days().first());
    double volumeM3 = 0;
    for (PlaceTally.Reports reports : state.tally().reports()) {
      if (season.matchesSomeProduct(limit, Flow.harvest(block, reports.pattern(), null))) {
        for (Map.Entry<String, Daily> product : reports.volumesM3().entrySet()) {
          if (season.matches(limit, Flow.harvest(block, reports.pattern(), product.getKey()))) {
            volumeM3 +=
                fromTheStart
                    ? product.getValue().through(last)
                    : product.getValue().over(first, last);
          }
        }
      }
    }
    for (Roadside pile : state.piles()) {
      double share =
          share(
              state.unreported(pile.pile()),
              product ->
                  season.matches(
                      limit, Flow.harvest(block, likelyPattern(state, product), product)));
      if (share > 0) {
        volumeM3 +=
            share
                * (pile.revealedM3(last, today)
                    - (fromTheStart ? 0 : pile.revealedM3(first - 1, today)));
      }
    }
    return volumeM3;
  }

  /** The pattern under which most of the product was reported, else the first that yields it. */
  private @Nullable String likelyPattern(BlockState state, String product) {
    String likeliest =
        state.block().patterns().values().stream()
            .filter(pattern -> pattern.yields().containsKey(product))
            .map(Block.Pattern::name)
            .findFirst()
            .orElse(null);
    double mostM3 = 0;
    for (PlaceTally.Reports reports : state.tally().reports()) {
      Daily volumes = reports.volumesM3().get(product);
      if (volumes != null && volumes.through(today) > mostM3) {
        mostM3 = volumes.through(today);
        likeliest = reports.pattern();
      }
    }
    return likeliest;
  }

  private double hauled(Limit limit, Traffic traffic, Mix shares, int first, int last) {
    Lane lane = traffic.lane();
    boolean needsRoute = limit.resource() != null || limit.filters().containsKey(Limit.Filter.MODE);
    String mode = lane.mode() == null && needsRoute ? firstMode(lane) : lane.mode();
    if (!season.matchesSomeProduct(limit, Flow.haul(lane.from(), lane.to(), mode, null))) {
      return 0;
    }
    Predicate<String> counts =
        product ->
            season.matches(
                limit, Flow.haul(lane.from(), lane.to(), mode, product).inPile(lane.pile()));
    if (limit.resource() == null) {
      return share(shares, counts) * traffic.scaled().over(first, last);
    }
    Route route = mode == null ? null : season.route(lane.from(), lane.to(), mode);
    var hours = new Mix();
    shares.forEach(
        (product, share) -> {
          if (route != null && counts.test(product)) {
            traffic
                .scaled()
                .forEachDay(
                    last,
                    day ->
                        hours.add(
                            product,
                            day < first
                                ? 0
                                : share
                                    * traffic.scaled().on(day)
                                    * hoursPerUnit(route, product, day)));
          }
        });
    return hours.total();
  }

  /** A load that went by a road that the season has closed took its hours all the same. */
  private static double hoursPerUnit(Route route, String product, int day) {
    return requireNonNullElse(
            route.rateOn(product, LocalDate.ofEpochDay(day)), route.rates().get(0))
        .hoursPerUnit();
  }

  /** A ticket that gives no mode is taken to have used the first that links its two ends. */
  private @Nullable String firstMode(Lane lane) {
    return season.modes().keySet().stream()
        .filter(mode -> season.route(lane.from(), lane.to(), mode) != null)
        .findFirst()
        .orElse(null);
  }

  private double sold(Limit limit, String site, int first, int last) {
    return tallies.at(site).sales().entrySet().stream()
        .mapToDouble(
            sales ->
                reported(
                    sales.getValue(),
                    first,
                    last,
                    () -> season.matches(limit, Flow.sale(site, sales.getKey())) ? 1.0 : 0.0))
        .sum();
  }

  private static double reported(
      PlaceTally.@Nullable Reported reported, int first, int last, Supplier<Double> perUnit) {
    return reported == null ? 0 : reported.quantity().over(first, last) * perUnit.get();
  }

  private static double share(Mix mix, Predicate<String> counts) {
    var counted = new Mix();
    mix.forEach((product, quantity) -> counted.add(product, counts.test(product) ? quantity : 0));
    return counted.isEmpty() ? 0 : counted.total() / mix.total();
  }
}
