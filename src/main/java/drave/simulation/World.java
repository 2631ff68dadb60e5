package drave.simulation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import drave.ledger.forest.Mix;
import drave.season.Flow;
import drave.season.Season;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The true stocks and the true accounts. */
final class World {
  /** Less than this is not worth a trip or a report. */
  static final double NOTHING = 1e-3;

  final Season season;
  final Meter meter;
  private final Map<String, Mix> stocks = new LinkedHashMap<>();
  private final Map<LocalDate, List<Runnable>> due = new HashMap<>();
  private double net;

  World(Season truth) {
    season = truth;
    meter = new Meter(truth);
    Stream.concat(truth.blocks().keySet().stream(), truth.sites().keySet().stream())
        .forEach(place -> stocks.put(place, Mix.of(truth.stockAt(place))));
  }

  /** The live stock. */
  Mix stockAt(String place) {
    return requireNonNull(stocks.get(place));
  }

  void earn(double amount) {
    net += amount;
  }

  /** Runs it at once, or on the morning of a later day. */
  void after(int days, LocalDate today, Runnable arrival) {
    if (days == 0) {
      arrival.run();
    } else {
      due.computeIfAbsent(today.plusDays(days), day -> new ArrayList<>()).add(arrival);
    }
  }

  void startDay(LocalDate day) {
    meter.startDay(day);
    holdForHalfADay();
    requireNonNullElse(due.remove(day), List.<Runnable>of()).forEach(Runnable::run);
  }

  void endDay(LocalDate day) {
    holdForHalfADay();
    stocks.forEach(
        (place, stock) ->
            meter.use(
                meter.perUnit(stock, product -> Flow.stock(place, product), product -> 0), 1));
    meter.endDay(day);
  }

  private void holdForHalfADay() {
    stocks.forEach(
        (place, stock) ->
            net -= requireNonNull(season.place(place)).holdingCost() * stock.total() / 2);
  }

  Score score() {
    return meter.score(net);
  }
}
