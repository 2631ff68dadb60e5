package drave.kafka;

import static java.util.Objects.requireNonNullElse;

import drave.json.Json;
import drave.replanning.Entry;
import drave.replanning.EntryJson;
import drave.replanning.Log;
import drave.replanning.LogException;
import drave.replanning.Output;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;

/**
 * The log, on Kafka. Events are appended without transactions, at least once, because the ledger
 * counts a repeat once. An owner writes in transactions, under an id made from the season's, so
 * that each new owner fences the last.
 */
public final class KafkaLog implements Log, AutoCloseable {
  private static final Duration READ_PATIENCE = Duration.ofSeconds(20);
  private static final int READERS = 8;

  private final Cluster cluster;
  private final KafkaProducer<byte[], byte[]> producer;
  private final Semaphore readers = new Semaphore(READERS, true);

  public KafkaLog(Cluster cluster) {
    this.cluster = cluster;
    this.producer = cluster.producer(Map.of());
  }

  @Override
  public long append(String season, List<Entry> entries) {
    return write(
        entries.stream().flatMap(entry -> JournalRecords.of(season, entry).stream()).toList());
  }

  @Override
  public void publish(List<Output> outputs) {
    write(outputs.stream().map(KafkaLog::record).toList());
  }

  /** Waits until all the records are durable, and gives the last one's offset. */
  long write(List<ProducerRecord<byte[], byte[]>> records) {
    return guarded(() -> send(producer, records));
  }

  @Override
  public Pen claim(String season) {
    KafkaProducer<byte[], byte[]> owner =
        cluster.producer(Map.of("transactional.id", "drave-season-" + season));
    try {
      owner.initTransactions();
    } catch (KafkaException e) {
      owner.close(Duration.ZERO);
      throw new LogException("Kafka: " + reason(e), e);
    }
    return new Pen() {
      @Override
      public long commit(Entry entry, List<Output> outputs) {
        List<ProducerRecord<byte[], byte[]>> records = new ArrayList<>();
        outputs.forEach(output -> records.add(record(output)));
        records.addAll(JournalRecords.of(season, entry));
        // A failure is never followed by an abort: the next claim settles the transaction.
        return guarded(
            () -> {
              owner.beginTransaction();
              long offset = send(owner, records);
              owner.commitTransaction();
              return offset;
            });
      }

      @Override
      public void close() {
        owner.close(Duration.ZERO);
      }
    };
  }

  @Override
  public void read(String season, Span span, Visitor visitor) {
    readers.acquireUninterruptibly();
    KafkaConsumer<byte[], byte[]> consumer = null;
    try {
      consumer = cluster.reader();
      read(consumer, season, span, visitor);
    } catch (KafkaException e) {
      throw new LogException("Kafka: " + reason(e), e);
    } finally {
      readers.release();
      if (consumer != null) {
        // It has nothing to commit, and would otherwise wait for its last fetch to time out.
        consumer.close(CloseOptions.timeout(Duration.ZERO));
      }
    }
  }

  private static void read(
      KafkaConsumer<byte[], byte[]> consumer, String season, Span span, Visitor visitor) {
    TopicPartition partition = Topics.journalOf(season);
    consumer.assign(List.of(partition));
    consumer.seek(partition, span.first());
    var records = new JournalRecords();
    long deadline = System.nanoTime() + READ_PATIENCE.toNanos();
    for (long position = span.first(); position <= span.last(); ) {
      for (var record : consumer.poll(Duration.ofMillis(200))) {
        JournalRecords.Whole whole = record.offset() <= span.last() ? records.add(record) : null;
        if (whole != null && whole.season().equals(season)) {
          visitor.visit(whole.span(), EntryJson.read(whole.bytes()));
        }
      }
      if (consumer.position(partition) > position) {
        position = consumer.position(partition);
        deadline = System.nanoTime() + READ_PATIENCE.toNanos();
      } else if (System.nanoTime() - deadline > 0) {
        throw new TimeoutException("the journal does not answer");
      }
    }
  }

  @Override
  public void close() {
    producer.close(Duration.ofSeconds(5));
  }

  static long send(
      KafkaProducer<byte[], byte[]> producer, List<ProducerRecord<byte[], byte[]>> records) {
    List<Future<RecordMetadata>> sent = new ArrayList<>(records.size());
    for (var record : records) {
      Future<RecordMetadata> answer = producer.send(record);
      if (answer.isDone()) {
        // With the broker away each send blocks before it fails; one such wait is enough.
        Topics.get(answer);
      }
      sent.add(answer);
    }
    long offset = -1;
    for (Future<RecordMetadata> answer : sent) {
      offset = Topics.get(answer).offset();
    }
    return offset;
  }

  static ProducerRecord<byte[], byte[]> record(Output output) {
    byte[] key = output.key() == null ? null : JournalRecords.utf8(output.key());
    byte[] value = output.event() == null ? null : Json.bytes(output.event());
    var record = new ProducerRecord<>(output.channel().topic(), key, value);
    if (value != null) {
      record
          .headers()
          .add("content-type", JournalRecords.utf8("application/cloudevents+json; charset=UTF-8"));
    }
    return record;
  }

  private static long guarded(java.util.function.LongSupplier write) {
    try {
      return write.getAsLong();
    } catch (KafkaException | IllegalStateException e) {
      throw new LogException("Kafka: " + reason(e), e);
    }
  }

  static String reason(Throwable failure) {
    Throwable root = ExceptionUtils.getRootCause(failure);
    return requireNonNullElse(root.getMessage(), root.toString());
  }
}
