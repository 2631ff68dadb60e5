package drave.ledger;

import static java.util.Objects.requireNonNull;

import drave.event.Event;
import drave.event.Fact;
import drave.json.EventJson;
import drave.season.Block;
import drave.season.Route;
import drave.season.Row;
import drave.season.Season;
import drave.season.Seasons;
import drave.season.Table;
import drave.season.Tables;
import java.lang.management.ManagementFactory;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Times the ledger on five-mills with synthetic events in random order: 95% tickets, of which one
 * in twenty corrects or voids an earlier one, and 5% harvest reports. The argument is how many
 * events.
 */
public final class LedgerBenchmark {
  private static final int PARTS = 10;
  private static final int READS = 40;

  private final Season season = Season.of(Seasons.bundled("five-mills"));
  private final List<Route> routes = List.copyOf(season.routes());
  private final List<String> piles = List.copyOf(season.piles());
  private final Random random = new Random(1);
  private final Ledger ledger = new Ledger(season);
  private int sent;

  private LedgerBenchmark() {}

  public static void main(String... args) {
    new LedgerBenchmark().run(args.length > 0 ? Integer.parseInt(args[0]) : 1_000_000);
  }

  private void run(int events) {
    for (int part = 0; part < PARTS; part++) {
      List<byte[]> lines =
          Stream.generate(this::next).limit(events / PARTS).map(EventJson::write).toList();
      List<Event> parsed = new ArrayList<>();
      double parseMs = millis(() -> lines.forEach(line -> parsed.add(EventJson.parse(line))));
      double addMs = millis(() -> parsed.forEach(ledger::add));
      System.out.printf(
          Locale.ROOT,
          "%,9d events: parse %.1f us, add %.1f us each; opening %.1f ms%n",
          sent,
          1000 * parseMs / lines.size(),
          1000 * addMs / lines.size(),
          medianOpeningMs());
    }
    System.gc();
    System.out.printf(
        Locale.ROOT,
        "heap in use: %d MB%n",
        (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) >> 20);
    ledger.add(
        event(
            0,
            1,
            new Fact.Amendment(
                Tables.of(Table.FACTORS, Row.of("", "pile", "EPN", "kg_per_m3", "780")),
                Tables.EMPTY,
                null)));
    System.out.printf(Locale.ROOT, "restating a factor: %.0f ms%n", millis(ledger::blocks));
  }

  private double medianOpeningMs() {
    return IntStream.range(0, READS)
        .mapToDouble(i -> millis(() -> ledger.opening(season.days().last().minusDays(i % 2))))
        .sorted()
        .skip(READS / 2)
        .findFirst()
        .orElseThrow();
  }

  /** Each block is worked for sixty days, and sends its piles to its first two routes. */
  private Event next() {
    boolean correction = sent > 0 && random.nextInt(20) == 0;
    int number = correction ? random.nextInt(sent) : sent;
    sent++;
    int index = number % season.blocks().size();
    Block block = List.copyOf(season.blocks().values()).get(index);
    int day = 54 + index * 240 / season.blocks().size() + random.nextInt(60);
    if (!correction && random.nextInt(20) == 0) {
      Map<String, Double> volumesM3 = new HashMap<>();
      requireNonNull(block.patterns().get("16ft"))
          .yields()
          .keySet()
          .forEach(product -> volumesM3.put(product, random.nextInt(500) / 100.0));
      return event(
          day,
          1,
          new Fact.HarvestReport(block.id(), Integer.toString(number), volumesM3, "16ft", 0.2));
    }
    Route route =
        routes.stream()
            .filter(candidate -> candidate.from().equals(block.id()))
            .skip(number / 1000 % 2)
            .findFirst()
            .orElseThrow();
    Fact ticket =
        new Fact.Ticket(
            route.to(),
            "",
            Integer.toString(number),
            block.id(),
            piles.get(random.nextInt(piles.size())),
            null,
            null,
            2000.0 + random.nextInt(1000),
            route.mode().id(),
            500.0,
            null,
            false);
    return event(
        day,
        correction ? 2 + sent : 1,
        correction && random.nextBoolean() ? new Fact.Voided(ticket.type(), ticket.key()) : ticket);
  }

  private Event event(int day, int revision, Fact fact) {
    Instant time =
        season
            .days()
            .first()
            .plusDays(day)
            .atStartOfDay(ZoneOffset.UTC)
            .plusSeconds(random.nextInt(86_400))
            .toInstant();
    return new Event("scales", Integer.toString(sent), season.id(), time, revision, fact);
  }

  /** Of this thread's processor time, which a busy machine does not inflate. */
  private static double millis(Runnable work) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    work.run();
    return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6;
  }
}
