package drave.cli;

import static java.util.Objects.requireNonNullElse;

import drave.files.SeasonChange;
import drave.kafka.Loopback;
import drave.kafka.Node;
import drave.replanning.Meters;
import drave.replanning.Pace;
import drave.replanning.SeasonState;
import drave.season.Season;
import drave.season.Spelling;
import drave.web.WebServer;
import io.micrometer.core.instrument.Metrics;
import java.util.List;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A broker if need be, a node and the web server, started and stopped in the right order. */
final class Service implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Service.class);

  private final KafkaOptions.Connection kafka;
  private final Node node;
  private final int port;
  private volatile boolean closed;

  private Service(KafkaOptions.Connection kafka, Node node, int port) {
    this.kafka = kafka;
    this.node = node;
    this.port = port;
  }

  /** Starts Kafka and the replay. Port 0 picks a free one. */
  static Service start(KafkaOptions options, int port, Pace pace) {
    int httpPort = Loopback.claim("--port", port);
    KafkaOptions.Connection kafka = options.connectToServe();
    try {
      String name = requireNonNullElse(System.getenv("HOSTNAME"), "localhost") + ":" + httpPort;
      return new Service(
          kafka,
          Node.start(kafka.cluster(), name, pace, new Meters(Metrics.globalRegistry)),
          httpPort);
    } catch (RuntimeException e) {
      kafka.close();
      throw e;
    }
  }

  /**
   * Serves the seasons for as long as {@code work} runs, which it does once the service is ready.
   *
   * @param cleanUp run after the service has stopped, also when a signal stops it
   */
  void serve(List<Season> seasons, Runnable work, Runnable cleanUp) {
    Runnable openAndWork =
        () -> {
          try {
            node.open(seasons).forEach(this::noteKept);
            work.run();
          } catch (RuntimeException e) {
            if (!closed) {
              throw e;
            }
          }
        };
    WebServer.serve(
        node,
        Loopback.HOST,
        port,
        openAndWork,
        () -> {
          close();
          cleanUp.run();
        });
  }

  Node node() {
    return node;
  }

  String url() {
    return "http://" + Loopback.HOST + ":" + port;
  }

  boolean isClosed() {
    return closed;
  }

  private void noteKept(Season given) {
    Optional<SeasonState> kept = node.replica().season(given.id());
    if (kept.isEmpty()) {
      LOG.warn("{} is archived or halted, so it was not loaded", Spelling.quote(given.id()));
    } else if (!SeasonChange.between(kept.get().asLoaded().tables(), given.tables()).isEmpty()) {
      LOG.warn(
          "{} is already in the journal, and stays as it is there. To apply what differs in its files or --set, send it with PUT /api/seasons/{id}.",
          Spelling.quote(given.id()));
    }
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      node.close();
      kafka.close();
    }
  }
}
