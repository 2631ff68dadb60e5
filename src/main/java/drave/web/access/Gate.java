package drave.web.access;

import static java.util.Objects.requireNonNullElse;

import drave.json.ProblemJson;
import io.github.bucket4j.TimeMeter;
import io.quarkus.security.AuthenticationRedirectException;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.quarkus.vertx.http.runtime.security.SecurityHandlerPriorities;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What every request passes first, on the event loop: where it comes from, its size, who sent it
 * and how often. Under /api, {@link RouteGuard} then asks for the route's roles. Anything else that
 * is served takes a viewer to read and a planner to write, but for the health checks.
 */
@Singleton
class Gate {
  private static final Set<String> READS = Set.of("GET", "HEAD", "OPTIONS");
  private static final Set<String> PROBES =
      Set.of("/q/health", "/q/health/live", "/q/health/ready", "/q/health/started");
  private static final long LONGEST_DRAIN_MS = 10_000;

  private final Access access;
  private final SignIn signIn;
  private final Rates rates;

  Gate(Access access, SignIn signIn) {
    this.access = access;
    this.signIn = signIn;
    rates = new Rates(access.requestsPerSecond(), TimeMeter.SYSTEM_NANOTIME);
  }

  void install(@Observes Filters filters) {
    filters.register(this::admit, SecurityHandlerPriorities.AUTHENTICATION - 1);
  }

  private void admit(RoutingContext exchange) {
    try {
      screen(exchange);
    } catch (Denial denial) {
      send(denial, exchange);
      return;
    }
    if (PROBES.contains(exchange.normalizedPath())) {
      exchange.next();
      return;
    }
    Uni.createFrom()
        .deferred(() -> identify(exchange))
        .onFailure()
        .transform(failure -> rates.allow(address(exchange)) ? failure : rates.denial())
        .invoke(caller -> authorize(caller, exchange))
        .subscribe()
        .with(caller -> pass(caller, exchange), failure -> turnAway(failure, exchange));
  }

  private void screen(RoutingContext exchange) {
    HttpServerRequest request = exchange.request();
    String authority = request.authority() == null ? null : request.authority().toString();
    if (access.accounts() == null) {
      Origins.checkHost(authority, access);
    }
    if (!READS.contains(request.method().name())
        || exchange.normalizedPath().equals(SignIn.SIGN_OUT)) {
      Origins.checkSource(
          request.getHeader("Sec-Fetch-Site"), request.getHeader("Origin"), authority);
    }
    Sizes.checkStated(request.getHeader("Content-Length"));
  }

  private Uni<Caller> identify(RoutingContext exchange) {
    Accounts accounts = access.accounts();
    if (accounts == null) {
      return Uni.createFrom().item(Caller.ANONYMOUS);
    }
    String secret = secret(requireNonNullElse(exchange.request().getHeader("Authorization"), ""));
    Provider provider = accounts.provider();
    if (provider != null && !secret.startsWith(MachineToken.PREFIX)) {
      return signIn.identify(provider, exchange);
    }
    if (secret.isEmpty()) {
      throw Denial.unknown();
    }
    return Uni.createFrom().item(accounts.machine(secret, Instant.now()));
  }

  /**
   * A bearer token, or the password of basic authentication, which is all that some clients have.
   */
  private static String secret(String authorization) {
    String[] schemeAndValue = authorization.strip().split("\\s+", 2);
    if (schemeAndValue.length < 2) {
      return "";
    }
    try {
      return switch (schemeAndValue[0].toLowerCase(Locale.ROOT)) {
        case "bearer" -> schemeAndValue[1];
        case "basic" ->
            new String(Base64.getDecoder().decode(schemeAndValue[1]), StandardCharsets.UTF_8)
                .replaceFirst("^[^:]*:", "")
                .strip();
        default -> "";
      };
    } catch (IllegalArgumentException notBase64) {
      return "";
    }
  }

  private void authorize(Caller caller, RoutingContext exchange) {
    if (!rates.allow(
        caller.proof() == Caller.Proof.NONE ? address(exchange) : "caller " + caller.name())) {
      throw rates.denial();
    }
    String path = exchange.normalizedPath();
    if (path.startsWith("/api/")) {
      caller.require(Role.VIEWER, Role.FEEDER);
    } else if (!path.equals(SignIn.SIGN_OUT)) {
      caller.require(
          READS.contains(exchange.request().method().name()) ? Role.VIEWER : Role.PLANNER);
    }
  }

  private static String address(RoutingContext exchange) {
    return "address " + exchange.request().remoteAddress().hostAddress();
  }

  private void pass(Caller caller, RoutingContext exchange) {
    if (signedOut(exchange)) {
      return;
    }
    QuarkusHttpUser.setIdentity(
        QuarkusSecurityIdentity.builder().setPrincipal(caller).build(), exchange);
    if (caller.until() != null) {
      endStreamAt(caller.until(), exchange);
    }
    exchange.next();
  }

  /** Also with a session that has lapsed: nobody is made to sign in so as to sign out. */
  private boolean signedOut(RoutingContext exchange) {
    Provider provider = provider();
    if (provider == null || !exchange.normalizedPath().equals(SignIn.SIGN_OUT)) {
      return false;
    }
    signIn.end(provider, exchange);
    return true;
  }

  /** A stream must not outlive the proof that opened it. Its reader reconnects with a fresh one. */
  private static void endStreamAt(Instant until, RoutingContext exchange) {
    HttpServerResponse response = exchange.response();
    long timer =
        exchange
            .vertx()
            .setTimer(
                Math.max(0, Duration.between(Instant.now(), until).toMillis()) + 1_000,
                unused -> {
                  if ("text/event-stream".equals(response.headers().get("Content-Type"))) {
                    response.reset();
                  }
                });
    exchange.addEndHandler(outcome -> exchange.vertx().cancelTimer(timer));
  }

  private void turnAway(Throwable cause, RoutingContext exchange) {
    if (signedOut(exchange)) {
      return;
    }
    if (cause instanceof AuthenticationRedirectException next) {
      if (opensPage(exchange)) {
        var unused =
            exchange
                .response()
                .setStatusCode(next.getCode())
                .putHeader("Location", next.getRedirectUri())
                .putHeader("Cache-Control", "no-store")
                .end();
      } else {
        send(Denial.unknown(), exchange);
      }
    } else if (!(cause instanceof Denial denial)) {
      exchange.fail(cause);
    } else if (denial.status() == 401 && opensPage(exchange)) {
      invite(denial, exchange);
    } else {
      send(denial, exchange);
    }
  }

  /**
   * Asks a person to sign in: at the provider, or else with a token in the browser's own prompt.
   */
  private void invite(Denial denial, RoutingContext exchange) {
    if (provider() == null) {
      send(
          new Denial(
              401,
              String.valueOf(denial.getMessage()),
              Map.of("WWW-Authenticate", "Basic realm=\"Drave: give a token as the password\"")),
          exchange);
    } else if (exchange.request().getHeader("Authorization") != null) {
      send(denial, exchange);
    } else {
      signIn
          .begin(exchange)
          .subscribe()
          .with(
              sent -> {
                var unused = exchange.response().end();
              },
              failure -> send(failure instanceof Denial why ? why : denial, exchange));
    }
  }

  private static boolean opensPage(RoutingContext exchange) {
    HttpServerRequest request = exchange.request();
    return READS.contains(request.method().name())
        && (exchange.normalizedPath().equals(SignIn.CALLBACK)
            || requireNonNullElse(request.getHeader("Accept"), "").contains("text/html"));
  }

  private @Nullable Provider provider() {
    return access.accounts() == null ? null : access.accounts().provider();
  }

  private static void send(Denial denial, RoutingContext exchange) {
    HttpServerResponse response = exchange.response().setStatusCode(denial.status());
    denial.headers().forEach(response::putHeader);
    var unused =
        response
            .putHeader("Content-Type", ProblemJson.MEDIA_TYPE)
            .end(Buffer.buffer(denial.document()));
    // Many clients read no answer until they have sent everything, so the body is let run for a
    // while.
    HttpServerRequest request = exchange.request();
    if (!request.isEnded()) {
      long timer =
          exchange.vertx().setTimer(LONGEST_DRAIN_MS, late -> request.connection().close());
      request.endHandler(ended -> exchange.vertx().cancelTimer(timer)).resume();
    }
  }
}
