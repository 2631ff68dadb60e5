package drave.cli;

import static java.util.Objects.requireNonNullElse;

import drave.kafka.Cluster;
import drave.kafka.EmbeddedBroker;
import drave.season.InvalidInputException;
import drave.season.Spelling;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which Kafka holds the seasons: Drave's own, in a folder, or a cluster. */
final class KafkaOptions {
  static final int DEFAULT_PORT = 9092;

  /** Held here, since a logger that nothing refers to forgets its level. */
  private static final List<Logger> KAFKA_LOGGERS =
      Stream.of("kafka", "org.apache.kafka", "state.change.logger").map(Logger::getLogger).toList();

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "Where Drave's own broker keeps everything (default: drave-data).")
  @Nullable Path data;

  @Option(
      names = "--kafka",
      paramLabel = "HOST:PORT",
      description = "Use this cluster instead of Drave's own broker.")
  @Nullable String address;

  @Option(
      names = "--kafka-port",
      paramLabel = "N",
      description = "The port of Drave's own broker, on loopback (default: 9092; 0 for any).")
  @Nullable Integer port;

  @Option(
      names = "--kafka-config",
      paramLabel = "FILE",
      description = "Kafka client settings, such as those for TLS and SASL, as a properties file.")
  @Nullable Path config;

  @Option(
      names = "--kafka-set",
      paramLabel = "NAME=VALUE",
      description = "One Kafka client setting, over those of the file.")
  Map<String, String> settings = new LinkedHashMap<>();

  /** A cluster to use, and the broker that was started for it, if any. */
  record Connection(Cluster cluster, @Nullable EmbeddedBroker broker) implements AutoCloseable {
    @Override
    public void close() {
      if (broker != null) {
        broker.close();
      }
    }
  }

  /** For the time before the web server has set up logging, and for commands that have none. */
  static void quieten() {
    KAFKA_LOGGERS.forEach(logger -> logger.setLevel(Level.SEVERE));
  }

  Path dataFolder() {
    return requireNonNullElse(data, Path.of("drave-data"));
  }

  /** For the service, whose own broker others must be able to find. */
  Connection connectToServe() {
    return connect(DEFAULT_PORT);
  }

  /** For a command that ends soon. */
  Connection connectBriefly() {
    return connect(0);
  }

  private Connection connect(int defaultPort) {
    quieten();
    Map<String, String> all = clientSettings();
    if (address != null) {
      if (port != null) {
        throw new InvalidInputException(
            "--kafka-port",
            "it is for Drave's own broker, which --kafka replaces",
            "give one of the two");
      }
      if (!address.matches("[^,]+:\\d{1,5}(,[^,]+:\\d{1,5})*")) {
        throw new InvalidInputException(
            "--kafka", Spelling.quote(address) + " is not an address", "write it as HOST:PORT");
      }
      return new Connection(new Cluster(address, all), null);
    }
    // A fixed identity spares a restart the wait for its former self to time out of the groups.
    all.putIfAbsent("group.instance.id", "embedded");
    Cluster.check(all);
    EmbeddedBroker broker =
        EmbeddedBroker.start(dataFolder(), requireNonNullElse(port, defaultPort));
    return new Connection(new Cluster(broker.address(), all), broker);
  }

  private Map<String, String> clientSettings() {
    Map<String, String> all = new HashMap<>();
    if (config != null) {
      var file = new Properties();
      try (Reader reader = Files.newBufferedReader(config)) {
        file.load(reader);
      } catch (IOException | IllegalArgumentException e) {
        throw new InvalidInputException(
            config.toString(), "it cannot be read as a properties file", "");
      }
      file.stringPropertyNames().forEach(name -> all.put(name, file.getProperty(name).strip()));
    }
    all.putAll(settings);
    return all;
  }
}
