package drave.season;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Standing wood.
 *
 * @param areaHa 0 if not given
 * @param days when it may be cut
 * @param maxDestinations per pile; {@link Settings#NO_LIMIT} if there is no pile rule
 * @param patterns the forecast under each way to buck it, by name
 */
public record Block(
    String id,
    @Nullable String sector,
    double areaHa,
    double harvestCost,
    double holdingCost,
    Days days,
    int maxDestinations,
    Place.@Nullable Position position,
    SortedMap<String, Pattern> patterns)
    implements Place, Dated {
  /** What the whole block yields under one pattern, by product. */
  public record Pattern(String name, Map<String, Yield> yields) {
    public double totalM3() {
      return yields.values().stream().mapToDouble(Yield::volumeM3).sum();
    }
  }

  /** A product's forecast volume, and its harvest cost plus stumpage. */
  public record Yield(double volumeM3, double costPerM3) {}

  static Block of(Row row, List<Row> inventory, Settings settings) {
    double harvestCost = row.number("harvest_cost", 0);
    Map<String, Map<String, Yield>> yields = new HashMap<>();
    for (Row line : inventory) {
      double cost = line.number("harvest_cost", harvestCost) + line.number("stumpage", 0);
      yields
          .computeIfAbsent(line.get("pattern"), name -> new LinkedHashMap<>())
          .put(line.get("product"), new Yield(line.number("volume_m3", 0), cost));
    }
    SortedMap<String, Pattern> patterns = new TreeMap<>();
    yields.forEach(
        (name, byProduct) ->
            patterns.put(name, new Pattern(name, Collections.unmodifiableMap(byProduct))));
    return new Block(
        row.get("block"),
        row.textOrNull("sector"),
        row.number("area_ha", 0),
        harvestCost,
        row.number("holding_cost", 0),
        row.days(settings.days()),
        (int) row.number("max_destinations_per_pile", settings.maxDestinationsPerPile()),
        Place.Position.of(row),
        Collections.unmodifiableSortedMap(patterns));
  }

  /** Harvest cost plus stumpage, per m³. */
  public double cuttingCost(String pattern, String product) {
    Pattern found = patterns.get(pattern);
    Yield line = found == null ? null : found.yields().get(product);
    return line == null ? harvestCost : line.costPerM3();
  }
}
