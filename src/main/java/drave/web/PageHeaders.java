package drave.web;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.MultiMap;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Tells browsers to run nothing but the bundled scripts, and how long to keep them. */
@Singleton
class PageHeaders {
  /** Trusted types leave lit-html's own templates as the only way to turn text into markup. */
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
          + " base-uri 'none'; form-action 'self'; frame-ancestors 'none';"
          + " require-trusted-types-for 'script'; trusted-types lit-html";

  /** Ahead of access control, so that refusals carry the policy too. */
  private static final int PRIORITY = 10_000;

  void register(@Observes Filters filters) {
    filters.register(PageHeaders::add, PRIORITY);
  }

  private static void add(RoutingContext exchange) {
    exchange.addHeadersEndHandler(
        unused -> {
          MultiMap headers = exchange.response().headers();
          headers
              .set("Content-Security-Policy", POLICY)
              .set("X-Content-Type-Options", "nosniff")
              .set("Referrer-Policy", "same-origin");
          // Libraries have their version in their path. The page's own files change with an
          // upgrade.
          String path = requireNonNullElse(exchange.request().path(), "");
          if (path.equals("/") || path.equals("/index.html") || path.startsWith("/dashboard/")) {
            headers.set("Cache-Control", "no-cache");
          }
        });
    exchange.next();
  }
}
