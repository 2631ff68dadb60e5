package drave.simulation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import drave.season.Row;
import drave.season.Season;
import drave.season.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** Draws what the blocks really hold. */
final class TrueForest {
  private static final Set<String> FIR =
      Set.of("fir", "balsam fir", "sab", "sapin", "sapin baumier");

  /** Fir falls short by this many times as much as the other species. */
  private static final double FIR_SHORTFALL = 2;

  private static final double SPECIES_DEVIATION = 0.02;
  private static final double SECTOR_DEVIATION = 0.06;
  private static final double BLOCK_DEVIATION = 0.09;
  private static final double BLOCK_SPECIES_DEVIATION = 0.07;

  private final Season season;
  private final Conditions conditions;
  private final Random random;
  private final Map<List<String>, Double> effects = new HashMap<>();

  private TrueForest(Season season, Conditions conditions, Random random) {
    this.season = season;
    this.conditions = conditions;
    this.random = random;
  }

  /** The season with the true volumes in place of its inventory. */
  static Season draw(Season season, Conditions conditions, Random random) {
    var forest = new TrueForest(season, conditions, random);
    List<Row> inventory = season.tables().rows(Table.INVENTORY);
    double totalM3 = inventory.stream().mapToDouble(TrueForest::volumeM3).sum();
    double weightedM3 =
        inventory.stream().mapToDouble(row -> volumeM3(row) * forest.weight(row)).sum();
    double shortfall = totalM3 == 0 ? 0 : conditions.shortfall() * totalM3 / weightedM3;
    List<Row> rows =
        inventory.stream()
            .map(
                row ->
                    row.with(
                        "volume_m3",
                        Double.toString(
                            volumeM3(row)
                                * Math.max(0, 1 - shortfall * forest.weight(row))
                                * forest.scatter(row))))
            .toList();
    return Season.of(season.tables().with(Table.INVENTORY, rows));
  }

  private static double volumeM3(Row row) {
    return Double.parseDouble(row.get("volume_m3"));
  }

  private double weight(Row row) {
    return FIR.contains(species(row).toLowerCase(Locale.ROOT)) ? FIR_SHORTFALL : 1;
  }

  private String species(Row row) {
    return requireNonNullElse(
        requireNonNull(season.products().get(row.get("product"))).species(), "");
  }

  private double scatter(Row row) {
    String block = row.get("block");
    String sector = requireNonNullElse(requireNonNull(season.blocks().get(block)).sector(), block);
    return effect(SPECIES_DEVIATION, "species", species(row))
        * effect(SECTOR_DEVIATION, "sector", sector)
        * effect(BLOCK_DEVIATION, "block", block)
        * effect(BLOCK_SPECIES_DEVIATION, "block", block, species(row));
  }

  /** Log-normal with a mean of 1, drawn once for each key. */
  private double effect(double deviation, String... key) {
    double sigma = deviation * conditions.scatter();
    return effects.computeIfAbsent(
        List.of(key), unused -> Math.exp(sigma * random.nextGaussian() - sigma * sigma / 2));
  }
}
