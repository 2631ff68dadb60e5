package drave.web;

import static java.util.Objects.requireNonNullElse;

import drave.json.Json;
import drave.kafka.Node;
import drave.replanning.Desk;
import drave.replanning.InForce;
import drave.replanning.Refusal;
import drave.replanning.SeasonState;
import drave.replanning.Status;
import drave.season.InvalidInputException;
import drave.season.Spelling;
import drave.web.access.Caller;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.SecurityContext;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** What every route needs: the node once it is ready, the caller, and answers in Drave's JSON. */
@Singleton
class Api {
  /** A request that comes during a short replay is held, which spares its sender a retry. */
  private static final Duration START_UP_PATIENCE = Duration.ofSeconds(10);

  private static final Duration GLANCE = Duration.ofMillis(50);

  private final Node node;

  Api(Node node) {
    this.node = node;
  }

  /** Never a partly replayed one: its answers would go back in time. */
  Node node() {
    long deadline = System.nanoTime() + START_UP_PATIENCE.toNanos();
    while (!node.isOpen()) {
      if (System.nanoTime() - deadline > 0) {
        throw new Refusal(Refusal.Kind.TRY_LATER, "the service is starting or stopping");
      }
      java.util.concurrent.locks.LockSupport.parkNanos(GLANCE.toNanos());
    }
    for (String fault : node.faults()) {
      throw new Refusal(Refusal.Kind.TRY_LATER, "this instance needs a restart: " + fault);
    }
    return node;
  }

  Desk desk() {
    return node().desk();
  }

  SeasonState season(String id) {
    return desk().season(id);
  }

  InForce inForce(SeasonState season) {
    return season
        .revisions()
        .inForce()
        .orElseThrow(
            () -> {
              Status.Trouble trouble = season.status(desk().now()).trouble();
              return new Refusal(
                  Refusal.Kind.NOT_FOUND,
                  "there is no plan yet: "
                      + (trouble == null ? "the first solve has not ended" : trouble.reason()));
            });
  }

  /** Who is asking, as the journal records it. */
  static String caller(SecurityContext security) {
    return Caller.of(security).name();
  }

  static Response json(Object document) {
    return Response.ok(Json.bytes(document), MediaType.APPLICATION_JSON_TYPE).build();
  }

  /** A query parameter or header as a whole number, where JAX-RS would answer a typo with 404. */
  static int number(String name, @Nullable String text, int ifAbsent) {
    if (text == null || text.isEmpty()) {
      return ifAbsent;
    }
    if (!text.matches("\\d{1,9}")) {
      throw new InvalidInputException(name, Spelling.quote(text) + " is not a whole number", "");
    }
    return Integer.parseInt(text);
  }

  /** A query parameter as a switch. A typo must not turn a dry run into a real one. */
  static boolean flag(String name, @Nullable String text) {
    return switch (requireNonNullElse(text, "false")) {
      case "", "true", "1" -> true;
      case "false", "0" -> false;
      default -> throw new InvalidInputException(name, "it must be true or false", "");
    };
  }
}
