package drave.kafka;

import drave.replanning.Decoded;
import drave.replanning.Replica;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetOutOfRangeException;
import org.apache.kafka.common.TopicPartition;

/**
 * Reads the whole journal into this instance's replica, from the first record and then for ever.
 *
 * <p>A dead owner's open transaction hides what lies behind it until a new owner claims the season.
 * So owners may start once everything readable has been read, and the replica is complete only when
 * everything that had been written at start-up has.
 */
final class Follower extends PollLoop {
  private final Cluster cluster;
  private final Replica replica;
  private final JournalRecords records = new JournalRecords();
  private final Map<TopicPartition, Long> next = new HashMap<>();
  private final Map<TopicPartition, Long> readable = new HashMap<>();
  private final Map<TopicPartition, Long> written = new HashMap<>();
  private volatile boolean replayed;
  private volatile long lag;

  Follower(Cluster cluster, Replica replica) {
    super("drave-journal");
    this.cluster = cluster;
    this.replica = replica;
  }

  boolean replayed() {
    return replayed;
  }

  long lag() {
    return lag;
  }

  @Override
  KafkaConsumer<byte[], byte[]> connect() {
    return cluster.reader();
  }

  @Override
  void begin(KafkaConsumer<byte[], byte[]> consumer) {
    consumer.assign(Topics.journal());
    Topics.journal()
        .forEach(partition -> consumer.seek(partition, next.getOrDefault(partition, 0L)));
    if (!replica.isComplete()) {
      readable.putAll(consumer.endOffsets(Topics.journal()));
      try (Admin admin = cluster.admin()) {
        var latest =
            Topics.journal().stream()
                .collect(
                    Collectors.toMap(partition -> partition, partition -> OffsetSpec.latest()));
        Topics.get(admin.listOffsets(latest).all())
            .forEach((partition, end) -> written.put(partition, end.offset()));
      }
      noteProgress(consumer);
    }
  }

  @Override
  void poll(KafkaConsumer<byte[], byte[]> consumer) {
    try {
      var polled = consumer.poll(POLL);
      polled.partitions().forEach(partition -> apply(partition, polled.records(partition)));
    } catch (OffsetOutOfRangeException e) {
      throw new IllegalStateException(
          "records have gone from " + e.partitions() + "; restore the seasons from their backups",
          e);
    }
    replica.announce();
    lag = lag(consumer);
    if (!replica.isComplete()) {
      noteProgress(consumer);
    }
  }

  private void apply(TopicPartition partition, List<ConsumerRecord<byte[], byte[]>> polled) {
    List<JournalRecords.Whole> wholes =
        polled.stream().map(records::add).filter(Objects::nonNull).toList();
    // Once the replay is done, the other cores are the solvers'.
    List<Decoded> decoded =
        (replica.isComplete() ? wholes.stream() : wholes.parallelStream())
            .map(whole -> new Decoded(whole.bytes()))
            .toList();
    for (int i = 0; i < wholes.size(); i++) {
      replica.apply(wholes.get(i).season(), wholes.get(i).span(), decoded.get(i));
    }
    next.put(partition, polled.get(polled.size() - 1).offset() + 1);
  }

  private void noteProgress(KafkaConsumer<byte[], byte[]> consumer) {
    readable.entrySet().removeIf(end -> consumer.position(end.getKey()) >= end.getValue());
    written.entrySet().removeIf(end -> consumer.position(end.getKey()) >= end.getValue());
    replayed = readable.isEmpty();
    if (replayed && written.isEmpty()) {
      replica.markComplete();
    }
  }
}
