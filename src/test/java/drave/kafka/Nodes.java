package drave.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import drave.replanning.Meters;
import drave.replanning.Pace;
import drave.replanning.SeasonState;
import drave.season.Season;
import drave.season.Tables;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.awaitility.core.ConditionFactory;

/** Nodes inside the test's own process. */
final class Nodes {
  private static final Pace EAGER = new Pace(Duration.ofMillis(100), Duration.ofSeconds(2));

  private Nodes() {}

  static Node open(Cluster cluster) {
    Node node = Node.start(cluster, "test", EAGER, new Meters(new SimpleMeterRegistry()));
    node.open(List.of());
    return node;
  }

  static void load(Node node, Tables tables) {
    assertThat(node.desk().loadIfAbsent(Season.of(tables), "test")).isTrue();
  }

  static ConditionFactory eventually() {
    return await().atMost(Duration.ofMinutes(2)).pollInterval(Duration.ofMillis(50));
  }

  /** The season, once it has that many events and its plan has been judged against them. */
  static SeasonState settled(Node node, String season, long events) {
    eventually()
        .until(
            () ->
                node.replica()
                    .season(season)
                    .map(state -> state.status(Instant.now()))
                    .filter(status -> status.events() >= events && status.upToDate())
                    .isPresent());
    return node.desk().season(season);
  }

  static double deliveredM3(SeasonState season) {
    return season
        .ledger(Instant.now())
        .path("sites")
        .valueStream()
        .mapToDouble(site -> site.path("delivered_m3").asDouble())
        .sum();
  }
}
