package drave.kafka;

import drave.json.Json;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logmanager.Logger;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.kafka.KafkaContainer;

/** A real broker for tests: Testcontainers' where Docker is present, else the embedded one. */
public final class TestKafka implements AutoCloseable {
  private static final List<Logger> NOISY =
      Stream.of("kafka", "org.apache.kafka", "state.change.logger", "org.testcontainers", "drave")
          .map(Logger::getLogger)
          .toList();

  private final Cluster cluster;
  private final Runnable stop;

  private TestKafka(String address, Runnable stop) {
    this.cluster = new Cluster(address, Map.of());
    this.stop = stop;
  }

  public static TestKafka start(Path folder) {
    quieten();
    if (DockerClientFactory.instance().isDockerAvailable()) {
      var container = new KafkaContainer("apache/kafka:4.1.1");
      container.start();
      return new TestKafka(container.getBootstrapServers(), container::stop);
    }
    EmbeddedBroker broker = EmbeddedBroker.start(folder, 0);
    return new TestKafka(broker.address(), broker::close);
  }

  /** A broker that someone else runs. */
  public static TestKafka at(String address) {
    quieten();
    return new TestKafka(address, () -> {});
  }

  public static void quieten() {
    NOISY.forEach(logger -> logger.setLevel(Level.OFF));
  }

  public Cluster cluster() {
    return cluster;
  }

  /** Sends each text as a record with no key and no header, and waits until all are durable. */
  public void send(String topic, List<String> values) {
    send(
        values.stream()
            .map(value -> new ProducerRecord<byte[], byte[]>(topic, JournalRecords.utf8(value)))
            .toList());
  }

  public void send(List<ProducerRecord<byte[], byte[]>> records) {
    try (var producer = cluster.producer(Map.of())) {
      KafkaLog.send(producer, records);
    }
  }

  /** The topic's committed records whose key starts with the prefix; no key counts as empty. */
  public List<ConsumerRecord<byte[], byte[]>> read(String topic, String keyPrefix) {
    List<ConsumerRecord<byte[], byte[]>> records = new ArrayList<>();
    var consumer = cluster.reader();
    try {
      var partitions =
          consumer.partitionsFor(topic).stream()
              .map(info -> new TopicPartition(topic, info.partition()))
              .toList();
      consumer.assign(partitions);
      consumer.seekToBeginning(partitions);
      Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
      while (partitions.stream()
          .anyMatch(partition -> consumer.position(partition) < ends.get(partition))) {
        consumer.poll(Duration.ofMillis(50)).forEach(records::add);
      }
    } finally {
      consumer.close(CloseOptions.timeout(Duration.ZERO));
    }
    return records.stream().filter(record -> key(record).startsWith(keyPrefix)).toList();
  }

  /** The CloudEvents among those records. */
  public List<com.fasterxml.jackson.databind.JsonNode> events(String topic, String keyPrefix) {
    return read(topic, keyPrefix).stream()
        .filter(record -> record.value() != null)
        .map(record -> Json.parse(topic, record.value()))
        .toList();
  }

  /** The numbers announced for a season on drave.plans, in order. */
  public List<Integer> revisions(String season) {
    return events("drave.plans", season).stream()
        .map(event -> event.at("/data/revision").asInt())
        .toList();
  }

  public static String key(ConsumerRecord<byte[], byte[]> record) {
    return record.key() == null ? "" : new String(record.key(), StandardCharsets.UTF_8);
  }

  @Override
  public void close() {
    stop.run();
  }
}
