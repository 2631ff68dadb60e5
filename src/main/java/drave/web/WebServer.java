package drave.web;

import static java.util.Objects.requireNonNull;

import drave.kafka.Node;
import drave.web.access.Access;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.concurrent.atomic.AtomicReference;

/** Boots Quarkus around a node that is already running. Once per process. */
public final class WebServer {
  private record Launch(Node node, Access access, Runnable work, Runnable stop) {}

  private static final AtomicReference<Launch> LAUNCH = new AtomicReference<>();
  private static final AtomicReference<RuntimeException> FAILURE = new AtomicReference<>();

  private WebServer() {}

  /**
   * Serves for as long as {@code work} runs, and throws what it throws.
   *
   * @param stop run as the server stops, which a signal can also cause
   */
  public static void serve(Node node, Access access, int port, Runnable work, Runnable stop) {
    LAUNCH.set(new Launch(node, access, work, stop));
    System.setProperty("quarkus.http.host", access.address().getHostAddress());
    System.setProperty("quarkus.http.port", Integer.toString(port));
    Quarkus.run(
        Application.class,
        (status, failure) -> {
          if (failure != null) {
            FAILURE.compareAndSet(
                null,
                new IllegalStateException(
                    "the web server failed: "
                        + org.apache.commons.lang3.exception.ExceptionUtils.getRootCauseMessage(
                            failure),
                    failure));
          }
        });
    RuntimeException failure = FAILURE.get();
    if (failure != null) {
      throw failure;
    }
  }

  /** Blocks until the process is asked to stop. */
  public static void awaitSignal() {
    Quarkus.waitForExit();
  }

  private static Launch launch() {
    return requireNonNull(LAUNCH.get(), "start the service with 'drave serve'");
  }

  /** What Quarkus runs once it has booted. */
  public static final class Application implements QuarkusApplication {
    @Override
    public int run(String... args) {
      try {
        launch().work().run();
      } catch (RuntimeException e) {
        FAILURE.set(e);
      }
      return 0;
    }
  }

  /** Hands the node and the rules of access to the routes. */
  @Singleton
  static class Beans {
    @Produces
    @Singleton
    Node node() {
      return launch().node();
    }

    @Produces
    @Singleton
    Access access() {
      return launch().access();
    }

    void stop(@Observes ShutdownEvent event) {
      launch().stop().run();
    }
  }
}
