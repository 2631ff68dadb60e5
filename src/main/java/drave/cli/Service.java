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
import drave.web.access.Access;
import io.micrometer.core.instrument.Metrics;
import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A broker if need be, a node and the web server, started and stopped in the right order. */
final class Service implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Service.class);

  private final KafkaOptions.Connection kafka;
  private final Node node;
  private final Access access;
  private final int port;
  private volatile boolean closed;

  private Service(KafkaOptions.Connection kafka, Node node, Access access, int port) {
    this.kafka = kafka;
    this.node = node;
    this.access = access;
    this.port = port;
  }

  /** Starts Kafka and the replay. Port 0 picks a free one. */
  static Service start(KafkaOptions options, HttpOptions http, int port, Pace pace) {
    Access access = http.access();
    int httpPort = http.claim(access.address(), port);
    http.applyLogFormat();
    if (access.accounts() == null && !access.address().isLoopbackAddress()) {
      LOG.warn("No authentication is configured: whoever can reach port {} is a planner", httpPort);
    }
    KafkaOptions.Connection kafka = options.connectToServe();
    try {
      String name = requireNonNullElse(System.getenv("HOSTNAME"), "localhost") + ":" + httpPort;
      return new Service(
          kafka,
          Node.start(kafka.cluster(), name, pace, new Meters(Metrics.globalRegistry)),
          access,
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
        access,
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
    InetAddress address = access.address();
    String host = address.isAnyLocalAddress() ? Loopback.HOST : address.getHostAddress();
    return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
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
