package drave.plan;

import drave.season.Block;
import drave.season.Season;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The state that a plan starts from.
 *
 * @param done actuals so far of each total limit, by its name
 * @param progress null in a plan from elsewhere that does not state it
 */
public record Opening(
    List<Standing> standing,
    List<Stock> stock,
    List<Arrival> arrivals,
    List<Served> served,
    Map<String, Double> done,
    @Nullable Progress progress) {
  /** What the rest of a block yields of one product under one pattern. */
  public record Standing(String block, String pattern, String product, double volumeM3) {}

  /** On hand at a site, or at a block's roadside. */
  public record Stock(String site, String product, double quantity) {}

  /** On its way, or still under a process's delay. */
  public record Arrival(String site, String product, LocalDate day, double quantity) {}

  /** A site that already counts among a pile's destinations. */
  public record Served(String block, String pile, String to) {}

  /**
   * The work done at the blocks since the season began. The difference between two openings is how
   * much of the earlier plan has been carried out.
   */
  public record Progress(List<Cut> cut, List<Hauled> hauled) {}

  /** Harvested so far in a block that has been started. */
  public record Cut(String block, double volumeM3) {}

  /** Scaled so far from a block's pile at one site. */
  public record Hauled(String block, String pile, String to, double volumeM3) {}

  /** The first morning of a season: the whole forecast, the opening stock, and nothing done. */
  public static Opening untouched(Season season) {
    List<Standing> standing = new ArrayList<>();
    for (Block block : season.blocks().values()) {
      for (Block.Pattern pattern : block.patterns().values()) {
        pattern
            .yields()
            .forEach(
                (product, line) ->
                    standing.add(
                        new Standing(block.id(), pattern.name(), product, line.volumeM3())));
      }
    }
    List<Stock> stock = new ArrayList<>();
    Stream.concat(season.blocks().keySet().stream(), season.sites().keySet().stream())
        .forEach(
            place ->
                season
                    .stockAt(place)
                    .forEach(
                        (product, quantity) -> stock.add(new Stock(place, product, quantity))));
    return new Opening(
        standing, stock, List.of(), List.of(), Map.of(), new Progress(List.of(), List.of()));
  }
}
