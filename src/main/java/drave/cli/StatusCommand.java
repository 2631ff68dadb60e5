package drave.cli;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import drave.json.Json;
import drave.replanning.Status;
import java.io.PrintWriter;
import java.time.temporal.ChronoUnit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code drave status}. */
@Command(name = "status", description = "Shows how a running service's seasons stand.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
final class StatusCommand implements Runnable {
  @Option(names = "--json", description = "Prints the service's answer alone.")
  private boolean json;

  @Mixin private ServiceOptions service;
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    JsonNode answer = service.get("/api/seasons");
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(Json.write(answer));
    } else if (answer.path("seasons").isEmpty()) {
      out.println("No season is loaded.");
    } else {
      answer
          .path("seasons")
          .forEach(season -> out.println(line(Json.MAPPER.convertValue(season, Status.class))));
    }
  }

  private static String line(Status status) {
    String plan =
        status.revision() == 0
            ? "no plan yet"
            : "revision "
                + status.revision()
                + " of "
                + requireNonNull(status.revisedAt()).truncatedTo(ChronoUnit.SECONDS);
    String state =
        status.trouble() != null
            ? "not being revised: " + status.trouble().reason()
            : status.upToDate() ? "up to date" : "replanning";
    return status.season() + " on " + status.today() + ": " + plan + ", " + state;
  }
}
