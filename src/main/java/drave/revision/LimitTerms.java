package drave.revision;

import static java.util.Objects.requireNonNull;

import drave.season.Flow;
import drave.season.Limit;
import drave.season.Product;
import drave.season.Recipe;
import drave.season.Season;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a planner would call a limit, and what it is counted in. */
public final class LimitTerms {
  private static final String M3 = "m3";
  private static final String HOURS = "hours";
  private static final String UNITS = "units";

  private LimitTerms() {}

  /**
   * The site that this limit guarantees a total of deliveries to, or null if it is no guarantee.
   */
  public static @Nullable String guaranteed(Season season, Limit limit) {
    boolean guarantee =
        limit.activity() == Limit.Activity.HAUL
            && limit.isTotal()
            && limit.min() != null
            && limit.resource() == null
            && !isPin(season, limit);
    return guarantee ? only(limit, Limit.Filter.TO) : null;
  }

  /** A decision rather than a rule: named "pin-...", or asking for work at one block. */
  public static boolean isPin(Season season, Limit limit) {
    String site = only(limit, Limit.Filter.SITE);
    return limit.id().startsWith("pin-")
        || (site != null && season.blocks().containsKey(site) && limit.min() != null);
  }

  /** "m3", "hours", "units", or a product's or resource's own; {@link Wording#word} shows it. */
  public static String unit(Season season, Limit limit) {
    String resource = limit.resource();
    if (resource != null) {
      return resource.matches("(?i).*(hours?|heures?).*") ? HOURS : resource;
    }
    return switch (limit.activity()) {
      case HARVEST -> M3;
      case HAUL ->
          unitOf(
              season,
              limit,
              season.routes().stream()
                  .map(route -> Flow.haul(route.from(), route.to(), route.mode().id(), null)));
      case PROCESS ->
          unitOf(
              season,
              limit,
              season.recipes().stream()
                  .map(recipe -> Flow.process(recipe.site(), recipe.process(), null)));
      case SALE ->
          unitOf(
              season,
              limit,
              season.markets().stream().map(market -> Flow.sale(market.site(), market.product())));
      case STOCK ->
          unitOf(
              season,
              limit,
              Stream.concat(season.blocks().keySet().stream(), season.sites().keySet().stream())
                  .map(place -> Flow.stock(place, "")));
    };
  }

  /** "per_day", "per_week" or "per_total": the word that follows the unit. */
  public static String period(Limit limit) {
    return "per_" + limit.per().name().toLowerCase(Locale.ROOT);
  }

  static @Nullable String only(Limit limit, Limit.Filter filter) {
    Set<String> allowed = limit.filters().getOrDefault(filter, Set.of());
    return allowed.size() == 1 ? allowed.iterator().next() : null;
  }

  /** The unit of the first thing that it measures. */
  private static String unitOf(Season season, Limit limit, Stream<Flow> flows) {
    return flows
        .filter(flow -> season.matchesSomeProduct(limit, flow))
        .flatMap(
            flow ->
                season.products().values().stream()
                    .filter(product -> measures(season, limit, flow, product)))
        .findFirst()
        .map(Product::unit)
        .filter(unit -> !unit.isEmpty())
        .orElse(UNITS);
  }

  private static boolean measures(Season season, Limit limit, Flow flow, Product product) {
    Recipe recipe = flow.process() == null ? null : season.recipe(flow.site(), flow.process());
    boolean possible =
        switch (flow.activity()) {
          case HAUL -> season.accepts(requireNonNull(flow.to()), product.id());
          case PROCESS -> recipe != null && recipe.inputs().containsKey(product.id());
          case SALE -> product.id().equals(flow.product());
          case HARVEST, STOCK -> true;
        };
    return possible
        && (!season.blocks().containsKey(flow.site())
            || season.pileOf(flow.site(), product.id()) != null)
        && season.matches(
            limit,
            new Flow(
                flow.activity(),
                flow.site(),
                product.id(),
                null,
                flow.to(),
                flow.mode(),
                null,
                flow.process()));
  }
}
