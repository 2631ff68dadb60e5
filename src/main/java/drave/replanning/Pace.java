package drave.replanning;

import java.time.Duration;

/**
 * How eagerly a season is replanned.
 *
 * @param settle the quiet that a solve waits for after an event
 * @param longestWait how long a steady stream of events can put a solve off
 */
public record Pace(Duration settle, Duration longestWait) {
  public static final Pace DEFAULT = new Pace(Duration.ofSeconds(1), Duration.ofSeconds(15));
}
