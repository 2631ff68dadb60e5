package drave.kafka;

import drave.season.InvalidInputException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;

/** Ports on this machine alone. */
public final class Loopback {
  public static final String HOST = "127.0.0.1";

  private Loopback() {}

  /** The port if it is free, else 0. */
  public static int preferably(int port) {
    try {
      return claim("", port);
    } catch (InvalidInputException taken) {
      return 0;
    }
  }

  /**
   * The port, or a free one for 0. Asking first gives a plain message where a server would give a
   * page of stack.
   */
  @SuppressWarnings("AddressSelection") // A literal address has nothing to select from.
  public static int claim(String flag, int port) {
    try (var socket = new ServerSocket()) {
      socket.bind(new InetSocketAddress(HOST, port), 1);
      return socket.getLocalPort();
    } catch (IOException | IllegalArgumentException e) {
      throw new InvalidInputException(
          flag, "port " + port + " is taken or not allowed", "give another");
    }
  }
}
