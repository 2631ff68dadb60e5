package drave.kafka;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;

/**
 * Shares the seasons among the instances. Each joins one consumer group on the journal, reads
 * nothing through it, and owns the seasons of the partitions that it is given.
 */
final class Ownership extends PollLoop {
  private final Cluster cluster;
  private final Consumer<Predicate<String>> onTurn;

  /** Tells {@code onTurn} which seasons are this instance's, several times a second. */
  Ownership(Cluster cluster, Consumer<Predicate<String>> onTurn) {
    super("drave-owners");
    this.cluster = cluster;
    this.onTurn = onTurn;
  }

  @Override
  KafkaConsumer<byte[], byte[]> connect() {
    onTurn.accept(season -> false);
    return cluster.member("drave-owners");
  }

  @Override
  void begin(KafkaConsumer<byte[], byte[]> consumer) {
    consumer.subscribe(
        List.of(Topics.JOURNAL),
        new ConsumerRebalanceListener() {
          @Override
          public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
            consumer.pause(partitions);
          }

          @Override
          public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
            Set<TopicPartition> kept = new HashSet<>(consumer.assignment());
            kept.removeAll(partitions);
            own(kept);
          }
        });
  }

  @Override
  void poll(KafkaConsumer<byte[], byte[]> consumer) {
    consumer.poll(POLL);
    own(consumer.assignment());
  }

  private void own(Set<TopicPartition> partitions) {
    onTurn.accept(season -> partitions.contains(Topics.journalOf(season)));
  }
}
