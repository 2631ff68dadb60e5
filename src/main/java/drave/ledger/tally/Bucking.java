package drave.ledger.tally;

import static java.util.Objects.requireNonNullElse;

import drave.event.Fact;
import drave.event.StemBatch;
import drave.season.Block;
import drave.season.Product;
import drave.season.Season;
import drave.season.Spelling;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Sorts a harvester's logs into the season's products: by species, then nearest length, then top
 * diameter.
 */
final class Bucking {
  private static final double CM3_PER_M3 = 1e6;
  private static final double MM_PER_CM = 10;

  private Bucking() {}

  /** What the stems add to the block's harvest. */
  static Fact.HarvestReport report(Fact.Stems stems, Block block, Season season, Names names)
      throws Unexplained {
    String species = names.require(Names.Kind.SPECIES, stems.species());
    List<Product> products =
        season.products().values().stream()
            .filter(
                product -> species.equals(product.species()) && product.kind() == Product.Kind.LOG)
            .sorted(
                Comparator.comparing((Product product) -> !yields(block, product))
                    .thenComparing(Product::id))
            .toList();
    if (products.isEmpty()) {
      throw new Unexplained(
          "no log is of species "
              + Spelling.quote(species)
              + "; amend the season to add one to products");
    }
    Map<String, Long> volumesCm3 = new HashMap<>();
    for (StemBatch.Stem stem : stems.stems().stems()) {
      for (StemBatch.Log log : stem.logs()) {
        volumesCm3.merge(nearest(products, log).id(), (long) log.volumeCm3(), Long::sum);
      }
    }
    Map<String, Double> volumesM3 = new HashMap<>();
    volumesCm3.forEach((product, volume) -> volumesM3.put(product, volume / CM3_PER_M3));
    return new Fact.HarvestReport(block.id(), stems.machine(), volumesM3, null, null);
  }

  private static boolean yields(Block block, Product product) {
    return block.patterns().values().stream()
        .anyMatch(pattern -> pattern.yields().containsKey(product.id()));
  }

  /**
   * The first of the best fits. A product with no length takes the logs that are too thin or thick
   * for the others.
   */
  private static Product nearest(List<Product> products, StemBatch.Log log) {
    Product best = products.get(0);
    for (Product product : products) {
      double nearer =
          Math.abs(best.lengthCm() - log.lengthCm())
              - Math.abs(product.lengthCm() - log.lengthCm());
      double fitter = misfit(best, log) - misfit(product, log);
      boolean byDiameter =
          fitter != 0 && (nearer == 0 || product.lengthCm() == 0 || best.lengthCm() == 0);
      if (byDiameter ? fitter > 0 : nearer > 0) {
        best = product;
      }
    }
    return best;
  }

  /**
   * How far the top is outside the product's class, which takes in its minimum and not its maximum.
   */
  private static double misfit(Product product, StemBatch.Log log) {
    double topCm = log.topDiameterMm() / MM_PER_CM;
    double min = requireNonNullElse(product.minDiameterCm(), 0.0);
    double max = requireNonNullElse(product.maxDiameterCm(), Double.MAX_VALUE);
    return topCm < min ? min - topCm : topCm >= max ? topCm - max + 0.01 : 0;
  }
}
