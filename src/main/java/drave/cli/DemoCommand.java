package drave.cli;

import static java.util.Objects.requireNonNullElse;

import drave.files.Draft;
import drave.files.SeasonFiles;
import drave.kafka.Loopback;
import drave.replanning.Pace;
import drave.season.InvalidInputException;
import drave.season.Season;
import drave.season.Spelling;
import drave.web.WebServer;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code drave demo}. */
@Command(
    name = "demo",
    description =
        "Serves a season, and plays it through Kafka in a simulated forest that holds less than its forecast.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
final class DemoCommand implements Runnable {
  /** A simulated day's events come all at once, so there is little to wait for. */
  private static final Pace PACE = new Pace(Duration.ofMillis(250), Pace.DEFAULT.longestWait());

  @Parameters(
      arity = "0..1",
      paramLabel = "SEASON",
      description = "A season of your own to rehearse (default: the synthetic five-mills).")
  private @Nullable Path path;

  @Option(
      names = "--days",
      paramLabel = "N",
      description =
          "Stops after this many days (default: the whole season). Five-mills starts cutting on day 55.")
  private int days = Integer.MAX_VALUE;

  @Option(
      names = "--pace",
      paramLabel = "SECONDS",
      description = "The least time that a working day takes (default: 1.5).")
  private double paceS = 1.5;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Picks the true forest, the breakdowns and the closures (default: 1).")
  private long seed = 1;

  @Option(names = "--stay", description = "Keeps serving after the last day, until stopped.")
  private boolean stay;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The HTTP port (default: 8080 if it is free, else any).")
  private @Nullable Integer port;

  @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Overrides a setting.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @Mixin private HttpOptions http;
  @Mixin private KafkaOptions kafka;
  @Mixin private FormatOptions format;
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    Duration pace = ServeCommand.seconds("--pace", paceS);
    if (days < 0) {
      throw new InvalidInputException("--days", "it cannot be negative", "");
    }
    try (var scratch = new Scratch()) {
      Season season = path == null ? DemoSeason.load(scratch, settings) : rehearsed(path);
      kafka.data = requireNonNullElse(kafka.data, scratch.resolve("data"));
      if (kafka.address == null && kafka.port == null) {
        kafka.port = Loopback.preferably(KafkaOptions.DEFAULT_PORT);
      }
      // The demo tells of each revision itself.
      System.setProperty("quarkus.log.category.\"drave\".level", "WARN");
      spec.commandLine().getErr().println("Starting Kafka and the service...");
      try (Service service =
          Service.start(kafka, http, port != null ? port : Loopback.preferably(8080), PACE)) {
        service.serve(List.of(), () -> play(service, season, pace), scratch::close);
      }
    }
  }

  /** The user's season, on the clock of the simulated events. */
  private Season rehearsed(Path from) {
    Draft own = SeasonFiles.read(from, format.options());
    Season season =
        SeasonOptions.validated(
            SeasonOptions.overridden(own, settings).set("clock", "events"), spec);
    boolean renamed = settings.keySet().stream().anyMatch(name -> name.strip().equals("id"));
    if (!renamed && (kafka.address != null || kafka.data != null)) {
      throw new InvalidInputException(
          kafka.address != null ? "--kafka" : "--data",
          "simulated tickets would be kept under the season's own id, "
              + Spelling.quote(season.id()),
          "leave it out, or name the rehearsal with --set id=NAME");
    }
    return season;
  }

  private void play(Service service, Season season, Duration pace) {
    PrintWriter out = spec.commandLine().getOut();
    out.println(
        "Watch it at "
            + service.url()
            + ", or on drave.plans at "
            + service.node().cluster().address()
            + ". The events are synthetic. Ctrl-C stops it.");
    try (var demo = new Demo(service, season, seed, out)) {
      demo.play(days, pace);
    }
    if (stay) {
      out.println("Still serving at " + service.url() + ".");
      WebServer.awaitSignal();
    }
  }
}
