package drave.kafka;

import static drave.kafka.JournalRecords.utf8;
import static drave.kafka.Nodes.deliveredM3;
import static drave.kafka.Nodes.eventually;
import static drave.kafka.Nodes.settled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import drave.json.Json;
import drave.json.Schemas;
import drave.replanning.Entry;
import drave.replanning.InForce;
import drave.replanning.Log;
import drave.replanning.LogException;
import drave.replanning.Mail;
import drave.replanning.Output;
import drave.replanning.SeasonState;
import drave.season.Row;
import drave.season.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A node against a real broker. Each test has a season of its own. */
class NodeIT {
  @TempDir static Path folder;
  private static TestKafka kafka;
  private static Node node;

  @BeforeAll
  static void start() {
    kafka = TestKafka.start(folder.resolve("data"));
    node = Nodes.open(kafka.cluster());
  }

  @AfterAll
  static void stop() {
    node.close();
    kafka.close();
  }

  @Test
  void takesEventsInEitherModeWithAnyKeyAndPublishesWhatTheSchemasSay() {
    Mail mail = loaded("modes");
    var binary =
        new ProducerRecord<>(
            Topics.SCALING,
            2,
            utf8("anything"),
            utf8(
                "{\"from\":\"South\",\"to\":\"M2\",\"ticket\":\"9\",\"pile\":\"softwood\",\"net_kg\":8000}"));
    Map.of(
            "specversion",
            "1.0",
            "id",
            "9",
            "source",
            "scale",
            "type",
            "drave.load.scaled",
            "subject",
            "modes",
            "time",
            "2026-06-02T09:00:00-04:00")
        .forEach((name, value) -> binary.headers().add("ce_" + name, utf8(value)));
    kafka.send(List.of(binary, new ProducerRecord<>(Topics.HARVEST, utf8(mail.ticket(1, 3, 40)))));

    SeasonState season = settled(node, "modes", 2);

    assertThat(deliveredM3(season)).isEqualTo(50);
    assertThat(outputs("drave.plans", "modes"))
        .last()
        .satisfies(data -> assertThat(data.path("day").asText()).isEqualTo("2026-06-03"));
    assertThat(outputs("drave.allocations", "modes/M1"))
        .last()
        .satisfies(data -> assertThat(data.path("deliveries")).isNotEmpty());
    eventually()
        .untilAsserted(
            () ->
                assertThat(outputs("drave.inventory", "modes/South"))
                    .anyMatch(data -> data.at("/piles/0/scaled_m3").asDouble() == 10));
  }

  @Test
  void badEventsAreRejectedWithTheirBytesAndStopNothing() {
    Mail mail = loaded("bad");
    byte[] garbage = {(byte) 0xff, 0, 7};
    List<byte[]> values =
        Arrays.asList(
            garbage,
            null,
            utf8("[".repeat(900_000)),
            utf8(mail.closure(1, 1, "M1")),
            utf8(mail.ticket(1, 1, "Nowhere", "M1", 5, 1)),
            utf8(mail.ticket(2, 1, 40)));
    kafka.send(
        values.stream()
            .map(value -> new ProducerRecord<byte[], byte[]>(Topics.SCALING, 1, null, value))
            .toList());

    SeasonState season = settled(node, "bad", 2);

    assertThat(deliveredM3(season)).isEqualTo(40);
    assertThat(season.season().limits()).isEmpty();
    eventually()
        .untilAsserted(
            () ->
                assertThat(outputs("drave.rejected", "bad"))
                    .extracting(data -> data.path("pending").asBoolean())
                    .containsExactly(false, true));
    assertThat(outputs("drave.rejected", ""))
        .anyMatch(
            data ->
                Arrays.equals(
                    Base64.getDecoder().decode(data.path("original_base64").asText()), garbage))
        .anyMatch(data -> data.path("reason").asText().equals("the record is empty"))
        .anyMatch(data -> data.path("truncated").asBoolean())
        .anyMatch(
            data -> data.path("reason").asText().contains("accepted only from drave.operations"));
  }

  @Test
  void eventsThatComeBeforeTheirSeasonAreKept() {
    var mail = new Mail("early");
    kafka.send(Topics.SCALING, List.of(mail.ticket(1, 2, 40)));
    eventually()
        .untilAsserted(
            () ->
                assertThat(outputs("drave.rejected", "early"))
                    .singleElement()
                    .matches(data -> data.path("pending").asBoolean()));
    Nodes.load(node, mail.tables());
    assertThat(deliveredM3(settled(node, "early", 1))).isEqualTo(40);
  }

  @Test
  void aSeasonLargerThanARecordSurvivesARestartWithAllItsRevisions() {
    var random = new Random(1);
    List<Row> aliases =
        IntStream.range(0, 30_000)
            .mapToObj(
                i ->
                    Row.of(
                        "test",
                        "alias",
                        new UUID(random.nextLong(), random.nextLong()).toString(),
                        "name",
                        "North"))
            .toList();
    Nodes.load(node, new Mail("large").tables().with(Table.ALIASES, aliases));
    SeasonState before = settled(node, "large", 0);
    String first = node.history().plan(before, 1);
    node.desk().replan(before, "test", "x".repeat(1_200_000), Duration.ofMinutes(1));
    node.desk().replan(before, "test", "", Duration.ofMinutes(1));

    node.close();
    node = Nodes.open(kafka.cluster());

    SeasonState after = node.desk().season("large");
    assertThat(after.season().aliases()).hasSize(30_000);
    assertThat(after.revisions().inForce()).isEqualTo(before.revisions().inForce());
    assertThat(node.history().plan(after, 1)).isEqualTo(first);
    assertThat(node.history().plan(after, 2)).contains("\"revision\":2");
    assertThat(node.desk().replan(after, "test", "", Duration.ofMinutes(1)).revision())
        .isEqualTo(4);
  }

  @Test
  void aDeposedOwnerCannotPublish() {
    try (var log = new KafkaLog(kafka.cluster());
        Log.Pen deposed = log.claim("fenced");
        Log.Pen owner = log.claim("fenced")) {
      var output = new Output(Output.Channel.PLANS, "fenced", Json.object());
      assertThatThrownBy(() -> deposed.commit(new Entry.Claimed("deposed"), List.of(output)))
          .isInstanceOf(LogException.class);
      owner.commit(new Entry.Claimed("owner"), List.of(output));
    }
    eventually().untilAsserted(() -> assertThat(kafka.read("drave.plans", "fenced")).hasSize(1));
  }

  @Test
  void anArchivedSeasonIsClosedUntilItIsRestored() throws IOException {
    Mail mail = loaded("old");
    kafka.send(Topics.SCALING, List.of(mail.ticket(1, 2, 40)));
    Optional<InForce> inForce = settled(node, "old", 1).revisions().inForce();
    Path file = folder.resolve("old.gz");
    try (var backups = new Backups(kafka.cluster())) {
      assertThat(backups.archive("old", file, "test"))
          .isEqualTo(new Backups.Contents("old", 1, inForce.orElseThrow().revision()));
      eventually().until(() -> node.replica().isArchived("old"));
      kafka.send(Topics.SCALING, List.of(mail.ticket(2, 2, 40)));
      eventually().untilAsserted(() -> assertThat(outputs("drave.rejected", "old")).hasSize(1));
      assertThat(kafka.read("drave.inventory", "old/North"))
          .last()
          .matches(record -> record.value() == null);

      byte[] bytes = Files.readAllBytes(file);
      Path cut = Files.write(folder.resolve("cut.gz"), Arrays.copyOf(bytes, bytes.length - 9));
      assertThatThrownBy(() -> backups.restore(cut, "test")).hasMessageContaining("cut short");
      backups.restore(file, "test");
      assertThatThrownBy(() -> backups.restore(file, "test"))
          .hasMessageContaining("already has entries");
    }
    SeasonState restored = settled(node, "old", 1);
    assertThat(restored.revisions().inForce()).isEqualTo(inForce);
    assertThat(deliveredM3(restored)).isEqualTo(40);
    eventually()
        .untilAsserted(
            () ->
                assertThat(kafka.read("drave.inventory", "old/North"))
                    .last()
                    .matches(record -> record.value() != null));
  }

  @Test
  void aRestoreKeepsTheEventsThatWaitAndWhatEachRevisionReflects() {
    var mail = new Mail("waited");
    Path file = folder.resolve("waited.gz");
    List<String> backedUp = List.of(mail.ticket(1, 2, 40), mail.ticket(2, 2, 30));
    int revision = backUpElsewhere(mail, "waited", backedUp, file);
    kafka.send(Topics.SCALING, List.of(mail.ticket(3, 2, 5), mail.ticket(2, 2, 30)));
    eventually().untilAsserted(() -> assertThat(outputs("drave.rejected", "waited")).hasSize(2));

    try (var backups = new Backups(kafka.cluster())) {
      assertThat(backups.restore(file, "test").waitingEvents()).isEqualTo(2);
      assertThat(backups.backUp("waited", folder.resolve("again.gz")).events()).isEqualTo(4);
    }

    SeasonState restored = settled(node, "waited", 4);
    assertThat(deliveredM3(restored)).isEqualTo(75);
    List<String> reflected = new ArrayList<>();
    node.history().events(restored, revision).accept(reflected::add);
    assertThat(reflected).containsExactlyInAnyOrderElementsOf(backedUp);
  }

  @Test
  void aRestoreLosesNoEventThatIsSentMeanwhile() {
    var mail = new Mail("busy");
    Path file = folder.resolve("busy.gz");
    backUpElsewhere(mail, "busy", List.of(mail.ticket(1, 2, 1)), file);
    int tickets = 1;
    try (var backups = new Backups(kafka.cluster());
        var log = new KafkaLog(kafka.cluster())) {
      var restore = CompletableFuture.runAsync(() -> backups.restore(file, "test"));
      while (!restore.isDone()) {
        String ticket = mail.ticket(++tickets, 2, 1);
        log.write(List.of(new ProducerRecord<>(Topics.SCALING, utf8(ticket))));
      }
      restore.join();
    }
    assertThat(deliveredM3(settled(node, "busy", tickets))).isEqualTo(tickets);
  }

  /** Runs the season on a broker of its own, and gives the revision that reflects the events. */
  private static int backUpElsewhere(Mail mail, String season, List<String> events, Path file) {
    try (var elsewhere = TestKafka.start(folder.resolve(season));
        Node other = Nodes.open(elsewhere.cluster());
        var backups = new Backups(elsewhere.cluster())) {
      Nodes.load(other, mail.tables());
      elsewhere.send(Topics.SCALING, events);
      SeasonState state = settled(other, season, events.size());
      other.desk().replan(state, "test", "", Duration.ofMinutes(1));
      return backups.backUp(season, file).revisions();
    }
  }

  private static Mail loaded(String season) {
    var mail = new Mail(season);
    Nodes.load(node, mail.tables());
    settled(node, season, 0);
    return mail;
  }

  private static List<JsonNode> outputs(String topic, String keyPrefix) {
    return kafka.events(topic, keyPrefix).stream().map(Schemas::output).toList();
  }
}
