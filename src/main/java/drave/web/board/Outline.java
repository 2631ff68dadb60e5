package drave.web.board;

import static java.util.Objects.requireNonNull;

import drave.season.Block;
import drave.season.Market;
import drave.season.Place;
import drave.season.Recipe;
import drave.season.Route;
import drave.season.Season;
import drave.season.Settings;
import drave.season.Site;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The names and settings of a season that a page needs, without its large tables.
 *
 * @param decisions the pins, closures and stops that are not over
 */
public record Outline(
    String season,
    String name,
    LocalDate firstDay,
    LocalDate lastDay,
    String timeZone,
    String currency,
    int firmDays,
    List<Spot> places,
    List<Price> prices,
    List<Decided> decisions) {
  private static final List<String> DECISION_PREFIXES = List.of("pin-", "closed-", "stopped-");

  /**
   * A block or a site.
   *
   * @param kind block, mill, yard or customer
   * @param processes whether it has a process that could be stopped
   * @param destinations the sites that a route leads to
   */
  public record Spot(
      String id,
      String kind,
      String name,
      @Nullable Double latitude,
      @Nullable Double longitude,
      boolean processes,
      List<String> destinations,
      List<String> piles) {}

  /**
   * A market, and today's price if it is open.
   *
   * @param lastDays in order, each day from today on after which it closes or the season ends
   */
  public record Price(
      String site, String product, String unit, @Nullable Double price, List<LocalDate> lastDays) {}

  /** A limit that a planner's decision added. */
  public record Decided(String limit, LocalDate firstDay, LocalDate lastDay) {}

  public static Outline of(Season season, LocalDate today) {
    Settings settings = season.settings();
    return new Outline(
        season.id(),
        settings.name(),
        season.days().first(),
        season.days().last(),
        settings.timeZone().getId(),
        settings.currency(),
        settings.firmDays(),
        places(season),
        season.markets().stream().map(market -> price(season, market, today)).toList(),
        season.limits().values().stream()
            .filter(limit -> DECISION_PREFIXES.stream().anyMatch(limit.id()::startsWith))
            .filter(limit -> !limit.days().last().isBefore(today))
            .map(limit -> new Decided(limit.id(), limit.days().first(), limit.days().last()))
            .toList());
  }

  private static List<Spot> places(Season season) {
    Map<String, Set<String>> destinations = new HashMap<>();
    for (Route route : season.routes()) {
      destinations.computeIfAbsent(route.from(), from -> new TreeSet<>()).add(route.to());
    }
    Set<String> processing =
        season.recipes().stream().map(Recipe::site).collect(Collectors.toSet());
    return Stream.<Place>concat(season.sites().values().stream(), season.blocks().values().stream())
        .map(
            place -> {
              Place.Position at = place.position();
              return new Spot(
                  place.id(),
                  place instanceof Site site ? site.kind().label() : "block",
                  nameOf(season, place.id()),
                  at == null ? null : at.latitude(),
                  at == null ? null : at.longitude(),
                  processing.contains(place.id()),
                  List.copyOf(destinations.getOrDefault(place.id(), Set.of())),
                  piles(season, place));
            })
        .toList();
  }

  static String nameOf(Season season, String place) {
    Site site = season.sites().get(place);
    return site == null ? place : site.name();
  }

  private static List<String> piles(Season season, Place place) {
    Set<String> products = new HashSet<>(season.stockAt(place.id()).keySet());
    if (place instanceof Block block) {
      block.patterns().values().forEach(pattern -> products.addAll(pattern.yields().keySet()));
    } else {
      products.addAll(season.products().keySet());
    }
    return products.stream()
        .flatMap(product -> Stream.ofNullable(season.pileOf(place.id(), product)))
        .distinct()
        .sorted()
        .toList();
  }

  private static Price price(Season season, Market market, LocalDate today) {
    Market.Price price = market.priceOn(today);
    return new Price(
        market.site(),
        market.product(),
        requireNonNull(season.products().get(market.product())).unit(),
        price == null ? null : price.perUnit(),
        market.prices().stream()
            .map(row -> season.days().clamp(row.days().last()))
            .distinct()
            .filter(last -> !last.isBefore(today) && market.priceOn(last) != null)
            .filter(
                last ->
                    last.equals(season.days().last()) || market.priceOn(last.plusDays(1)) == null)
            .sorted()
            .toList());
  }
}
