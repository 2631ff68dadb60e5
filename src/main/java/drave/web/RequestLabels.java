package drave.web;

import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.Tag;
import io.micrometer.core.instrument.config.MeterFilter;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;

/**
 * Keeps the labels of the HTTP metrics bounded. A request that is turned away has matched no route,
 * and would be labelled with whatever path and method its sender chose.
 */
@Singleton
class RequestLabels {
  private static final Set<String> METHODS = Set.of("GET", "HEAD", "POST", "PUT");

  @Produces
  @Singleton
  MeterFilter bounded() {
    return new MeterFilter() {
      @Override
      public Meter.Id map(Meter.Id id) {
        String method = id.getTag("method");
        String uri = id.getTag("uri");
        if (method == null || uri == null) {
          return id;
        }
        boolean refused = "CLIENT_ERROR".equals(id.getTag("outcome"));
        return id.withTags(
            List.of(
                Tag.of("method", METHODS.contains(method) ? method : "OTHER"),
                Tag.of("uri", refused ? "REFUSED" : uri)));
      }
    };
  }
}
