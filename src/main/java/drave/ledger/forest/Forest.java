package drave.ledger.forest;

import static java.util.Objects.requireNonNull;

import drave.ledger.tally.Tallies;
import drave.plan.Opening;
import drave.season.Block;
import drave.season.Season;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Every block at the end of a day, and what has been learned from them. */
public final class Forest {
  /**
   * One species of one block, under the block's first pattern.
   *
   * @param correction what the forecast is multiplied by
   * @param measuredM3 cut on the part of the block whose share is known
   * @param expectedM3 the forecast for that part
   */
  public record Species(
      String species, double forecastM3, double correction, double measuredM3, double expectedM3) {}

  private final Season season;
  private final Map<String, BlockState> blocks = new LinkedHashMap<>();
  private final Map<String, Evidence> evidence = new LinkedHashMap<>();
  private final Learning learning;

  /**
   * Reads the tallies.
   *
   * @param through events of later days are left out
   * @param latestDay the day of the latest event that is not left out
   */
  public Forest(Season season, Tallies tallies, int through, int latestDay) {
    this.season = season;
    for (Block block : season.blocks().values()) {
      var state = new BlockState(season, block, tallies.at(block.id()), through);
      blocks.put(block.id(), state);
      evidence.put(block.id(), Evidence.of(state, latestDay));
    }
    learning = new Learning(season, season.settings().learning() ? evidence : Map.of());
  }

  public Collection<BlockState> blocks() {
    return blocks.values();
  }

  public Evidence evidence(BlockState state) {
    return requireNonNull(evidence.get(state.block().id()));
  }

  public List<Species> species(BlockState state) {
    Block block = state.block();
    Mix measured = Learning.bySpecies(season, block, evidence(state).measured());
    Mix expected = Learning.bySpecies(season, block, evidence(state).expected());
    List<Species> lines = new ArrayList<>();
    Learning.bySpecies(season, block, state.forecast())
        .forEach(
            (name, m3) ->
                lines.add(
                    new Species(
                        name,
                        m3,
                        learning.correction(block, name),
                        measured.get(name),
                        expected.get(name))));
    return lines;
  }

  /** The corrected forecast of the whole block over the uncorrected one. */
  public double correction(BlockState state) {
    List<Species> lines = species(state);
    double forecastM3 = lines.stream().mapToDouble(Species::forecastM3).sum();
    return forecastM3 == 0
        ? 1
        : lines.stream().mapToDouble(line -> line.forecastM3 * line.correction).sum() / forecastM3;
  }

  /** The share of the corrected forecast that still stands. */
  public double standingShare(BlockState state) {
    return correction(state) > 0 ? 1 - state.cutShare() : 0;
  }

  /** What the rest of the block yields under each pattern. */
  public List<Opening.Standing> standing(BlockState state) {
    Block block = state.block();
    double share = standingShare(state);
    if (share < 1e-9) {
      return List.of();
    }
    Map<String, Double> corrections = new HashMap<>();
    List<Opening.Standing> lines = new ArrayList<>();
    for (Block.Pattern pattern : block.patterns().values()) {
      pattern
          .yields()
          .forEach(
              (product, line) -> {
                double correction =
                    corrections.computeIfAbsent(
                        Learning.speciesOf(season, block, product),
                        species -> learning.correction(block, species));
                lines.add(
                    new Opening.Standing(
                        block.id(), pattern.name(), product, share * correction * line.volumeM3()));
              });
    }
    return lines;
  }
}
