package drave.kafka;

import drave.season.InvalidInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** A real Kafka broker inside this process, on loopback, that syncs each write to its folder. */
public final class EmbeddedBroker implements AutoCloseable {
  private static final long LEAST_FREE_BYTES = 16L << 20;

  private final KafkaRaftServer server;
  private final FileChannel lock;
  private final int port;

  private EmbeddedBroker(KafkaRaftServer server, FileChannel lock, int port) {
    this.server = server;
    this.lock = lock;
    this.port = port;
  }

  /** Starts on a folder, new or used. Port 0 picks a free one. */
  public static EmbeddedBroker start(Path data, int port) {
    return start(data, port, Map.of());
  }

  static EmbeddedBroker start(Path data, int port, Map<String, String> overrides) {
    FileChannel lock = lock(data);
    try {
      int clientPort = Loopback.claim("--kafka-port", port);
      Path logs = data.resolve("kafka").toAbsolutePath();
      Map<String, String> settings =
          settings(logs, clientPort, Loopback.claim("the controller", 0));
      settings.putAll(overrides);
      format(logs);
      var server = new KafkaRaftServer(new KafkaConfig(settings, false), Time.SYSTEM);
      server.startup();
      return new EmbeddedBroker(server, lock, clientPort);
    } catch (RuntimeException e) {
      release(lock);
      throw e;
    }
  }

  /** Whether a broker has ever run on the folder. */
  public static boolean hasData(Path data) {
    return Files.exists(data.resolve("kafka/meta.properties"));
  }

  public String address() {
    return Loopback.HOST + ":" + port;
  }

  @Override
  public void close() {
    server.shutdown();
    server.awaitShutdown();
    release(lock);
  }

  private static FileChannel lock(Path data) {
    if (data.toAbsolutePath().toString().contains(",")) {
      throw new InvalidInputException(
          data.toString(), "Kafka cannot use a path with a comma", "give another --data folder");
    }
    try {
      Files.createDirectories(data);
      if (Files.getFileStore(data).getUsableSpace() < LEAST_FREE_BYTES) {
        throw new IllegalStateException(
            "the disk that holds " + data + " is full; free some space and start again");
      }
      FileChannel file =
          FileChannel.open(
              data.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (!tryLock(file)) {
        file.close();
        throw new InvalidInputException(
            data.toString(),
            "another Drave is using this folder",
            "stop it, reach its broker with --kafka, or give another --data folder");
      }
      return file;
    } catch (IOException e) {
      throw new InvalidInputException(
          data.toString(),
          "it is not a folder that Drave can write in",
          "give another --data folder");
    }
  }

  private static boolean tryLock(FileChannel file) throws IOException {
    try {
      return file.tryLock() != null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      return false;
    }
  }

  private static void release(FileChannel lock) {
    try {
      lock.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void format(Path logs) {
    if (Files.exists(logs.resolve("meta.properties"))) {
      return;
    }
    try {
      new Formatter()
          .setPrintStream(new PrintStream(OutputStream.nullOutputStream()))
          .setNodeId(1)
          .setClusterId(Uuid.randomUuid().toString())
          .addDirectory(logs.toString())
          .setMetadataLogDirectory(logs.toString())
          .setControllerListenerName("CONTROLLER")
          .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
          .run();
    } catch (Exception e) {
      throw new IllegalStateException("cannot prepare " + logs + ": " + e.getMessage(), e);
    }
  }

  private static Map<String, String> settings(Path logs, int port, int controllerPort) {
    Map<String, String> settings = new HashMap<>();
    String controller = Loopback.HOST + ":" + controllerPort;
    settings.put("process.roles", "broker,controller");
    settings.put("node.id", "1");
    settings.put("log.dirs", logs.toString());
    settings.put(
        "listeners", "CLIENTS://" + Loopback.HOST + ":" + port + ",CONTROLLER://" + controller);
    settings.put("listener.security.protocol.map", "CLIENTS:PLAINTEXT,CONTROLLER:PLAINTEXT");
    settings.put("inter.broker.listener.name", "CLIENTS");
    settings.put("controller.listener.names", "CONTROLLER");
    settings.put("controller.quorum.voters", "1@" + controller);
    settings.put("auto.create.topics.enable", "false");
    // With no replica to fall back on, only the disk makes an acknowledgement true.
    settings.put("log.flush.interval.messages", "1");
    settings.put("offsets.topic.replication.factor", "1");
    settings.put("offsets.topic.num.partitions", "1");
    settings.put("transaction.state.log.replication.factor", "1");
    settings.put("transaction.state.log.min.isr", "1");
    settings.put("transaction.state.log.num.partitions", "1");
    // After a kill, the broker waits out its own former session before it serves again.
    settings.put("broker.session.timeout.ms", "3000");
    settings.put("broker.heartbeat.interval.ms", "500");
    settings.put("group.initial.rebalance.delay.ms", "0");
    // With one controller, idle records would only sync the disk and lengthen each start.
    settings.put("metadata.max.idle.interval.ms", "0");
    // A busy machine is no error.
    settings.put("controller.performance.always.log.threshold.ms", "60000");
    // A restart after a kill scans each partition's last segment.
    settings.put("log.segment.bytes", Integer.toString(64 << 20));
    settings.put("log.cleaner.dedupe.buffer.size", Integer.toString(8 << 20));
    settings.put("num.network.threads", "2");
    settings.put("num.io.threads", "4");
    settings.put("background.threads", "2");
    return settings;
  }
}
