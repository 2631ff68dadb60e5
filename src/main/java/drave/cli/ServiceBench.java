package drave.cli;

import com.fasterxml.jackson.databind.JsonNode;
import drave.event.Event;
import drave.event.Fact;
import drave.json.Json;
import drave.json.PlanJson;
import drave.json.TablesJson;
import drave.kafka.Cluster;
import drave.kafka.Feed;
import drave.kafka.PlanTap;
import drave.plan.Plan;
import drave.season.Days;
import drave.season.Recipe;
import drave.season.Row;
import drave.season.Season;
import drave.season.Table;
import drave.season.Tables;
import drave.simulation.Conditions;
import drave.simulation.SimulatedSeason;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Measures a real service process from outside, through Kafka and HTTP alone. */
final class ServiceBench implements AutoCloseable {
  private static final int DAYS_PLAYED = 90;
  private static final int BATCH = 5_000;
  private static final int TENTHS = 10;
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  private final Path jar;
  private final Scratch scratch;
  private final Season season;
  private final String path;
  private final ServiceOptions http = new ServiceOptions();
  private final List<Event> tickets = new ArrayList<>();
  private ServiceProcess service;
  private long sent;

  ServiceBench(Path jar, Scratch scratch, Season season) {
    this.jar = jar;
    this.scratch = scratch;
    this.season = season;
    path = ServiceOptions.seasonPath(season.id());
    service = start();
  }

  /** So that what is measured has a ledger, started blocks and a plan in force behind it. */
  void playToMidSeason() {
    http.call(
        "PUT", path, BodyPublishers.ofByteArray(Json.bytes(TablesJson.write(season.tables()))));
    var world = new SimulatedSeason(season, Conditions.TYPICAL.withoutIncidents(), 1);
    try (var feed = new Feed(cluster())) {
      Plan plan = null;
      for (LocalDate day : Days.of(season.days().first(), DAYS_PLAYED).each()) {
        if (plan == null || !day.isBefore(plan.firstDay().plusDays(14))) {
          awaitUpToDate();
          plan = PlanJson.read("the plan", http.get(path + "/plan"));
        }
        List<Event> events = world.playDay(day, plan);
        events.stream().filter(event -> event.fact() instanceof Fact.Ticket).forEach(tickets::add);
        send(feed, events);
      }
    }
    awaitUpToDate();
  }

  /** Each amendment stops another mill for three days, and restarts the last. */
  String latency(int count) {
    LocalDate today = LocalDate.parse(status().path("today").asText());
    List<String> mills = season.recipes().stream().map(Recipe::site).distinct().toList();
    List<Double> seconds = new ArrayList<>();
    try (var feed = new Feed(cluster());
        var tap = new PlanTap(cluster(), season.id())) {
      for (int i = 0; i < count; i++) {
        send(feed, List.of(outage(i, mills.get(i % mills.size()), today)));
        long acceptedAt = System.nanoTime();
        boolean revised = false;
        for (int idle = 1; !revised && (idle % 50 != 0 || !isUpToDate(status())); idle++) {
          revised = !tap.poll(Duration.ofMillis(100)).isEmpty();
          checkPatience(acceptedAt);
        }
        if (revised) {
          seconds.add(secondsSince(acceptedAt));
        }
        awaitUpToDate();
      }
    }
    if (seconds.isEmpty()) {
      return "Amendment to revision: none of the amendments brought a revision";
    }
    Collections.sort(seconds);
    return String.format(
        Locale.ROOT,
        "Amendment to revision: median %.2f s, slowest %.2f s (%d of %d amendments brought one)",
        seconds.get(seconds.size() / 2),
        seconds.get(seconds.size() - 1),
        seconds.size(),
        count);
  }

  /** Timed until the last ticket is in the ledger, while forced replans follow one another. */
  String intake(int count) {
    var sending = new AtomicBoolean(true);
    int revisionBefore = status().path("revision").asInt();
    CompletableFuture<Void> replans =
        CompletableFuture.runAsync(
            () -> {
              while (sending.get()) {
                http.post(path + "/replan", Json.object());
              }
            });
    double[] ends = new double[TENTHS + 1];
    long start = System.nanoTime();
    try (var feed = new Feed(cluster())) {
      for (int tenth = 1; tenth <= TENTHS; tenth++) {
        int to = count * tenth / TENTHS;
        for (int from = count * (tenth - 1) / TENTHS; from < to; from += BATCH) {
          send(
              feed,
              IntStream.range(from, Math.min(to, from + BATCH)).mapToObj(this::ticket).toList());
        }
        await(() -> taken() >= sent);
        ends[tenth] = secondsSince(start);
      }
    } finally {
      sending.set(false);
    }
    int revisions = status().path("revision").asInt() - revisionBefore;
    replans.join();
    double tenth = (double) count / TENTHS;
    return String.format(
        Locale.ROOT,
        "Intake: %,d events at %,.0f a second, with %d revisions meanwhile (second tenth %,.0f, last tenth %,.0f)",
        count,
        count / ends[TENTHS],
        revisions,
        tenth / (ends[2] - ends[1]),
        tenth / (ends[TENTHS] - ends[TENTHS - 1]));
  }

  /** From the start of a new process, after kill -9, until it serves the same ledger. */
  String restart() {
    awaitUpToDate();
    JsonNode before = http.get(path + "/ledger");
    service.close();
    long start = System.nanoTime();
    service = start();
    JsonNode after = http.get(path + "/ledger");
    double seconds = secondsSince(start);
    if (!after.equals(before)) {
      throw new IllegalStateException("the ledger differs after the restart");
    }
    return String.format(
        Locale.ROOT,
        "Restart after kill -9: the same ledger of %,d facts served after %.1f s",
        after.path("facts").asLong(),
        seconds);
  }

  private Event outage(int number, String mill, LocalDate today) {
    Row limit =
        Row.of(
            "bench",
            "limit",
            "outage",
            "activity",
            "process",
            "site",
            mill,
            "per",
            "day",
            "max",
            "0",
            "first_day",
            today.toString(),
            "last_day",
            today.plusDays(2).toString());
    Instant time = today.atStartOfDay(season.settings().timeZone()).plusSeconds(number).toInstant();
    return new Event(
        "bench",
        "outage-" + number,
        season.id(),
        time,
        1,
        new Fact.Amendment(Tables.of(Table.LIMITS, limit), Tables.EMPTY, null));
  }

  /** Like one of the season's own, but so small that a million do not empty the forest. */
  private Event ticket(int number) {
    Event model = tickets.get(number % tickets.size());
    var like = (Fact.Ticket) model.fact();
    var ticket =
        new Fact.Ticket(
            like.to(),
            "bench",
            Integer.toString(number),
            like.from(),
            like.pile(),
            like.product(),
            null,
            10.0,
            like.mode(),
            like.lengthCm(),
            null,
            false);
    return new Event("bench", "ticket-" + number, season.id(), model.time(), 1, ticket);
  }

  private ServiceProcess start() {
    var started =
        ServiceProcess.start(
            jar,
            scratch.resolve("service.log"),
            List.of(
                "--data", scratch.resolve("data").toString(), "--port", "0", "--kafka-port", "0"));
    http.url = started.url();
    return started;
  }

  private Cluster cluster() {
    return new Cluster(service.kafka(), Map.of());
  }

  private void send(Feed feed, List<Event> events) {
    feed.send(events);
    sent += events.size();
  }

  private JsonNode status() {
    return http.get(path + "/status");
  }

  private long taken() {
    return status().path("events").asLong();
  }

  private boolean isUpToDate(JsonNode status) {
    if (status.hasNonNull("trouble")) {
      throw new IllegalStateException("a solve failed: " + status.at("/trouble/reason").asText());
    }
    return status.path("events").asLong() >= sent && status.path("up_to_date").asBoolean();
  }

  private void awaitUpToDate() {
    await(() -> isUpToDate(status()));
  }

  private static void await(BooleanSupplier condition) {
    for (long start = System.nanoTime(); !condition.getAsBoolean(); checkPatience(start)) {
      LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
    }
  }

  private static void checkPatience(long start) {
    if (System.nanoTime() - start > PATIENCE.toNanos()) {
      throw new IllegalStateException(
          "the service did not catch up within " + PATIENCE.toMinutes() + " minutes");
    }
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  @Override
  public void close() {
    service.close();
  }
}
