package drave.cli;

import static java.util.Objects.requireNonNullElse;

import drave.kafka.Loopback;
import drave.season.InvalidInputException;
import drave.season.Spelling;
import drave.web.access.Access;
import drave.web.access.AccessFile;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the service listens, whom it serves, and how it logs. */
final class HttpOptions {
  private static final int RATE_WITH_ACCESS = 100;

  /** Everything on one machine shares an address, and so a limit. */
  private static final int RATE_WITHOUT_ACCESS = 10_000;

  private static final int HIGHEST_RATE = 1_000_000;

  enum LogFormat {
    TEXT,
    JSON
  }

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description =
          "The address to listen on (default: 127.0.0.1). Any but loopback needs --access.")
  String host = Loopback.HOST;

  @Option(
      names = "--access",
      paramLabel = "FILE",
      description = "Who may do what: the OIDC provider, and machines' tokens.")
  @Nullable Path accessFile;

  @Option(
      names = "--allow-anonymous",
      description = "Listens beyond loopback without --access: whoever can connect is a planner.")
  boolean allowAnonymous;

  @Option(
      names = "--allow-host",
      paramLabel = "NAME",
      description = "Without --access, a name besides localhost that the service is reached by.")
  Set<String> hostNames = new LinkedHashSet<>();

  @Option(
      names = "--rate-limit",
      paramLabel = "N",
      description = "Requests a second for each caller (default: 100 with --access, else 10000).")
  @Nullable Integer rateLimit;

  @Option(
      names = "--log-format",
      paramLabel = "text|json",
      description = "The log's form (default: text).")
  LogFormat logFormat = LogFormat.TEXT;

  Access access() {
    InetAddress address = address();
    if (accessFile != null && (allowAnonymous || !hostNames.isEmpty())) {
      throw new InvalidInputException(
          allowAnonymous ? "--allow-anonymous" : "--allow-host",
          "it is for a service without --access",
          "give one of the two");
    }
    if (accessFile == null && !allowAnonymous && !address.isLoopbackAddress()) {
      throw new InvalidInputException(
          "--host",
          "anyone who can reach " + Spelling.quote(host) + " could read and change the seasons",
          "give --access FILE, or --allow-anonymous if that is what you want");
    }
    int rate =
        requireNonNullElse(rateLimit, accessFile == null ? RATE_WITHOUT_ACCESS : RATE_WITH_ACCESS);
    if (rate < 1 || rate > HIGHEST_RATE) {
      throw new InvalidInputException("--rate-limit", "it must be from 1 to " + HIGHEST_RATE, "");
    }
    return new Access(
        address,
        accessFile == null ? null : new AccessFile(accessFile).read(),
        requireNonNullElse(System.getenv(Access.SECRET_VARIABLE), "").strip(),
        hostNames,
        rate);
  }

  /** To be called before the web server boots, which is when logging is set up. */
  void applyLogFormat() {
    if (logFormat == LogFormat.JSON) {
      System.setProperty("quarkus.log.console.json.enabled", "true");
    }
  }

  /** The port, or a free one for 0. Asking first spares starting Kafka for nothing. */
  int claim(InetAddress address, int port) {
    try (var socket = new ServerSocket()) {
      socket.bind(new InetSocketAddress(address, port), 1);
      return socket.getLocalPort();
    } catch (IOException | IllegalArgumentException e) {
      if (address.isLoopbackAddress() || address.isAnyLocalAddress()) {
        throw new InvalidInputException(
            "--port", "port " + port + " is taken or not allowed", "give another");
      }
      throw new InvalidInputException(
          "--host",
          Spelling.quote(host)
              + " is not an address of this machine, or port "
              + port
              + " is taken there",
          "");
    }
  }

  @SuppressWarnings(
      "AddressSelection") // A server listens on one, and it is that one that is checked.
  private InetAddress address() {
    try {
      return InetAddress.getByName(host);
    } catch (UnknownHostException e) {
      throw new InvalidInputException(
          "--host",
          Spelling.quote(host) + " is not an address",
          "give 0.0.0.0 for all of this machine's");
    }
  }
}
