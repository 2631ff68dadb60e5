package drave.web.access;

import io.quarkus.oidc.Oidc;
import io.quarkus.oidc.OidcConfigurationMetadata;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.runtime.OidcTenantConfig.ApplicationType;
import io.quarkus.security.AuthenticationCompletionException;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.AuthenticationRedirectException;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticator;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * People, through Quarkus's OpenID Connect: a session in an encrypted cookie, or the provider's
 * signed token as a bearer. No instance keeps anything, so any can serve any session.
 */
@Singleton
class SignIn {
  static final String CALLBACK = "/auth/callback";
  static final String SIGN_OUT = "/auth/sign-out";

  private static final Logger LOG = LoggerFactory.getLogger(SignIn.class);
  private static final String SESSION_COOKIE = "q_session";
  private static final String METADATA = "configuration-metadata";

  private static final Duration PATIENCE = Duration.ofSeconds(20);

  /** How long after its token expires a session can still be renewed. */
  private static final Duration RENEWABLE_FOR = Duration.ofHours(10);

  private final Access access;
  private final HttpAuthenticator authenticator;

  SignIn(Access access, HttpAuthenticator authenticator) {
    this.access = access;
    this.authenticator = authenticator;
  }

  void configure(@Observes Oidc oidc) {
    Provider provider = access.accounts() == null ? null : access.accounts().provider();
    if (provider == null) {
      return;
    }
    boolean secure = "https".equals(provider.url().getScheme());
    // The same on every instance, and long enough whatever the client secret's length.
    String cookieSecret = MachineToken.digest("drave cookies " + access.clientSecret());
    oidc.create(
        OidcTenantConfig.builder()
            .enableTenant()
            .authServerUrl(provider.issuer().toString())
            .applicationType(ApplicationType.HYBRID)
            .clientId(provider.clientId())
            .credentials(access.clientSecret())
            .roles()
            .roleClaimPath(provider.groupsClaim())
            .end()
            .token()
            .audience(provider.clientId(), provider.audience())
            .allowJwtIntrospection(false)
            .allowOpaqueTokenIntrospection(false)
            .refreshExpired()
            .end()
            .tokenStateManager()
            .encryptionSecret(cookieSecret)
            .end()
            .authentication()
            .scopes(provider.scopes())
            .redirectPath(CALLBACK)
            .restorePathAfterRedirect()
            .forceRedirectHttpsScheme(secure)
            .cookieForceSecure(secure)
            .pkceRequired()
            .nonceRequired()
            .stateSecret(cookieSecret)
            .sessionAgeExtension(RENEWABLE_FOR)
            .end()
            .build());
  }

  /** Fails with a {@link Denial}, or with a redirect that takes a sign-in to its next step. */
  Uni<Caller> identify(Provider provider, RoutingContext exchange) {
    return ask(() -> authenticator.attemptAuthentication(exchange))
        .map(identity -> person(provider, identity, exchange));
  }

  /** Sends the browser to the provider. */
  Uni<Boolean> begin(RoutingContext exchange) {
    return ask(() -> authenticator.sendChallenge(exchange));
  }

  /** Ends the session here, and at the provider if that has a page for it. */
  void end(Provider provider, RoutingContext exchange) {
    List<String> names =
        exchange.request().cookies().stream()
            .map(Cookie::getName)
            .filter(name -> name.startsWith(SESSION_COOKIE))
            .toList();
    names.forEach(
        name -> exchange.response().addCookie(Cookie.cookie(name, "").setPath("/").setMaxAge(0)));
    OidcConfigurationMetadata metadata = exchange.get(METADATA);
    String page = metadata == null ? null : metadata.getEndSessionUri();
    var unused =
        page == null
            ? exchange
                .response()
                .putHeader("Content-Type", "text/plain")
                .end("You are signed out of Drave.\n")
            : exchange.redirect(
                page
                    + (page.contains("?") ? "&" : "?")
                    + "client_id="
                    + URLEncoder.encode(provider.clientId(), StandardCharsets.UTF_8));
  }

  private static <T> Uni<T> ask(Supplier<Uni<? extends T>> step) {
    return Uni.createFrom()
        .<T>deferred(step)
        .ifNoItem()
        .after(PATIENCE)
        .fail()
        .onFailure()
        .transform(SignIn::explained);
  }

  private static Caller person(
      Provider provider, @Nullable SecurityIdentity identity, RoutingContext exchange) {
    if (identity == null || !(identity.getPrincipal() instanceof JsonWebToken token)) {
      throw Denial.unknown();
    }
    String name = token.getName();
    if (name == null || name.isBlank() || name.startsWith(MachineToken.NAMESPACE)) {
      throw Denial.unauthenticated("the provider's token gives no name that Drave can record");
    }
    exchange.put(METADATA, identity.getAttribute(METADATA));
    Caller.Proof proof =
        exchange.request().getHeader("Authorization") == null
            ? Caller.Proof.SESSION
            : Caller.Proof.TOKEN;
    return new Caller(
        name,
        proof,
        provider.grantOf(identity.getRoles()),
        Instant.ofEpochSecond(token.getExpirationTime()));
  }

  private static Throwable explained(Throwable failure) {
    if (failure instanceof AuthenticationRedirectException) {
      return failure;
    }
    if (failure instanceof AuthenticationFailedException) {
      return Denial.unauthenticated(
          "the session or token has expired, or the provider did not issue it for Drave; sign in again");
    }
    if (failure instanceof AuthenticationCompletionException) {
      // Not a 401, which would send the browser round to the provider again for ever.
      return Denial.forbidden(
          "the sign-in could not be completed; open Drave's first page to try again");
    }
    LOG.warn("The sign-in provider cannot be used: {}", failure.toString());
    return new Denial(
        503,
        "the sign-in provider does not answer; Drave's log has the cause",
        Map.of("Retry-After", "5"));
  }
}
