package drave.web;

import com.fasterxml.jackson.databind.JsonNode;
import drave.json.Json;
import drave.kafka.Node;
import drave.replanning.SeasonState;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Feeds every open change stream from one thread, which never blocks. A subscriber is only a
 * cursor: nothing queues up for one that stalls. Revisions too old to be in memory are read from
 * the log on other threads, so that one who resumes from far back delays nobody.
 */
@Singleton
class ChangeStreams {
  private static final Logger LOG = LoggerFactory.getLogger(ChangeStreams.class);
  private static final long TICK_MS = 250;
  private static final Duration LONGEST_STALL = Duration.ofSeconds(30);
  private static final ThreadFactory THREADS =
      BasicThreadFactory.builder().namingPattern("drave-changes").daemon(true).build();

  private final Node node;
  private final Set<Subscriber> subscribers = ConcurrentHashMap.newKeySet();
  private final ScheduledExecutorService live = Executors.newSingleThreadScheduledExecutor(THREADS);
  private final ExecutorService backlog = Executors.newFixedThreadPool(2, THREADS);
  private final AtomicBoolean roundQueued = new AtomicBoolean();

  ChangeStreams(Node node, MeterRegistry registry) {
    this.node = node;
    Map<String, Integer> announced = new HashMap<>();
    node.replica()
        .onChange(
            season -> {
              Integer latest = season.revisions().latest();
              if (!latest.equals(announced.put(season.id(), latest))) {
                roundSoon();
              }
            });
    var unused = live.scheduleWithFixedDelay(this::round, TICK_MS, TICK_MS, TimeUnit.MILLISECONDS);
    Gauge.builder("drave.subscribers", subscribers, Set::size)
        .description("Open change streams")
        .register(registry);
  }

  void subscribe(SeasonState season, int seen, boolean wantsStatus, RoutingContext exchange) {
    var subscriber = new Subscriber(season, seen, wantsStatus, LONGEST_STALL, exchange);
    subscribers.add(subscriber);
    roundSoon();
  }

  private void roundSoon() {
    if (!live.isShutdown() && roundQueued.compareAndSet(false, true)) {
      live.execute(this::round);
    }
  }

  private void round() {
    roundQueued.set(false);
    IdentityHashMap<JsonNode, Buffer> frames = new IdentityHashMap<>();
    Map<SeasonState, Buffer> statuses = new HashMap<>();
    for (Subscriber subscriber : subscribers) {
      try {
        if (subscriber.isGone()
            || node.replica()
                .season(subscriber.season().id())
                .filter(subscriber.season()::equals)
                .isEmpty()) {
          drop(subscriber);
        } else if (!subscriber.catchingUp) {
          feed(subscriber, frames, statuses);
        }
      } catch (RuntimeException e) {
        LOG.debug("A change stream failed", e);
        drop(subscriber);
      }
    }
  }

  private void feed(
      Subscriber subscriber,
      IdentityHashMap<JsonNode, Buffer> frames,
      Map<SeasonState, Buffer> statuses) {
    SeasonState season = subscriber.season();
    while (subscriber.wantsRevision()) {
      int next = subscriber.next();
      Optional<JsonNode> notice = season.revisions().recentNotice(next);
      if (notice.isEmpty()) {
        subscriber.catchingUp = true;
        backlog.execute(() -> catchUp(subscriber));
        return;
      }
      subscriber.sendRevision(
          frames.computeIfAbsent(notice.get(), json -> revisionFrame(next, json)));
    }
    if (subscriber.wantsStatus()) {
      subscriber.sendStatus(
          statuses.computeIfAbsent(
              season, state -> frame("event: status", state.status(node.desk().now()))));
    }
    subscriber.keepAlive();
  }

  /** One revision at a time, so that those who are behind take turns. */
  private void catchUp(Subscriber subscriber) {
    try {
      int next = subscriber.next();
      subscriber.sendRevision(
          revisionFrame(next, node.history().notice(subscriber.season(), next)));
    } catch (RuntimeException e) {
      LOG.debug("A change stream could not catch up", e);
      drop(subscriber);
    }
    subscriber.catchingUp = false;
    roundSoon();
  }

  private void drop(Subscriber subscriber) {
    subscribers.remove(subscriber);
    subscriber.close();
  }

  private static Buffer revisionFrame(int revision, JsonNode notice) {
    return frame("id: " + revision + "\nevent: revision", notice);
  }

  private static Buffer frame(String fields, Object data) {
    return Buffer.buffer(fields + "\ndata: ").appendBytes(Json.bytes(data)).appendString("\n\n");
  }

  @PreDestroy
  void stop() {
    live.shutdownNow();
    backlog.shutdownNow();
    subscribers.forEach(this::drop);
  }
}
