package drave.web;

import drave.kafka.Node;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import java.util.List;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;
import org.eclipse.microprofile.health.Readiness;

/**
 * Liveness fails only where a restart helps. A season in trouble, or a broker that is away, fails
 * neither check: the instance still serves the plans in force.
 */
@ApplicationScoped
class HealthChecks {
  @Produces
  @Liveness
  HealthCheck threads(Node node) {
    return () -> {
      List<String> faults = node.faults();
      var answer = HealthCheckResponse.named("threads").status(faults.isEmpty());
      return (faults.isEmpty() ? answer : answer.withData("faults", String.join("; ", faults)))
          .build();
    };
  }

  @Produces
  @Readiness
  HealthCheck replay(Node node) {
    return () ->
        HealthCheckResponse.named("replay")
            .status(node.isOpen() && node.faults().isEmpty())
            .build();
  }
}
