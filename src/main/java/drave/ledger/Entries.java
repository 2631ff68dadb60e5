package drave.ledger;

import static java.util.Objects.requireNonNull;

import drave.ledger.LedgerDocument.BlockEntry;
import drave.ledger.LedgerDocument.Crew;
import drave.ledger.LedgerDocument.Forecast;
import drave.ledger.LedgerDocument.PileEntry;
import drave.ledger.LedgerDocument.Scale;
import drave.ledger.LedgerDocument.SiteEntry;
import drave.ledger.LedgerDocument.SpeciesForecast;
import drave.ledger.LedgerDocument.StockEntry;
import drave.ledger.forest.BlockState;
import drave.ledger.forest.Forest;
import drave.ledger.forest.Roadside;
import drave.ledger.mills.Yard;
import drave.ledger.tally.Daily;
import drave.ledger.tally.Moment;
import drave.ledger.tally.PlaceTally;
import drave.ledger.tally.Tallies;
import drave.ledger.tally.Traffic;
import drave.season.Season;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Makes the ledger document's entries for blocks, sites, scales and crews. */
final class Entries {
  private Entries() {}

  static List<BlockEntry> blocks(Forest forest) {
    return forest.blocks().stream()
        .map(
            state ->
                new BlockEntry(
                    state.block().id(),
                    state.finished(),
                    Math.round(state.cutShare() * 1e6) / 1e6,
                    state.piles().stream().map(pile -> pile(state, pile)).toList(),
                    forecast(forest, state)))
        .toList();
  }

  private static PileEntry pile(BlockState state, Roadside pile) {
    int day = state.through();
    return new PileEntry(
        pile.pile(),
        rounded(pile.cutM3(day) + pile.unreportedM3(day)),
        rounded(pile.scaledM3(day)),
        rounded(pile.stockM3(day)),
        state.destinations(pile.pile()),
        rounded(pile.cutM3(day)));
  }

  private static Forecast forecast(Forest forest, BlockState state) {
    double forecastM3 = state.forecast().total();
    double correction = forest.correction(state);
    return new Forecast(
        rounded(forecastM3),
        rounded(correction),
        rounded(forecastM3 * correction * forest.standingShare(state)),
        rounded(forest.evidence(state).share()),
        forest.species(state).stream()
            .map(
                line ->
                    new SpeciesForecast(
                        line.species(),
                        rounded(line.forecastM3()),
                        rounded(line.correction()),
                        rounded(line.measuredM3()),
                        rounded(line.expectedM3())))
            .toList());
  }

  static SiteEntry site(Yard yard, PlaceTally tally, LocalDate today) {
    double deliveredM3 = 0;
    for (Traffic traffic : tally.inbound()) {
      deliveredM3 += traffic.lane().pile() == null ? 0 : traffic.scaled().through(Moment.EVER);
    }
    LocalDate lastCounted =
        tally.counts().descendingSet().stream()
            .map(count -> LocalDate.ofEpochDay(count.when().day()))
            .filter(day -> !day.isAfter(today))
            .findFirst()
            .orElse(null);
    return new SiteEntry(
        yard.site(),
        rounded(deliveredM3),
        rounded(yard.logsM3()),
        rounded(yard.presumedUseM3()),
        lastCounted,
        yard.stock().stream()
            .map(
                line ->
                    new StockEntry(
                        line.product(), rounded(line.quantity()), yard.isPresumed(line.product())))
            .toList());
  }

  static List<Scale> scales(Season season, Tallies tallies) {
    List<Scale> scales = new ArrayList<>();
    for (String site : season.sites().keySet()) {
      scales.addAll(
          heard(
              tallies.at(site).loadsByScale(),
              (scale, loads) -> new Scale(site, scale, count(loads), lastDay(loads))));
    }
    return List.copyOf(scales);
  }

  static List<Crew> crews(Tallies tallies) {
    return heard(
        tallies.reportsByCrew(),
        (crew, reports) -> new Crew(crew, count(reports), lastDay(reports)));
  }

  private static <T> List<T> heard(
      Map<String, Daily> bySender, BiFunction<String, Daily, T> entry) {
    return bySender.entrySet().stream()
        .filter(sender -> count(sender.getValue()) > 0)
        .map(sender -> entry.apply(sender.getKey(), sender.getValue()))
        .toList();
  }

  private static int count(Daily events) {
    return (int) events.through(Moment.EVER);
  }

  private static LocalDate lastDay(Daily events) {
    return requireNonNull(events.lastDay(Moment.EVER));
  }

  static double rounded(double quantity) {
    return Math.round(quantity * 1000) / 1000.0;
  }
}
