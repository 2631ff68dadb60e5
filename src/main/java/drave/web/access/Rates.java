package drave.web.access;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.TimeMeter;
import java.time.Duration;
import java.util.Map;

/** How often each caller may ask, on this instance. Thread-safe. */
final class Rates {
  /** A quiet caller saves up this many seconds' worth of requests. */
  private static final long BURST_S = 10;

  private static final int MOST_CALLERS = 100_000;

  private final int perSecond;
  private final LoadingCache<String, Bucket> buckets;

  Rates(int perSecond, TimeMeter clock) {
    this.perSecond = perSecond;
    buckets =
        Caffeine.newBuilder()
            .maximumSize(MOST_CALLERS)
            .expireAfterAccess(Duration.ofSeconds(BURST_S))
            .build(
                caller ->
                    Bucket.builder()
                        .withCustomTimePrecision(clock)
                        .addLimit(
                            limit ->
                                limit
                                    .capacity(perSecond * BURST_S)
                                    .refillGreedy(perSecond, Duration.ofSeconds(1)))
                        .build());
  }

  /** Counts a request, and says whether it is within the limit. */
  boolean allow(String caller) {
    return buckets.get(caller).tryConsume(1);
  }

  Denial denial() {
    return new Denial(
        429,
        "too many requests: the limit is "
            + perSecond
            + " a second; wait, and send many events in one request",
        Map.of("Retry-After", "1"));
  }
}
