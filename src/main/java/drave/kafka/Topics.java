package drave.kafka;

import drave.event.EventType;
import drave.replanning.Output;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.utils.Utils;

/** Drave's topics, and their creation. */
public final class Topics {
  public static final String SCALING = "drave.scaling";
  public static final String HARVEST = "drave.harvest";
  public static final String OPERATIONS = "drave.operations";
  public static final String JOURNAL = "drave.journal";
  static final List<String> INPUTS = List.of(SCALING, HARVEST, OPERATIONS);

  /** Part of the stored format: partitions added later stay empty, so no season ever moves. */
  static final int JOURNAL_PARTITIONS = 12;

  private static final String NINETY_DAYS_MS = Long.toString(Duration.ofDays(90).toMillis());

  private Topics() {}

  /** Where senders are asked to put each type of event. */
  public static String inputFor(EventType type) {
    return switch (type) {
      case LOAD_SCALED -> SCALING;
      case HARVEST_REPORTED, STEMS_HARVESTED, BLOCK_FINISHED -> HARVEST;
      case STOCK_COUNTED, PROCESS_REPORTED, SALE_REPORTED, SEASON_AMENDED -> OPERATIONS;
    };
  }

  static TopicPartition journalOf(String season) {
    int hash = Utils.toPositive(Utils.murmur2(season.getBytes(StandardCharsets.UTF_8)));
    return new TopicPartition(JOURNAL, hash % JOURNAL_PARTITIONS);
  }

  static List<TopicPartition> journal() {
    return IntStream.range(0, JOURNAL_PARTITIONS)
        .mapToObj(n -> new TopicPartition(JOURNAL, n))
        .toList();
  }

  /**
   * Creates the topics that are missing, and checks all of them.
   *
   * @throws InvalidInputException if a topic's settings could lose data
   */
  public static void prepare(Cluster cluster) {
    try (Admin admin = cluster.admin()) {
      Set<String> present = get(admin.listTopics().names());
      int replicas = Math.min(3, get(admin.describeCluster().nodes()).size());
      List<NewTopic> missing =
          wanted(replicas).stream().filter(topic -> !present.contains(topic.name())).toList();
      admin.createTopics(missing).values().values().forEach(Topics::created);
      new TopicSafety(admin, cluster.address()).check();
    } catch (AuthenticationException e) {
      throw new IllegalStateException(
          "Kafka at " + cluster.address() + " refused Drave's credentials: " + e.getMessage(), e);
    } catch (TimeoutException e) {
      throw new IllegalStateException(
          "Kafka does not answer at "
              + cluster.address()
              + "; check --kafka, and --kafka-config if it needs TLS or SASL",
          e);
    } catch (KafkaException e) {
      throw new IllegalStateException(
          "cannot use Kafka at " + cluster.address() + ": " + KafkaLog.reason(e), e);
    }
  }

  private static void created(Future<Void> creation) {
    try {
      get(creation);
    } catch (TopicExistsException expected) {
      // Another instance started at the same moment.
    }
  }

  private static List<NewTopic> wanted(int replicas) {
    List<NewTopic> topics = new ArrayList<>();
    topics.add(topic(JOURNAL, JOURNAL_PARTITIONS, replicas, TopicSafety.JOURNAL_SETTINGS));
    // Senders may stamp records with the time of an old ticket; retention must not go by that.
    Map<String, String> passing =
        Map.of(
            "cleanup.policy",
            "delete",
            "retention.ms",
            NINETY_DAYS_MS,
            "message.timestamp.type",
            "LogAppendTime");
    INPUTS.forEach(name -> topics.add(topic(name, 3, replicas, passing)));
    for (Output.Channel channel : Output.Channel.values()) {
      Map<String, String> settings =
          switch (channel) {
            case PLANS -> Map.of("cleanup.policy", "delete", "retention.ms", "-1");
            case ALLOCATIONS, INVENTORY -> Map.of("cleanup.policy", "compact");
            case REJECTED -> passing;
          };
      topics.add(topic(channel.topic(), 1, replicas, settings));
    }
    return topics;
  }

  private static NewTopic topic(
      String name, int partitions, int replicas, Map<String, String> own) {
    Map<String, String> settings = new HashMap<>(own);
    settings.put("min.insync.replicas", Integer.toString(Math.max(1, replicas - 1)));
    return new NewTopic(name, partitions, (short) replicas).configs(settings);
  }

  /** Waits for a client's answer, and throws its failure as it is. */
  static <T> T get(Future<T> answer) {
    try {
      return answer.get();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof KafkaException known ? known : new KafkaException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new KafkaException("interrupted", e);
    }
  }
}
