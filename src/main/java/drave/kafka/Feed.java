package drave.kafka;

import drave.event.Event;
import drave.json.EventJson;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;

/** Sends events to the input topics, as a mill would: for the demo and the benchmark. */
public final class Feed implements AutoCloseable {
  private final KafkaProducer<byte[], byte[]> producer;

  public Feed(Cluster cluster) {
    producer = cluster.producer(Map.of());
  }

  /** Returns once Kafka has accepted all of them. */
  public void send(List<Event> events) {
    KafkaLog.send(
        producer,
        events.stream()
            .map(
                event ->
                    new ProducerRecord<byte[], byte[]>(
                        Topics.inputFor(event.fact().type()), EventJson.write(event)))
            .toList());
  }

  @Override
  public void close() {
    producer.close(Duration.ofSeconds(5));
  }
}
