package drave.ledger.forest;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import drave.season.Block;
import drave.season.Season;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Corrects the forecast, species by species, from measured yields.
 *
 * <p>This is a credibility estimate on three levels. A block's own ratio of measured to forecast
 * volume is blended with its sector's, the sector's with the season's, and the season's with 1,
 * each in proportion to how much has been measured at that level.
 */
final class Learning {
  /** The share of a block at which its own ratio counts for a little over half. */
  private static final double BLOCK_DOUBT = 0.2;

  /** The number of whole blocks at which a sector's ratio counts for half. */
  private static final double SECTOR_DOUBT = 3;

  /** The number of well-known sectors at which the season's ratio counts for half. */
  private static final double SEASON_DOUBT = 1;

  /** A ratio beyond this is more likely a slip in an area than a fact about the forest. */
  private static final double HIGHEST_RATIO = 2.5;

  /**
   * A species that is a smaller part of a block than this gives a noisy ratio, and counts for less.
   */
  private static final double FAIR_PRESENCE = 0.1;

  /** A weighted mean of ratios. */
  private static final class Ratios {
    private double weight;
    private double sum;

    void add(double ratio, double itsWeight) {
      weight += itsWeight;
      sum += itsWeight * ratio;
    }

    double blendedWith(double prior, double credibility) {
      return weight == 0 ? prior : prior + credibility * (sum / weight - prior);
    }

    double sectorCredibility() {
      return weight / (weight + SECTOR_DOUBT);
    }
  }

  private final Season season;
  private final Map<List<String>, Ratios> byBlock = new HashMap<>();
  private final Map<List<String>, Ratios> bySector = new LinkedHashMap<>();
  private final Map<String, Ratios> bySeason = new HashMap<>();

  Learning(Season season, Map<String, Evidence> evidenceByBlock) {
    this.season = season;
    evidenceByBlock.forEach(
        (block, evidence) -> weigh(requireNonNull(season.blocks().get(block)), evidence));
    bySector.forEach(
        (key, sector) ->
            bySeason
                .computeIfAbsent(key.get(0), species -> new Ratios())
                .add(sector.blendedWith(1, 1), sector.sectorCredibility()));
  }

  private void weigh(Block block, Evidence evidence) {
    double credibility = evidence.share() * (1 + BLOCK_DOUBT) / (evidence.share() + BLOCK_DOUBT);
    Mix measured = bySpecies(season, block, evidence.measured());
    Mix expected = bySpecies(season, block, evidence.expected());
    expected.forEach(
        (species, expectedM3) -> {
          double ratio = Math.min(HIGHEST_RATIO, measured.get(species) / expectedM3);
          double presence = Math.min(1, expectedM3 / expected.total() / FAIR_PRESENCE);
          byBlock
              .computeIfAbsent(List.of(species, block.id()), key -> new Ratios())
              .add(ratio, credibility);
          bySector
              .computeIfAbsent(sectorKey(species, block), key -> new Ratios())
              .add(ratio, credibility * presence);
        });
  }

  /** What to multiply the block's forecast of this species by. */
  double correction(Block block, String species) {
    Ratios all = bySeason.getOrDefault(species, new Ratios());
    Ratios sector = bySector.getOrDefault(sectorKey(species, block), new Ratios());
    Ratios own = byBlock.getOrDefault(List.of(species, block.id()), new Ratios());
    // Squared, because the season's ratio moves every block: a lone report must barely count, and
    // many must count fully.
    double support = all.weight * all.weight;
    double ofSeason = all.blendedWith(1, support / (support + SEASON_DOUBT * SEASON_DOUBT));
    return own.blendedWith(sector.blendedWith(ofSeason, sector.sectorCredibility()), own.weight);
  }

  /** A block without a sector is one by itself. */
  private static List<String> sectorKey(String species, Block block) {
    return block.sector() == null
        ? List.of(species, "", block.id())
        : List.of(species, block.sector());
  }

  /** The species, or for a product without one its pile. */
  static String speciesOf(Season season, Block block, String product) {
    String species = requireNonNull(season.products().get(product)).species();
    return species != null
        ? species
        : requireNonNullElse(season.pileOf(block.id(), product), product);
  }

  static Mix bySpecies(Season season, Block block, Mix byProduct) {
    var mix = new Mix();
    byProduct.forEach((product, volumeM3) -> mix.add(speciesOf(season, block, product), volumeM3));
    return mix;
  }
}
