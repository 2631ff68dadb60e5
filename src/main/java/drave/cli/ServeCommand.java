package drave.cli;

import drave.files.Draft;
import drave.files.SeasonFiles;
import drave.replanning.Pace;
import drave.season.InvalidInputException;
import drave.season.Season;
import drave.season.Spelling;
import drave.web.WebServer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code drave serve}. */
@Command(
    name = "serve",
    description = "Takes in events, keeps the plans current, and publishes them on Kafka and HTTP.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
final class ServeCommand implements Runnable {
  @Parameters(paramLabel = "SEASON", description = "Seasons to load if the journal lacks them.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Overrides a setting of the seasons that are loaded now.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The HTTP port (default: 8080; 0 for any).")
  private int port = 8080;

  @Option(
      names = "--settle",
      paramLabel = "SECONDS",
      description = "The quiet that a solve waits for after an event (default: 1).")
  private double settleS = Pace.DEFAULT.settle().toSeconds();

  @Option(
      names = "--longest-wait",
      paramLabel = "SECONDS",
      description = "How long a steady stream of events can put a solve off (default: 15).")
  private double longestWaitS = Pace.DEFAULT.longestWait().toSeconds();

  @Mixin private HttpOptions http;
  @Mixin private KafkaOptions kafka;
  @Mixin private FormatOptions format;
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    var pace = new Pace(seconds("--settle", settleS), seconds("--longest-wait", longestWaitS));
    List<Season> seasons = seasons();
    try (Service service = Service.start(kafka, http, port, pace)) {
      service.serve(
          seasons,
          () -> {
            spec.commandLine()
                .getOut()
                .println(
                    "Drave is ready at "
                        + service.url()
                        + ", with Kafka at "
                        + service.node().cluster().address());
            WebServer.awaitSignal();
          },
          () -> {});
    }
  }

  private List<Season> seasons() {
    if (paths.isEmpty() && !settings.isEmpty()) {
      throw new InvalidInputException(
          "--set",
          "it applies to the seasons named here, and there is none",
          "name one, or amend a loaded season's settings");
    }
    Map<String, Season> seasons = new LinkedHashMap<>();
    for (Path path : paths) {
      Draft draft = SeasonFiles.read(path, format.options());
      Season season = SeasonOptions.validated(SeasonOptions.overridden(draft, settings), spec);
      if (seasons.put(season.id(), season) != null) {
        throw new InvalidInputException(
            path.toString(),
            "another season named here has the id " + Spelling.quote(season.id()),
            "give each its own");
      }
    }
    return List.copyOf(seasons.values());
  }

  static Duration seconds(String flag, double seconds) {
    if (!(seconds >= 0 && seconds <= 86_400)) {
      throw new InvalidInputException(flag, "it must be from 0 to 86400 seconds", "");
    }
    return Duration.ofMillis(Math.round(seconds * 1000));
  }
}
