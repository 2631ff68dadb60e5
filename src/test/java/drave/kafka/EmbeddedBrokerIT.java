package drave.kafka;

import static drave.kafka.Nodes.deliveredM3;
import static drave.kafka.Nodes.eventually;
import static drave.kafka.Nodes.settled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import drave.replanning.Mail;
import drave.replanning.SeasonState;
import drave.season.InvalidInputException;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclBindingFilter;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What needs a broker of its own: its folder, its settings, its security and its restart. */
class EmbeddedBrokerIT {
  private static final Path FIXTURES = Path.of("src/test/resources/fixtures");
  private static final String LOGIN =
      "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"%s\" password=\"%s\"";

  @TempDir Path folder;

  @BeforeAll
  static void quieten() {
    TestKafka.quieten();
  }

  @Test
  void aDataFolderOfTheFirstVersionKeepsOpening() throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(FIXTURES.resolve("data-v1.zip"));
        Stream<Path> paths = Files.walk(zip.getPath("data"))) {
      for (Path path : paths.toList()) {
        Files.copy(path, folder.resolve(path.toString()));
      }
    }
    try (var broker = EmbeddedBroker.start(folder.resolve("data"), 0)) {
      assertThatThrownBy(() -> EmbeddedBroker.start(folder.resolve("data"), 0))
          .hasMessageContaining("another Drave is using this folder");
      holdsTheFixtureSeason(new Cluster(broker.address(), Map.of("group.instance.id", "embedded")));
    }
  }

  @Test
  void worksOverSaslWithTheDocumentedRightsOnABackupOfTheFirstVersion() {
    Map<String, String> sasl =
        Map.of(
            "listener.security.protocol.map",
            "CLIENTS:SASL_PLAINTEXT,CONTROLLER:PLAINTEXT",
            "sasl.enabled.mechanisms",
            "PLAIN",
            "sasl.mechanism.inter.broker.protocol",
            "PLAIN",
            "listener.name.clients.plain.sasl.jaas.config",
            LOGIN.formatted("admin", "right") + " user_admin=\"right\" user_drave=\"right\";",
            "authorizer.class.name",
            "org.apache.kafka.metadata.authorizer.StandardAuthorizer",
            "super.users",
            "User:admin;User:ANONYMOUS");
    try (var broker = EmbeddedBroker.start(folder, 0, sasl)) {
      assertThatThrownBy(() -> Topics.prepare(signedIn(broker, "drave", "wrong")))
          .hasMessageContaining("refused Drave's credentials");
      assertThatThrownBy(() -> Topics.prepare(signedIn(broker, "drave", "right")))
          .hasMessageContaining("Authorization failed");
      grantDravesRights(signedIn(broker, "admin", "right"));
      try (var backups = new Backups(signedIn(broker, "drave", "right"))) {
        backups.restore(FIXTURES.resolve("backup-v1.jsonl.gz"), "test");
      }
      holdsTheFixtureSeason(signedIn(broker, "drave", "right"));
    }
  }

  @Test
  void refusesTopicsThatCouldLoseEventsAndSaysHowToMendThem() {
    try (var broker = EmbeddedBroker.start(folder, 0)) {
      var cluster = new Cluster(broker.address(), Map.of());
      try (Admin admin = cluster.admin()) {
        var compacted =
            new NewTopic(Topics.SCALING, 1, (short) 1).configs(Map.of("cleanup.policy", "compact"));
        Topics.get(
            admin
                .createTopics(List.of(new NewTopic(Topics.JOURNAL, 1, (short) 1), compacted))
                .all());
      }
      assertThatThrownBy(() -> Topics.prepare(cluster))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContainingAll(
              "retention.ms is 604800000",
              "--topic drave.journal --add-config retention.ms=-1",
              "--partitions 12",
              "--topic drave.scaling --add-config cleanup.policy=delete");
      assertThatThrownBy(() -> new Cluster(broker.address(), Map.of("acks", "1")))
          .hasMessageContaining("Drave sets it itself");
    }
  }

  @Test
  void aNodeOutlivesItsBroker() {
    int port = Loopback.claim("", 0);
    Mail mail = Mail.TWO_MILLS;
    EmbeddedBroker broker = EmbeddedBroker.start(folder, port);
    TestKafka kafka = TestKafka.at(broker.address());
    try (Node node = Nodes.open(kafka.cluster())) {
      Nodes.load(node, mail.tables());
      settled(node, mail.season(), 0);
      kafka.send(
          Topics.SCALING,
          IntStream.range(0, 3_000).mapToObj(i -> mail.ticket(i, 2, 0.25)).toList());
      broker.close();
      assertThat(node.desk().season(mail.season()).revisions().inForce()).isPresent();
      broker = EmbeddedBroker.start(folder, port);
      kafka.send(Topics.SCALING, List.of(mail.ticket(3_000, 3, 50)));

      eventually().until(() -> deliveredM3(node.desk().season(mail.season())) == 800);
      int latest = settled(node, mail.season(), 3_001).revisions().latest();
      assertThat(kafka.revisions(mail.season()))
          .isEqualTo(IntStream.rangeClosed(1, latest).boxed().toList())
          .hasSizeGreaterThan(1);
    } finally {
      broker.close();
    }
  }

  /**
   * The fixtures hold two-mills with a ticket, a harvest report, a pending ticket and a closure.
   */
  private static void holdsTheFixtureSeason(Cluster cluster) {
    try (Node node = Nodes.open(cluster)) {
      SeasonState season = node.desk().season("two-mills");
      assertThat(season.revisions().latest()).isEqualTo(3);
      assertThat(deliveredM3(season)).isEqualTo(40);
      assertThat(season.season().limits()).hasSize(1);
      assertThat(season.ledger(Instant.now()).path("rejected")).hasSize(1);
      assertThat(node.history().plan(season, 1)).contains("\"revision\":1");
      assertThat(node.desk().replan(season, "test", "", Duration.ofMinutes(2)).revision())
          .isEqualTo(4);
    }
  }

  /** Those that docs/kafka.md lists. */
  private static void grantDravesRights(Cluster cluster) {
    List<AclBinding> rights = new ArrayList<>();
    Stream.of(
            AclOperation.CREATE,
            AclOperation.DESCRIBE_CONFIGS,
            AclOperation.READ,
            AclOperation.WRITE)
        .forEach(operation -> rights.add(right(ResourceType.TOPIC, "drave.", operation)));
    rights.add(right(ResourceType.GROUP, "drave-", AclOperation.READ));
    rights.add(right(ResourceType.TRANSACTIONAL_ID, "drave-", AclOperation.WRITE));
    try (Admin admin = cluster.admin()) {
      Topics.get(admin.createAcls(rights).all());
      eventually()
          .until(
              () ->
                  Topics.get(admin.describeAcls(AclBindingFilter.ANY).values()).size()
                      == rights.size());
    }
  }

  private static AclBinding right(ResourceType type, String prefix, AclOperation operation) {
    return new AclBinding(
        new ResourcePattern(type, prefix, PatternType.PREFIXED),
        new AccessControlEntry("User:drave", "*", operation, AclPermissionType.ALLOW));
  }

  private static Cluster signedIn(EmbeddedBroker broker, String user, String password) {
    return new Cluster(
        broker.address(),
        Map.of(
            "security.protocol",
            "SASL_PLAINTEXT",
            "sasl.mechanism",
            "PLAIN",
            "sasl.jaas.config",
            LOGIN.formatted(user, password) + ";"));
  }
}
