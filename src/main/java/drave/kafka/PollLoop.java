package drave.kafka;

import static java.util.Objects.requireNonNullElse;

import drave.replanning.LogException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.WakeupException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A thread with a consumer. When Kafka fails it starts over with a new one, so a loop must be able
 * to resume from what it has made durable. Any other failure ends it, and shows in {@link #fault}.
 */
abstract class PollLoop implements AutoCloseable {
  static final Duration POLL = Duration.ofMillis(200);

  private static final Logger LOG = LoggerFactory.getLogger(PollLoop.class);

  private final Thread thread;
  private final CountDownLatch stopping = new CountDownLatch(1);
  private volatile @Nullable KafkaConsumer<byte[], byte[]> current;
  private volatile @Nullable String fault;

  PollLoop(String name) {
    thread = new Thread(this::run, name);
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler(
        (dead, failure) -> {
          fault =
              name + " stopped: " + requireNonNullElse(failure.getMessage(), failure.toString());
          LOG.error(fault, failure);
        });
  }

  abstract KafkaConsumer<byte[], byte[]> connect();

  /** Subscribes or assigns a new consumer. */
  abstract void begin(KafkaConsumer<byte[], byte[]> consumer);

  abstract void poll(KafkaConsumer<byte[], byte[]> consumer);

  final void start() {
    thread.start();
  }

  /** Why the loop has ended for good, if it has. */
  final Optional<String> fault() {
    return Optional.ofNullable(fault);
  }

  private void run() {
    try {
      do {
        session();
      } while (!stopping.await(1, TimeUnit.SECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void session() {
    KafkaConsumer<byte[], byte[]> consumer = null;
    try {
      consumer = connect();
      current = consumer;
      begin(consumer);
      while (stopping.getCount() > 0) {
        poll(consumer);
      }
    } catch (WakeupException expected) {
      // Only close() wakes the consumer.
    } catch (KafkaException | LogException e) {
      LOG.warn("{} will try again: {}", thread.getName(), KafkaLog.reason(e));
    } finally {
      if (consumer != null) {
        consumer.close(CloseOptions.timeout(Duration.ofSeconds(2)));
      }
    }
  }

  /** Asks the loop to end, without waiting for it. */
  final void stop() {
    stopping.countDown();
    KafkaConsumer<byte[], byte[]> consumer = current;
    if (consumer != null) {
      consumer.wakeup();
    }
  }

  @Override
  public final void close() {
    stop();
    try {
      thread.join(10_000);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Records that the consumer's partitions hold and it has not read, as far as it knows. */
  static long lag(KafkaConsumer<byte[], byte[]> consumer) {
    return consumer.assignment().stream()
        .mapToLong(partition -> consumer.currentLag(partition).orElse(0))
        .sum();
  }
}
