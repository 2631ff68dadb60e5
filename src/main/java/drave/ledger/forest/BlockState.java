package drave.ledger.forest;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import drave.ledger.tally.Entry;
import drave.ledger.tally.Lane;
import drave.ledger.tally.Moment;
import drave.ledger.tally.PlaceTally;
import drave.ledger.tally.Traffic;
import drave.season.Block;
import drave.season.Season;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One block at the end of a day, with its piles split into products by the best evidence at hand.
 */
public final class BlockState {
  private final Block block;
  private final PlaceTally tally;
  private final int through;
  private final PileContents contents;
  private final Mix opening;
  private final Mix cut;
  private final List<Roadside> piles = new ArrayList<>();
  private final Map<Traffic, Mix> loadShares = new LinkedHashMap<>();
  private final Mix roadside = new Mix();
  private final Map<String, Mix> unreported = new TreeMap<>();

  BlockState(Season season, Block block, PlaceTally tally, int through) {
    this.block = block;
    this.tally = tally;
    this.through = through;
    contents = new PileContents(season, block.id());
    opening = Mix.of(season.stockAt(block.id()));
    cut = cutAfter(Moment.DAWN.day());
    for (Traffic traffic : tally.outbound()) {
      if (traffic.loads().through(through) > 0) {
        loadShares.put(traffic, shares(contents.of(traffic.lane()), pileScaledM3(traffic.lane())));
      }
    }
    Map<String, Double> openingM3 = new TreeMap<>();
    tally.piles().keySet().forEach(pile -> openingM3.put(pile, 0.0));
    tally
        .counts()
        .forEach(count -> count.piles().keySet().forEach(pile -> openingM3.put(pile, 0.0)));
    opening.forEach(
        (product, m3) ->
            openingM3.merge(
                requireNonNullElse(season.pileOf(block.id(), product), ""), m3, Double::sum));
    openingM3.forEach((pile, m3) -> split(new Roadside(pile, tally, m3)));
  }

  private double pileScaledM3(Lane lane) {
    return requireNonNull(tally.piles().get(lane.pile())).scaled().through(through);
  }

  private void split(Roadside pile) {
    double stockM3 = pile.stockM3(through);
    if (stockM3 + pile.scaledM3(through) + pile.cutM3(through) == 0
        && destinations(pile.pile()).isEmpty()) {
      return;
    }
    piles.add(pile);
    List<String> products = contents.of(pile.pile());
    Mix usual = shares(products, stockM3 + pile.scaledM3(through));
    Mix left = leftOver(pile, products);
    Mix stock = left.plus(usual, Math.max(0, stockM3 - left.total())).scaledTo(stockM3);
    roadside.add(stock, 1);
    double unreportedM3 = pile.unreportedM3(through);
    if (unreportedM3 > 0) {
      Mix seen = stock.plus(hauledAfter(Moment.DAWN.day(), pile.pile()), 1);
      unreported.put(
          pile.pile(), seen.plus(opening, -1).plus(cut, -1).or(() -> usual).scaledTo(unreportedM3));
    }
  }

  /**
   * The pile's balance product by product, from the last count that listed its products, else from
   * the start.
   */
  private Mix leftOver(Roadside pile, List<String> products) {
    Entry.Count count = pile.latestCount(through);
    Mix counted = count == null ? new Mix() : Mix.of(count.products()).only(products);
    if (count == null || counted.isEmpty()) {
      return opening
          .plus(cut, 1)
          .only(products)
          .plus(hauledAfter(Moment.DAWN.day(), pile.pile()), -1);
    }
    int day = count.when().day();
    return counted.plus(cutAfter(day).only(products), 1).plus(hauledAfter(day, pile.pile()), -1);
  }

  /**
   * The likely shares of these products in wood of this block, of which this much has been seen.
   */
  private Mix shares(List<String> products, double seenM3) {
    Mix known = opening.only(products);
    Mix reported = cut.only(products);
    if (!reported.isEmpty()) {
      return known.plus(reported, 1).scaledTo(1);
    }
    Mix forecast = new Mix();
    for (Block.Pattern pattern : block.patterns().values()) {
      forecast = forecast.or(() -> Mix.of(pattern).only(products));
    }
    Mix expected = forecast.or(() -> known).or(() -> Mix.even(products)).scaledTo(1);
    return known.plus(expected, Math.max(0, seenM3 - known.total())).or(() -> expected).scaledTo(1);
  }

  private Mix cutAfter(int day) {
    var mix = new Mix();
    for (PlaceTally.Reports reports : tally.reports()) {
      reports
          .volumesM3()
          .forEach((product, daily) -> mix.add(product, daily.over(day + 1, through)));
    }
    return mix;
  }

  private Mix hauledAfter(int day, String pile) {
    var mix = new Mix();
    loadShares.forEach(
        (traffic, shares) -> {
          if (pile.equals(traffic.lane().pile())) {
            mix.add(shares, traffic.scaled().over(day + 1, through));
          }
        });
    return mix;
  }

  public Block block() {
    return block;
  }

  public PlaceTally tally() {
    return tally;
  }

  /** The day whose end this is. */
  public int through() {
    return through;
  }

  public boolean finished() {
    return tally.finish(through) != null;
  }

  /** The piles that hold or have held anything, by name. */
  public List<Roadside> piles() {
    return piles;
  }

  /** The lanes that have had a load, each with the share of each product in it. */
  public Map<Traffic, Mix> loadShares() {
    return loadShares;
  }

  /** The sites that count under the pile rule. */
  public List<String> destinations(String pile) {
    return loadShares.keySet().stream()
        .map(Traffic::lane)
        .filter(lane -> pile.equals(lane.pile()) && !lane.exception())
        .map(Lane::to)
        .distinct()
        .toList();
  }

  public Mix roadside() {
    return roadside;
  }

  /** Harvested in this pile without a crew's report. */
  public Mix unreported(String pile) {
    return unreported.getOrDefault(pile, new Mix());
  }

  public double harvestedM3() {
    return piles.stream()
        .mapToDouble(pile -> pile.cutM3(through) + pile.unreportedM3(through))
        .sum();
  }

  /** What the reports of one kind say was cut. */
  public Mix reported(PlaceTally.Reports reports) {
    var mix = new Mix();
    reports.volumesM3().forEach((product, daily) -> mix.add(product, daily.through(through)));
    return mix;
  }

  /** The forecast under this pattern, else under the first by name; empty without an inventory. */
  public Mix forecast(String pattern) {
    if (block.patterns().isEmpty()) {
      return new Mix();
    }
    return Mix.of(
        requireNonNull(
            block
                .patterns()
                .get(
                    block.patterns().containsKey(pattern)
                        ? pattern
                        : block.patterns().firstKey())));
  }

  /**
   * The forecast under the first pattern by name, which stands for the block where none is known.
   */
  public Mix forecast() {
    return forecast("");
  }

  public double cutShare() {
    return finished() || forecast().isEmpty() ? 1 : Math.min(1, shareByArea() + shareByVolume());
  }

  /** The share cut according to the reports that give an area. */
  double shareByArea() {
    return tally.reports().stream().mapToDouble(this::shareByArea).sum();
  }

  double shareByArea(PlaceTally.Reports reports) {
    return block.areaHa() > 0 ? reports.areaHa().through(through) / block.areaHa() : 0;
  }

  /**
   * The rest of the share cut: volume over the uncorrected forecast, so never evidence about that
   * forecast.
   */
  double shareByVolume() {
    double share =
        over(piles.stream().mapToDouble(pile -> pile.unreportedM3(through)).sum(), forecast());
    for (PlaceTally.Reports reports : tally.reports()) {
      share +=
          reports.withArea() ? 0 : over(reported(reports).total(), forecast(reports.pattern()));
    }
    return share;
  }

  static double over(double volumeM3, Mix forecast) {
    return forecast.isEmpty() ? 0 : volumeM3 / forecast.total();
  }
}
