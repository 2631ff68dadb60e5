package drave.plan.check;

import drave.season.Product;
import drave.season.Season;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** What a plan leaves on hand at each block and site at the end of each step. */
public final class Stocks {
  /** In place of a step: the morning on which the plan starts. */
  public static final int OPENING = -1;

  /** By place and product: the opening stock, then one figure for each step. */
  private final Map<String, Map<String, double[]>> levels;

  Stocks(Map<String, Map<String, double[]>> levels) {
    this.levels = levels;
  }

  /** The products that the plan ever has at a place. */
  public Set<String> products(String place) {
    return Collections.unmodifiableSet(levels.getOrDefault(place, Map.of()).keySet());
  }

  public double of(String place, String product, int step) {
    double[] found = levels.getOrDefault(place, Map.of()).get(product);
    return found == null ? 0 : Math.max(0, found[step + 1]);
  }

  public double total(String place, Predicate<String> ofProduct, int step) {
    double total = 0;
    for (String product : products(place)) {
      total += ofProduct.test(product) ? of(place, product, step) : 0;
    }
    return total;
  }

  /** All the logs at a place, in m³. */
  public double logsM3(Season season, String place, int step) {
    return total(
        place,
        id -> {
          Product product = season.products().get(id);
          return product != null && product.kind() == Product.Kind.LOG;
        },
        step);
  }
}
