package drave.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import drave.ledger.forest.BlockState;
import drave.ledger.forest.Forest;
import drave.ledger.forest.Roadside;
import drave.ledger.mills.Mills;
import drave.ledger.mills.Operations;
import drave.ledger.mills.PlansInForce;
import drave.ledger.mills.Splits;
import drave.ledger.mills.Yard;
import drave.ledger.tally.Moment;
import drave.ledger.tally.Traffic;
import drave.plan.Opening;
import drave.season.Season;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The blocks, the sites and the limits' actuals on one day. */
record Standpoint(Forest forest, Mills mills, Map<String, Double> done) {
  static Standpoint on(
      LocalDate today, Season season, Fold fold, Operations operations, PlansInForce plans) {
    Forest forest = forest(season, fold, today);
    var splits = new Splits(season, fold.tallies(), forest, Moment.dayOf(today));
    Map<String, Double> done =
        new Actuals(season, fold.tallies(), forest, splits, today).byTotalLimit();
    var mills = new Mills(operations, fold.tallies(), splits, plans, done, today);
    mills
        .presumedByTotalLimit()
        .forEach((limit, presumed) -> done.merge(limit, presumed, Double::sum));
    return new Standpoint(forest, mills, Collections.unmodifiableMap(done));
  }

  static Forest forest(Season season, Fold fold, LocalDate through) {
    return new Forest(
        season,
        fold.tallies(),
        Moment.dayOf(through),
        Moment.dayOf(requireNonNullElse(fold.latestDay(through), through)));
  }

  Opening opening() {
    List<Opening.Standing> standing = new ArrayList<>();
    List<Opening.Stock> stock = new ArrayList<>();
    List<Opening.Arrival> arrivals = new ArrayList<>();
    List<Opening.Served> served = new ArrayList<>();
    for (BlockState state : forest.blocks()) {
      String block = state.block().id();
      standing.addAll(forest.standing(state));
      state
          .roadside()
          .forEach((product, volumeM3) -> stock.add(new Opening.Stock(block, product, volumeM3)));
      for (Roadside pile : state.piles()) {
        state
            .destinations(pile.pile())
            .forEach(to -> served.add(new Opening.Served(block, pile.pile(), to)));
      }
    }
    for (Yard yard : mills.yards()) {
      stock.addAll(yard.stock());
      arrivals.addAll(yard.arrivals());
    }
    return new Opening(
        List.copyOf(standing),
        List.copyOf(stock),
        List.copyOf(arrivals),
        List.copyOf(served),
        done,
        progress());
  }

  private Opening.Progress progress() {
    List<Opening.Cut> cut = new ArrayList<>();
    List<Opening.Hauled> hauled = new ArrayList<>();
    for (BlockState state : forest.blocks()) {
      String block = state.block().id();
      if (state.harvestedM3() > 0) {
        cut.add(new Opening.Cut(block, state.harvestedM3()));
      }
      Map<List<String>, Double> byPileAndSite = new LinkedHashMap<>();
      for (Traffic traffic : state.loadShares().keySet()) {
        byPileAndSite.merge(
            List.of(requireNonNull(traffic.lane().pile()), traffic.lane().to()),
            traffic.scaled().through(state.through()),
            Double::sum);
      }
      byPileAndSite.forEach(
          (key, volumeM3) ->
              hauled.add(new Opening.Hauled(block, key.get(0), key.get(1), volumeM3)));
    }
    return new Opening.Progress(List.copyOf(cut), List.copyOf(hauled));
  }
}
