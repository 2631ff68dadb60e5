package drave.plan;

import static java.util.Objects.requireNonNullElse;

import drave.season.Product;
import drave.season.Season;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One line of the work that crews and trucks are given, whatever its step.
 *
 * @param to null for a harvest
 * @param way a harvest's pattern or a haul's mode
 * @param pile null for a harvest; for a haul, its pile, or its product if that has none
 */
public record Work(String from, @Nullable String to, String way, @Nullable String pile) {
  public static Work harvest(String block, String pattern) {
    return new Work(block, null, pattern, null);
  }

  /** The work that hauling one of a line's products belongs to. */
  public static Work haul(Season season, Plan.Haul line, String product) {
    return new Work(
        line.from(),
        line.to(),
        line.mode(),
        requireNonNullElse(season.pileOf(line.from(), product), product));
  }

  /** Whether hauls of this are in m³ of wood. Lumber and by-products have units of their own. */
  public static boolean isWood(Season season, String place, String product) {
    Product known = season.products().get(product);
    return season.pileOf(place, product) != null
        || (known != null && known.kind() == Product.Kind.LOG);
  }

  /** A plan's harvests and hauls of wood, each with its quantity in every step. */
  public static Map<Work, double[]> in(Season season, Plan plan) {
    Map<Work, double[]> byStep = new LinkedHashMap<>();
    Function<Work, double[]> zeros = work -> new double[plan.steps().size()];
    for (Plan.Harvest line : plan.harvests()) {
      byStep.computeIfAbsent(harvest(line.block(), line.pattern()), zeros)[line.step()] +=
          line.volumeM3();
    }
    for (Plan.Haul line : plan.hauls()) {
      line.products()
          .forEach(
              (product, quantity) -> {
                if (isWood(season, line.from(), product)) {
                  byStep.computeIfAbsent(haul(season, line, product), zeros)[line.step()] +=
                      quantity;
                }
              });
    }
    return byStep;
  }

  public boolean isHarvest() {
    return to == null;
  }

  /** The same work by any pattern or mode, which is as much as actuals tell. */
  Work anyWay() {
    return new Work(from, to, "", pile);
  }
}
