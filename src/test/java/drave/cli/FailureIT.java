package drave.cli;

import static drave.cli.Served.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import drave.json.EventJson;
import drave.kafka.Cluster;
import drave.kafka.Feed;
import drave.kafka.Loopback;
import drave.kafka.TestKafka;
import drave.kafka.Topics;
import drave.replanning.Mail;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Real processes, really killed. At full size: {@code -Ddrave.kills=30 -Ddrave.events=100000}. */
class FailureIT {
  private static final double TICKET_M3 = 0.015625;
  private static final List<String> SEASONS = List.of("north", "east", "south", "west");

  @TempDir Path folder;

  /** The broker is inside the process, and dies with it. */
  @Test
  void killsDuringAStreamLoseNothingAndReuseNoRevisionNumber() {
    int kills = Integer.getInteger("drave.kills", 2);
    int events = Integer.getInteger("drave.events", 6_400);
    var random = new Random(Long.getLong("drave.seed", 1));
    String[] arguments = {
      "--data",
      folder.resolve("data").toString(),
      "--kafka-port",
      Integer.toString(Loopback.claim("", 0))
    };
    var sender = new Sender(Mail.TWO_MILLS, events);
    Map<Integer, JsonNode> seen = new HashMap<>();
    for (int life = 0; life < kills; life++) {
      try (var served = new Served(folder, arguments)) {
        if (life == 0) {
          served.load("two-mills");
        } else if (life % 5 == 4) {
          // Also in the middle of starting up, and of recovering from the last kill.
          pause(random.nextInt(8_000));
          continue;
        }
        sender.assertHolds(served);
        int upTo = (int) ((long) events * (life + 1) / (kills + 1));
        CompletableFuture<Void> sending =
            CompletableFuture.runAsync(() -> sender.sendUntilCutOff(served, upTo));
        pause(500 + random.nextInt(4_000));
        JsonNode plan = served.get("two-mills/plan");
        assertThat(seen.computeIfAbsent(plan.path("revision").asInt(), revision -> plan))
            .isEqualTo(plan);
        served.process.kill();
        sending.join();
      }
    }
    try (var served = new Served(folder, arguments)) {
      sender.sendUntilCutOff(served, events);
      sender.assertHolds(served);
      assertThat(served.get("two-mills/ledger").path("facts").asInt()).isEqualTo(events);
      assertThat(served.deliveredM3("two-mills")).isCloseTo(events * TICKET_M3, within(0.1));
      int latest = revisionsRiseByOne(served, TestKafka.at(served.process.kafka()), "two-mills");
      seen.forEach(
          (revision, plan) ->
              assertThat(served.get("two-mills/plans/" + revision)).isEqualTo(plan));
      System.out.printf(
          "%d kills, %d events sent as %d, %d revisions%n",
          kills, events, served.get("two-mills/status").path("events").asLong(), latest);
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void instancesTakeOverFromOneThatIsPausedOrKilled() throws Exception {
    try (TestKafka kafka = TestKafka.start(folder.resolve("data"));
        var first = new Served(folder, "--kafka", kafka.cluster().address());
        var second = new Served(folder, "--kafka", kafka.cluster().address())) {
      SEASONS.forEach(first::load);
      eventually().until(() -> owners(second).size() == 2);

      signal("STOP", first);
      System.out.printf(
          "Paused: all seasons published again after %.1f s%n", allPublish(second, 2));
      signal("CONT", first);
      eventually().until(() -> owners(second).size() == 2);
      allPublish(first, 3);

      first.process.kill();
      System.out.printf(
          "Killed: all seasons published again after %.1f s%n", allPublish(second, 4));
      for (String season : SEASONS) {
        assertThat(revisionsRiseByOne(second, kafka, season)).isEqualTo(4);
        assertThat(second.deliveredM3(season)).isEqualTo(3 * 40);
      }
    }
  }

  /** Moves each season on to a day, and gives the seconds until each has a plan from that day. */
  private static double allPublish(Served served, int day) {
    long start = System.nanoTime();
    TestKafka.at(served.process.kafka())
        .send(
            Topics.SCALING,
            SEASONS.stream().map(season -> new Mail(season).ticket(day, day, 40)).toList());
    eventually()
        .until(
            () ->
                SEASONS.stream()
                    .allMatch(
                        season ->
                            served
                                .get(season + "/plan")
                                .at("/steps/0/first_day")
                                .asText()
                                .endsWith("-0" + day)));
    return (System.nanoTime() - start) / 1e9;
  }

  private static Set<String> owners(Served served) {
    return new HashSet<>(served.get("/api/seasons").findValuesAsText("owner"));
  }

  private static int revisionsRiseByOne(Served served, TestKafka kafka, String season) {
    int latest = served.settled(season);
    eventually().until(() -> kafka.revisions(season).size() >= latest);
    assertThat(kafka.revisions(season))
        .isEqualTo(IntStream.rangeClosed(1, latest).boxed().toList());
    return latest;
  }

  private static void signal(String name, Served served) throws IOException, InterruptedException {
    assertThat(
            new ProcessBuilder("sh", "-c", "kill -" + name + " " + served.process.process().pid())
                .start()
                .waitFor())
        .isZero();
  }

  private static void pause(int ms) {
    LockSupport.parkNanos(Duration.ofMillis(ms).toNanos());
  }

  /** Sends by Kafka and HTTP in turn, and never again what was acknowledged: a loss stays lost. */
  private static final class Sender {
    private static final int BATCH = 200;

    private final Mail mail;
    private final int events;
    private int acknowledged;

    Sender(Mail mail, int events) {
      this.mail = mail;
      this.events = events;
    }

    void sendUntilCutOff(Served served, int upTo) {
      var impatient =
          new Cluster(
              served.process.kafka(),
              Map.of(
                  "max.block.ms",
                  "4000",
                  "request.timeout.ms",
                  "3000",
                  "delivery.timeout.ms",
                  "4000"));
      try (var feed = new Feed(impatient)) {
        while (acknowledged < upTo && served.process.process().isAlive()) {
          List<String> batch =
              IntStream.range(acknowledged, Math.min(upTo, acknowledged + BATCH))
                  .mapToObj(i -> mail.ticket(i, 1 + (int) (27L * i / events), TICKET_M3))
                  .toList();
          acknowledged += send(served, feed, batch) ? batch.size() : 0;
          pause(200);
        }
      }
    }

    private boolean send(Served served, Feed feed, List<String> batch) {
      try {
        if (acknowledged / BATCH % 2 == 0) {
          feed.send(batch.stream().map(EventJson::parse).toList());
          return true;
        }
        return served.send("POST", mail.season() + "/events", String.join("\n", batch)).statusCode()
            == 200;
      } catch (RuntimeException cutOff) {
        return false;
      }
    }

    void assertHolds(Served served) {
      eventually()
          .until(() -> served.get(mail.season() + "/ledger").path("facts").asInt() >= acknowledged);
    }
  }
}
