package drave.kafka;

import com.fasterxml.jackson.databind.JsonNode;
import drave.json.Json;
import drave.replanning.Output;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;

/** Reads drave.plans from now on, as a subscriber would: for the demo and the benchmark. */
public final class PlanTap implements AutoCloseable {
  private final KafkaConsumer<byte[], byte[]> consumer;
  private final String season;

  public PlanTap(Cluster cluster, String season) {
    this.season = season;
    consumer = cluster.reader();
    String topic = Output.Channel.PLANS.topic();
    var partitions =
        consumer.partitionsFor(topic).stream()
            .map(info -> new TopicPartition(topic, info.partition()))
            .toList();
    consumer.assign(partitions);
    consumer.endOffsets(partitions).forEach(consumer::seek);
  }

  /** The data of the season's revisions that have come, waiting that long for a first record. */
  public List<JsonNode> poll(Duration patience) {
    List<JsonNode> revisions = new ArrayList<>();
    for (var record : consumer.poll(patience)) {
      if (Arrays.equals(record.key(), JournalRecords.utf8(season))) {
        revisions.add(Json.parse(record.topic(), record.value()).path("data"));
      }
    }
    return revisions;
  }

  @Override
  public void close() {
    consumer.close(CloseOptions.timeout(Duration.ZERO));
  }
}
