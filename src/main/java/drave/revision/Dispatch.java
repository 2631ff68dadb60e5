package drave.revision;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import drave.plan.Plan;
import drave.plan.check.PlanChecker;
import drave.season.Days;
import drave.season.Mode;
import drave.season.Product;
import drave.season.Route;
import drave.season.Season;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A plan's hauls as operations read them: each block's dispatch list, each site's deliveries. */
public final class Dispatch {
  private final List<Trip> trips;
  private final Map<String, List<Trip>> byOrigin;
  private final Map<String, List<Trip>> byDestination;

  /**
   * The loads that leave on one route in one step, of one pile.
   *
   * @param pile or the product, for one that has no pile
   * @param quantity in {@code unit}, which is m3 for logs
   * @param firm whether the step starts inside the firm days
   */
  public record Trip(
      int step,
      LocalDate firstDay,
      LocalDate lastDay,
      String from,
      String pile,
      String to,
      String mode,
      double quantity,
      String unit,
      double loads,
      double loadsPerDay,
      int transitDays,
      boolean firm) {}

  private record Key(int step, String from, String pile, String to, String mode) {}

  private Dispatch(List<Trip> trips) {
    this.trips = trips;
    byOrigin =
        trips.stream().collect(Collectors.groupingBy(Trip::from, Collectors.toUnmodifiableList()));
    byDestination =
        trips.stream().collect(Collectors.groupingBy(Trip::to, Collectors.toUnmodifiableList()));
  }

  public static Dispatch of(Season season, Plan plan) {
    Map<Key, Double> quantities = new HashMap<>();
    Map<Key, String> someProduct = new HashMap<>();
    for (Plan.Haul haul : plan.hauls()) {
      haul.products()
          .forEach(
              (product, quantity) -> {
                String pile = requireNonNullElse(season.pileOf(haul.from(), product), product);
                Key key = new Key(haul.step(), haul.from(), pile, haul.to(), haul.mode());
                quantities.merge(key, quantity, Double::sum);
                someProduct.putIfAbsent(key, product);
              });
    }
    return new Dispatch(
        quantities.entrySet().stream()
            .filter(line -> line.getValue() > PlanChecker.TOLERANCE)
            .map(
                line ->
                    trip(
                        season,
                        plan,
                        line.getKey(),
                        requireNonNull(someProduct.get(line.getKey())),
                        line.getValue()))
            .sorted(
                Comparator.comparingInt(Trip::step)
                    .thenComparing(Trip::from)
                    .thenComparing(Trip::pile)
                    .thenComparing(Trip::to)
                    .thenComparing(Trip::mode))
            .toList());
  }

  /** By step, origin, pile and destination. */
  public List<Trip> all() {
    return trips;
  }

  /** A block's dispatch list, or what a site ships. */
  public List<Trip> from(String place) {
    return byOrigin.getOrDefault(place, List.of());
  }

  /** A site's expected deliveries, which arrive {@code transitDays} after they leave. */
  public List<Trip> to(String site) {
    return byDestination.getOrDefault(site, List.of());
  }

  /** The season may have been amended since the plan was made, and lack the route or product. */
  private static Trip trip(Season season, Plan plan, Key key, String product, double quantity) {
    Days days = plan.steps().get(key.step);
    Route route = season.route(key.from, key.to, key.mode);
    Route.Rate rate = route == null ? null : route.rateOn(product, days.first());
    Mode mode = season.modes().get(key.mode);
    Product known = season.products().get(product);
    double loads = mode == null ? 0 : quantity / mode.payload();
    return new Trip(
        key.step,
        days.first(),
        days.last(),
        key.from,
        key.pile,
        key.to,
        key.mode,
        rounded(quantity),
        known == null ? "" : known.unit(),
        rounded(loads),
        rounded(loads / days.length()),
        rate == null ? 0 : rate.transitDays(),
        days.overlap(Days.of(plan.firstDay(), season.settings().firmDays())) > 0);
  }

  private static double rounded(double amount) {
    return Math.round(amount * 1000) / 1000.0;
  }
}
