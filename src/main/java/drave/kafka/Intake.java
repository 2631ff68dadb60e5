package drave.kafka;

import static java.util.Objects.requireNonNullElse;

import drave.event.Event;
import drave.event.Fact;
import drave.json.EventJson;
import drave.replanning.Entry;
import drave.replanning.Meters;
import drave.replanning.Rejection;
import drave.replanning.Replica;
import drave.replanning.Taken;
import drave.season.Spelling;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.kafka.clients.consumer.CommitFailedException;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.RebalanceInProgressException;
import org.apache.kafka.common.header.Header;

/**
 * Moves events from the input topics to the journal, keyed by season, and what cannot be read to
 * drave.rejected. Offsets are committed only after that is durable: a crash repeats events, and
 * loses none.
 */
final class Intake extends PollLoop {
  private static final int LONGEST_SEASON_ID = 200;
  private static final String ATTRIBUTE = "ce_";

  private final Cluster cluster;
  private final KafkaLog log;
  private final Replica replica;
  private final InstantSource clock;
  private final Meters meters;
  private volatile long lag;

  Intake(Cluster cluster, KafkaLog log, Replica replica, InstantSource clock, Meters meters) {
    super("drave-intake");
    this.cluster = cluster;
    this.log = log;
    this.replica = replica;
    this.clock = clock;
    this.meters = meters;
  }

  long lag() {
    return lag;
  }

  @Override
  KafkaConsumer<byte[], byte[]> connect() {
    return cluster.member("drave-intake");
  }

  @Override
  void begin(KafkaConsumer<byte[], byte[]> consumer) {
    consumer.subscribe(Topics.INPUTS);
  }

  @Override
  void poll(KafkaConsumer<byte[], byte[]> consumer) {
    var polled = consumer.poll(POLL);
    lag = lag(consumer) + polled.count();
    if (polled.isEmpty()) {
      return;
    }
    List<ProducerRecord<byte[], byte[]>> out = new ArrayList<>(polled.count());
    polled.forEach(record -> take(record, out));
    log.write(out);
    try {
      consumer.commitSync();
    } catch (RebalanceInProgressException | CommitFailedException expected) {
      // Whoever gets the partitions reads these records again, and the ledger counts them once.
    }
  }

  private void take(
      ConsumerRecord<byte[], byte[]> record, List<ProducerRecord<byte[], byte[]>> out) {
    String via = record.topic() + "-" + record.partition() + "@" + record.offset();
    byte[] value = requireNonNullElse(record.value(), new byte[0]);
    String season = null;
    try {
      String text = structured(record, value);
      Event event = EventJson.parse(text);
      season = event.season().length() <= LONGEST_SEASON_ID ? event.season() : null;
      admit(event, record.topic());
      out.addAll(JournalRecords.of(event.season(), new Entry.Received(text, via, null, null)));
      if (replica.isComplete() && replica.season(event.season()).isEmpty()) {
        String reason =
            "no season "
                + Spelling.quote(event.season())
                + " is loaded; the event is kept until it is";
        out.add(
            KafkaLog.record(
                new Rejection(season, reason, true, via, value, eventHeaders(record))
                    .output(clock.instant())));
      }
    } catch (RuntimeException e) {
      // Not only the expected kind: whatever a record makes the reader throw, it stops nothing.
      meters.event(Taken.Outcome.REJECTED);
      String reason = requireNonNullElse(e.getMessage(), e.toString());
      out.add(
          KafkaLog.record(
              new Rejection(season, reason, false, via, value, eventHeaders(record))
                  .output(clock.instant())));
    }
  }

  private void admit(Event event, String topic) {
    if (event.season().length() > LONGEST_SEASON_ID) {
      throw new IllegalArgumentException("subject is too long to be a season's id");
    }
    if (event.fact() instanceof Fact.Amendment && !topic.equals(Topics.OPERATIONS)) {
      throw new IllegalArgumentException(
          "amendments are accepted only from " + Topics.OPERATIONS + "; send it there");
    }
    if (replica.isArchived(event.season())) {
      throw new IllegalArgumentException(
          "season " + Spelling.quote(event.season()) + " is archived");
    }
  }

  private static Map<String, String> headers(ConsumerRecord<byte[], byte[]> record) {
    Map<String, String> headers = new LinkedHashMap<>();
    for (Header header : record.headers()) {
      headers.put(
          header.key().toLowerCase(Locale.ROOT),
          header.value() == null ? "" : new String(header.value(), StandardCharsets.UTF_8));
    }
    return headers;
  }

  private static Map<String, String> eventHeaders(ConsumerRecord<byte[], byte[]> record) {
    Map<String, String> headers = headers(record);
    headers.keySet().removeIf(name -> !name.startsWith(ATTRIBUTE));
    return headers;
  }

  /** The record as one structured event, whichever mode it came in. */
  private static String structured(ConsumerRecord<byte[], byte[]> record, byte[] value) {
    if (value.length == 0) {
      throw new IllegalArgumentException("the record is empty");
    }
    Map<String, String> attributes = new HashMap<>();
    eventHeaders(record)
        .forEach((name, text) -> attributes.put(name.substring(ATTRIBUTE.length()), text));
    String contentType = headers(record).getOrDefault("content-type", "").toLowerCase(Locale.ROOT);
    if (attributes.containsKey("specversion")
        && !contentType.startsWith("application/cloudevents")) {
      return new String(
          EventJson.write(EventJson.parse(attributes, value)), StandardCharsets.UTF_8);
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(value)).toString();
    } catch (CharacterCodingException e) {
      throw new IllegalArgumentException("not valid JSON: it is not UTF-8 text", e);
    }
  }
}
