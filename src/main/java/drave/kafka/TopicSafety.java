package drave.kafka;

import static java.util.Objects.requireNonNull;

import drave.replanning.Output;
import drave.season.InvalidInputException;
import drave.season.Problem;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Refuses topics that could lose events, with the command that mends each. */
final class TopicSafety {
  static final Map<String, String> JOURNAL_SETTINGS =
      Map.of(
          "cleanup.policy", "delete",
          "retention.ms", "-1",
          "retention.bytes", "-1",
          "unclean.leader.election.enable", "false");

  private static final Logger LOG = LoggerFactory.getLogger(TopicSafety.class);
  private static final int KAFKA_DEFAULT_RECORD_BYTES = 1_048_588;
  private static final int ATTEMPTS = 100;

  private final Admin admin;
  private final String address;
  private final List<Problem> problems = new ArrayList<>();

  TopicSafety(Admin admin, String address) {
    this.admin = admin;
    this.address = address;
  }

  void check() {
    checkJournal();
    for (String input : Topics.INPUTS) {
      require(input, "cleanup.policy", "delete", "compaction would drop events that share a key");
    }
    for (Output.Channel channel : Output.Channel.values()) {
      requireRoom(channel.topic());
    }
    for (Output.Channel channel : List.of(Output.Channel.ALLOCATIONS, Output.Channel.INVENTORY)) {
      if (!setting(channel.topic(), "cleanup.policy").equals("compact")) {
        LOG.warn(
            "{} is not compacted, so a new subscriber may miss keys; {}",
            channel.topic(),
            alter(channel.topic(), "cleanup.policy", "compact"));
      }
    }
    if (!problems.isEmpty()) {
      throw new InvalidInputException(problems);
    }
  }

  private void checkJournal() {
    new TreeMap<>(JOURNAL_SETTINGS)
        .forEach(
            (name, value) ->
                require(Topics.JOURNAL, name, value, "Kafka could drop part of a season"));
    requireRoom(Topics.JOURNAL);
    TopicDescription journal =
        onceKnown(
            () ->
                requireNonNull(
                    Topics.get(admin.describeTopics(List.of(Topics.JOURNAL)).allTopicNames())
                        .get(Topics.JOURNAL)));
    int replicas = journal.partitions().get(0).replicas().size();
    if (replicas > 2 && setting(Topics.JOURNAL, "min.insync.replicas").equals("1")) {
      require(
          Topics.JOURNAL,
          "min.insync.replicas",
          "2",
          "an acknowledged event could live on one broker only");
    }
    if (journal.partitions().size() < Topics.JOURNAL_PARTITIONS) {
      refuse(
          Topics.JOURNAL,
          "it has %d partitions and needs %d"
              .formatted(journal.partitions().size(), Topics.JOURNAL_PARTITIONS),
          "run kafka-topics.sh --bootstrap-server %s --alter --topic %s --partitions %d"
              .formatted(address, Topics.JOURNAL, Topics.JOURNAL_PARTITIONS));
      return;
    }
    var earliest =
        Topics.journal().stream()
            .collect(Collectors.toMap(partition -> partition, partition -> OffsetSpec.earliest()));
    onceKnown(() -> Topics.get(admin.listOffsets(earliest).all()))
        .forEach(
            (partition, start) -> {
              if (start.offset() > 0) {
                refuse(
                    Topics.JOURNAL,
                    "the first %d records of partition %d have been deleted"
                        .formatted(start.offset(), partition.partition()),
                    "delete the topic, and bring each season back with 'drave restore'");
              }
            });
  }

  private void require(String topic, String name, String value, String danger) {
    String actual = setting(topic, name);
    if (!actual.equals(value)) {
      refuse(topic, name + " is " + actual + ", so " + danger, alter(topic, name, value));
    }
  }

  private void requireRoom(String topic) {
    if (Long.parseLong(setting(topic, "max.message.bytes")) < 1_000_000) {
      require(
          topic,
          "max.message.bytes",
          Integer.toString(KAFKA_DEFAULT_RECORD_BYTES),
          "a large season or plan would not fit");
    }
  }

  private String alter(String topic, String name, String value) {
    return "run kafka-configs.sh --bootstrap-server %s --alter --topic %s --add-config %s=%s"
        .formatted(address, topic, name, value);
  }

  private void refuse(String topic, String message, String fix) {
    problems.add(new Problem(Problem.Severity.ERROR, "", "topic " + topic, 0, "", message, fix));
  }

  private String setting(String topic, String name) {
    var resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
    Config config =
        onceKnown(
            () ->
                requireNonNull(
                    Topics.get(admin.describeConfigs(List.of(resource)).all()).get(resource)));
    ConfigEntry entry = config.get(name);
    return entry == null ? "unset" : entry.value();
  }

  /** A topic that was just created takes a moment to reach every broker. */
  private static <T> T onceKnown(Supplier<T> question) {
    for (int attempt = 1; ; attempt++) {
      try {
        return question.get();
      } catch (UnknownTopicOrPartitionException e) {
        if (attempt == ATTEMPTS) {
          throw e;
        }
        LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
      }
    }
  }
}
