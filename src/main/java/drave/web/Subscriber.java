package drave.web;

import drave.replanning.SeasonState;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** One open change stream. One thread at a time feeds it, handed over by {@code catchingUp}. */
final class Subscriber {
  private static final Buffer HEARTBEAT = Buffer.buffer(": still here\n\n");
  private static final long HEARTBEAT_NANOS = Duration.ofSeconds(10).toNanos();

  /** Whether a thread is reading its next revision from the log. */
  volatile boolean catchingUp;

  private final SeasonState season;
  private final boolean wantsStatus;
  private final Duration longestStall;
  private final HttpServerResponse response;
  private int seen;
  private @Nullable Buffer status;
  private volatile long sentAt = System.nanoTime();
  private volatile boolean ended;

  Subscriber(
      SeasonState season,
      int seen,
      boolean wantsStatus,
      Duration longestStall,
      RoutingContext exchange) {
    this.longestStall = longestStall;
    this.season = season;
    this.seen = seen;
    this.wantsStatus = wantsStatus;
    exchange.addEndHandler(outcome -> ended = true);
    response =
        exchange
            .response()
            .setChunked(true)
            .putHeader("Content-Type", "text/event-stream")
            .putHeader("Cache-Control", "no-cache")
            .putHeader("X-Accel-Buffering", "no");
    send(Buffer.buffer("retry: 2000\n\n"));
  }

  SeasonState season() {
    return season;
  }

  int next() {
    return seen + 1;
  }

  /** It has left, or has taken nothing for so long that it would do better to reconnect. */
  boolean isGone() {
    return ended
        || response.closed()
        || (response.writeQueueFull() && System.nanoTime() - sentAt > longestStall.toNanos());
  }

  boolean wantsRevision() {
    return seen < season.revisions().latest() && !response.writeQueueFull();
  }

  boolean wantsStatus() {
    return wantsStatus && !response.writeQueueFull();
  }

  void sendRevision(Buffer frame) {
    seen++;
    send(frame);
  }

  void sendStatus(Buffer frame) {
    if (!frame.equals(status)) {
      status = frame;
      send(frame);
    }
  }

  void keepAlive() {
    if (System.nanoTime() - sentAt > HEARTBEAT_NANOS && !response.writeQueueFull()) {
      send(HEARTBEAT);
    }
  }

  /** A reset, since an orderly end would queue behind what a stalled reader has not taken. */
  void close() {
    if (!ended && !response.closed() && !response.ended()) {
      response.reset();
    }
  }

  private void send(Buffer frame) {
    sentAt = System.nanoTime();
    var unused = response.write(frame);
  }
}
