package drave.ledger.mills;

import drave.ledger.forest.Forest;
import drave.ledger.forest.Mix;
import drave.ledger.forest.PileContents;
import drave.ledger.tally.Tallies;
import drave.ledger.tally.Traffic;
import drave.season.Season;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The share of each product in loads and counts that are known only by their pile. */
public final class Splits {
  private final Season season;
  private final Forest forest;
  private final Map<Traffic, Mix> byTraffic = new LinkedHashMap<>();
  private final Map<String, Mix> received = new HashMap<>();
  private final Map<String, PileContents> contents = new HashMap<>();
  private @Nullable Mix forecast;

  public Splits(Season season, Tallies tallies, Forest forest, int through) {
    this.season = season;
    this.forest = forest;
    forest
        .blocks()
        .forEach(
            block ->
                block.loadShares().forEach((traffic, shares) -> put(traffic, shares, through)));
    for (String site : season.sites().keySet()) {
      for (Traffic traffic : tallies.at(site).outbound()) {
        if (traffic.loads().through(through) > 0) {
          put(traffic, usual(site, contents(site).of(traffic.lane())).scaledTo(1), through);
        }
      }
    }
  }

  private void put(Traffic traffic, Mix shares, int through) {
    byTraffic.put(traffic, shares);
    received(traffic.lane().to()).add(shares, traffic.scaled().through(through));
  }

  /** Every lane that has had a load. */
  public Map<Traffic, Mix> byTraffic() {
    return byTraffic;
  }

  PileContents contents(String site) {
    return contents.computeIfAbsent(site, unused -> new PileContents(season, site));
  }

  /**
   * The mix of these products in all that the site has had, else in the forest, among those that it
   * takes.
   */
  Mix usual(String site, List<String> products) {
    Mix had = received(site).only(products);
    if (!had.isEmpty()) {
      return had;
    }
    List<String> taken = PileContents.narrowed(products, product -> season.accepts(site, product));
    return forecast().only(taken).or(() -> Mix.even(taken));
  }

  private Mix received(String site) {
    return received.computeIfAbsent(site, unused -> Mix.of(season.stockAt(site)));
  }

  private Mix forecast() {
    if (forecast == null) {
      var all = new Mix();
      forest.blocks().forEach(block -> all.add(block.forecast(), 1));
      forecast = all;
    }
    return forecast;
  }
}
