package drave.study;

import static java.util.Objects.requireNonNullElse;

import drave.season.Product;
import drave.season.Season;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Forecast against measured, and what the error costs a plan. Volumes are under each block's first
 * pattern.
 *
 * @param species in the blocks that were measured
 * @param forestForecastM3 of all blocks, measured or not
 * @param netChange the plan's net value on the measured forest less that on the forecast
 * @param netChangeShare of its net value on the forecast
 */
public record InventoryError(
    int blocksMeasured,
    int blocks,
    List<Species> species,
    double forestForecastM3,
    double forestMeasuredM3,
    double harvestChangeM3,
    double netChange,
    double netChangeShare) {
  /** One species' volume; its name is blank for logs that have none. */
  public record Species(String species, double forecastM3, double measuredM3) {}

  /** Null if both plans were made for the same forest. */
  static @Nullable InventoryError between(Appraisal onForecast, Appraisal onMeasured) {
    Season season = onMeasured.season();
    Forest forecast = new Forest(onForecast.season(), onForecast.plan().opening());
    Forest measured = new Forest(season, onMeasured.plan().opening());
    List<String> blocks =
        season.blocks().keySet().stream()
            .filter(onForecast.season().blocks()::containsKey)
            .toList();
    List<String> changed =
        blocks.stream()
            .filter(block -> !forecast.standing(block, null).equals(measured.standing(block, null)))
            .toList();
    if (changed.isEmpty()) {
      return null;
    }
    Map<String, Double> before = bySpecies(season, forecast, changed);
    Map<String, Double> after = bySpecies(season, measured, changed);
    after.keySet().forEach(name -> before.putIfAbsent(name, 0.0));
    double change = onMeasured.value().net() - onForecast.value().net();
    return new InventoryError(
        changed.size(),
        blocks.size(),
        before.entrySet().stream()
            .map(
                each ->
                    new Species(
                        each.getKey(), each.getValue(), after.getOrDefault(each.getKey(), 0.0)))
            .toList(),
        blocks.stream().mapToDouble(block -> forecast.standingM3(block, null)).sum(),
        blocks.stream().mapToDouble(block -> measured.standingM3(block, null)).sum(),
        onMeasured.value().harvestedM3() - onForecast.value().harvestedM3(),
        change,
        change / Math.max(1, Math.abs(onForecast.value().net())));
  }

  private static Map<String, Double> bySpecies(Season season, Forest forest, List<String> blocks) {
    Map<String, Double> volumes = new TreeMap<>();
    for (String block : blocks) {
      forest
          .standing(block, null)
          .forEach(
              (id, volume) -> {
                Product product = season.products().get(id);
                volumes.merge(
                    product == null ? "" : requireNonNullElse(product.species(), ""),
                    volume,
                    Double::sum);
              });
    }
    return volumes;
  }
}
