package drave.kafka;

import drave.season.InvalidInputException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.CooperativeStickyAssignor;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/**
 * How to reach Kafka, and the one place where clients are made. The user's settings go over Drave's
 * defaults, apart from the few that its guarantees rest on.
 */
public final class Cluster {
  private static final Map<String, String> FIXED =
      Map.of(
          "acks", "all",
          "enable.idempotence", "true",
          "isolation.level", "read_committed",
          "enable.auto.commit", "false");
  private static final Set<String> PER_CLIENT =
      Set.of("transactional.id", "group.id", "auto.offset.reset");

  private final String address;
  private final Map<String, String> settings;

  /**
   * A cluster at HOST:PORT, or several with commas between.
   *
   * @param settings any Kafka client settings, such as those for TLS and SASL
   */
  public Cluster(String address, Map<String, String> settings) {
    check(settings);
    this.address = address;
    this.settings = Map.copyOf(settings);
  }

  /** Refuses a setting that would undo a guarantee. */
  public static void check(Map<String, String> settings) {
    settings.forEach(
        (name, value) -> {
          if (PER_CLIENT.contains(name) || !FIXED.getOrDefault(name, value).equals(value)) {
            throw new InvalidInputException(
                "Kafka setting " + name,
                "Drave sets it itself, so that nothing is lost",
                "leave it out");
          }
        });
  }

  public String address() {
    return address;
  }

  Admin admin() {
    return Admin.create(
        merged(Map.of("default.api.timeout.ms", "20000", "request.timeout.ms", "10000"), Map.of()));
  }

  KafkaProducer<byte[], byte[]> producer(Map<String, String> own) {
    Map<String, String> defaults =
        Map.of(
            "compression.type", "lz4",
            "linger.ms", "2",
            "batch.size", "262144",
            // Back-to-back transactions wait this long for the last one's markers.
            "retry.backoff.ms", "10",
            "max.block.ms", "20000",
            "request.timeout.ms", "15000",
            "delivery.timeout.ms", "30000");
    return new KafkaProducer<>(
        merged(defaults, own), new ByteArraySerializer(), new ByteArraySerializer());
  }

  /** A consumer outside any group, that is told where to read. */
  KafkaConsumer<byte[], byte[]> reader() {
    return consumer(Map.of("auto.offset.reset", "none"));
  }

  KafkaConsumer<byte[], byte[]> member(String group) {
    return consumer(Map.of("auto.offset.reset", "earliest", "group.id", group));
  }

  private KafkaConsumer<byte[], byte[]> consumer(Map<String, String> own) {
    Map<String, String> defaults =
        Map.of(
            "max.poll.records", "5000",
            "allow.auto.create.topics", "false",
            "default.api.timeout.ms", "20000",
            // How soon the others take over from an instance that died.
            "session.timeout.ms", "8000",
            "heartbeat.interval.ms", "1000",
            "partition.assignment.strategy", CooperativeStickyAssignor.class.getName());
    Map<String, Object> all = merged(defaults, own);
    if (!own.containsKey("group.id")) {
      all.remove("group.instance.id");
    }
    return new KafkaConsumer<>(all, new ByteArrayDeserializer(), new ByteArrayDeserializer());
  }

  private Map<String, Object> merged(Map<String, String> defaults, Map<String, String> own) {
    Map<String, Object> all = new HashMap<>(defaults);
    all.put("enable.metrics.push", "false");
    all.putAll(settings);
    all.putAll(FIXED);
    all.putAll(own);
    all.put("bootstrap.servers", address);
    return all;
  }
}
