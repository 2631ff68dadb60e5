package drave.ledger.mills;

import drave.ledger.forest.Mix;
import drave.ledger.tally.Entry;
import drave.ledger.tally.Moment;
import drave.ledger.tally.PlaceTally;
import drave.ledger.tally.Timeline;
import drave.ledger.tally.Traffic;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Everything known of one site, by day, and the order in which a day's parts apply to its yard. */
final class SiteDiary {
  /** What a quantity that moved on a day does to the stock. */
  private interface Effect {
    void apply(double quantity, int day);
  }

  private record Movement(Timeline timeline, Effect effect) {}

  private final Operations operations;
  private final Yard yard;
  private final Presumption presumption;
  private final int today;
  private final Int2ObjectOpenHashMap<List<Movement>> movements = new Int2ObjectOpenHashMap<>();
  private final Int2ObjectOpenHashMap<List<Entry.Count>> counts = new Int2ObjectOpenHashMap<>();

  SiteDiary(Operations operations, Yard yard, Presumption presumption, int today) {
    this.operations = operations;
    this.yard = yard;
    this.presumption = presumption;
    this.today = today;
  }

  void read(PlaceTally tally, Splits splits) {
    for (Traffic traffic : tally.inbound()) {
      note(traffic.scaled(), moving(splits.byTraffic().getOrDefault(traffic, new Mix()), 1));
    }
    for (Traffic traffic : tally.outbound()) {
      Mix shares = splits.byTraffic().getOrDefault(traffic, new Mix());
      note(traffic.left(), moving(shares, -1));
      shares.forEach(
          (product, share) ->
              presumption.noteReports(Operations.shipmentOf(product), traffic.loads(), today));
    }
    tally
        .runs()
        .forEach(
            (process, runs) -> {
              for (Operation operation :
                  operations.at(yard.site(), Operation.Key.process(process))) {
                note(
                    runs.quantity(),
                    (quantity, day) -> presumption.perform(operation, quantity, day, false));
                presumption.noteReports(operation.reportedAs(), runs.reports(), today);
              }
            });
    tally
        .sales()
        .forEach(
            (product, sales) -> {
              note(sales.quantity(), moving(Mix.even(List.of(product)), -1));
              presumption.noteReports(Operations.saleOf(product), sales.reports(), today);
            });
    tally
        .counts()
        .forEach(
            count ->
                counts.computeIfAbsent(count.when().day(), day -> new ArrayList<>()).add(count));
  }

  private void note(Timeline timeline, Effect effect) {
    var movement = new Movement(timeline, effect);
    timeline.forEachDay(
        today, day -> movements.computeIfAbsent(day, unused -> new ArrayList<>()).add(movement));
  }

  private Effect moving(Mix shares, int sign) {
    List<Operation.Term> terms = new ArrayList<>();
    shares.forEach(
        (product, share) ->
            terms.add(new Operation.Term(operations.productNumber(product), sign * share)));
    return (quantity, day) -> {
      for (Operation.Term term : terms) {
        yard.move(term.number(), quantity * term.perRun(), false);
      }
    };
  }

  /** The first day on which anything was reported. */
  int firstDay() {
    return IntStream.concat(movements.keySet().intStream(), counts.keySet().intStream())
        .min()
        .orElse(today);
  }

  boolean countedOn(int day) {
    return counts.containsKey(day);
  }

  /**
   * Presumed work has no hour: a morning count comes before it, an afternoon count after. Today's
   * is still to do.
   */
  void play(LocalDate date, PlansInForce.@Nullable Step step) {
    int day = Moment.dayOf(date);
    boolean toPresume = day < today && operations.season.days().contains(date);
    yard.receiveDue(day);
    Moment reached = Moment.endOf(day - 1);
    for (Entry.Count count : counts.getOrDefault(day, List.of())) {
      move(reached, count.when());
      reached = count.when();
      if (toPresume
          && LocalTime.ofInstant(count.event().time(), operations.season.settings().timeZone())
              .isAfter(LocalTime.NOON)) {
        presumption.workOn(date, step);
        toPresume = false;
      }
      yard.count(count);
    }
    move(reached, Moment.endOf(day));
    if (toPresume) {
      presumption.workOn(date, step);
    }
  }

  private void move(Moment after, Moment until) {
    for (Movement movement : movements.getOrDefault(until.day(), List.of())) {
      movement.effect.apply(movement.timeline.between(after, until), until.day());
    }
  }
}
