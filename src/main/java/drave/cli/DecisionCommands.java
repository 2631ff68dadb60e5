package drave.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import drave.json.Json;
import drave.replanning.Directive;
import drave.replanning.Ruling;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What a planner does to a running season. Each exits with 1 if the plan could not do as asked. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
final class DecisionCommands {
  private DecisionCommands() {}

  private abstract static class Request implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "SEASON_ID")
    String season;

    @Option(
        names = "--note",
        paramLabel = "TEXT",
        description = "Why, as the revision will say it.")
    @Nullable String note;

    @Option(
        names = "--wait",
        paramLabel = "SECONDS",
        description = "How long to wait for the solve (default: 180).")
    int waitS = 180;

    @Option(names = "--json", description = "Prints the service's answer alone.")
    boolean json;

    @Mixin ServiceOptions service;
    @Spec CommandSpec spec;

    /** Prints what the plan made of the request, and gives the exit status. */
    int send(String route, ObjectNode body) {
      JsonNode answer =
          service.post(
              ServiceOptions.seasonPath(season) + route + "?wait=" + waitS, body.put("note", note));
      Ruling ruling = Json.MAPPER.convertValue(answer, Ruling.class);
      PrintWriter out = spec.commandLine().getOut();
      out.println(json ? Json.write(answer) : ruling.message());
      if (!json && ruling.limit() != null) {
        out.println("To undo it: drave lift " + season + " \"" + ruling.limit() + "\"");
      }
      return ruling.fellShort() ? ExitCode.SOFTWARE : ExitCode.OK;
    }
  }

  private abstract static class Dated extends Request {
    @Option(
        names = "--first-day",
        paramLabel = "DAY",
        description = "Default: today, by the season's clock.")
    @Nullable String firstDay;

    @Option(names = "--last-day", paramLabel = "DAY", description = "Default: the season's last.")
    @Nullable String lastDay;

    int decide(String kind, ObjectNode fields) {
      return send(
          "/decisions",
          fields.put("kind", kind).put("first_day", firstDay).put("last_day", lastDay));
    }
  }

  /** {@code drave pin}. */
  @Command(
      name = "pin",
      description = "Fixes how much a block hauls to a site or, without --to, how much it cuts.")
  static final class Pin extends Dated {
    @Option(
        names = "--from",
        required = true,
        paramLabel = "BLOCK",
        description = "Or the site that ships.")
    String from;

    @Option(names = "--to", paramLabel = "SITE")
    @Nullable String to;

    @Option(names = "--pile", paramLabel = "PILE")
    @Nullable String pile;

    @Option(names = "--mode", paramLabel = "MODE")
    @Nullable String mode;

    @Option(names = "--pattern", paramLabel = "PATTERN")
    @Nullable String pattern;

    @Option(
        names = "--volume",
        paramLabel = "M3",
        description = "Exactly this much, over all the days.")
    @Nullable Double volumeM3;

    @Option(names = "--min", paramLabel = "M3", description = "At least this much.")
    @Nullable Double minM3;

    @Option(names = "--max", paramLabel = "M3", description = "At most this much.")
    @Nullable Double maxM3;

    @Override
    public Integer call() {
      return decide(
          Directive.PIN,
          Json.object()
              .put("from", from)
              .put("to", to)
              .put("pile", pile)
              .put("mode", mode)
              .put("pattern", pattern)
              .put("volume_m3", volumeM3)
              .put("min_m3", minM3)
              .put("max_m3", maxM3));
    }
  }

  /** {@code drave close-road}. */
  @Command(
      name = "close-road",
      description = "Stops the hauls from a block or site, to a site, or between the two.")
  static final class CloseRoad extends Dated {
    @Option(names = "--from", paramLabel = "BLOCK")
    @Nullable String from;

    @Option(names = "--to", paramLabel = "SITE")
    @Nullable String to;

    @Option(names = "--mode", paramLabel = "MODE")
    @Nullable String mode;

    @Override
    public Integer call() {
      return decide(
          Directive.CLOSE_ROAD, Json.object().put("from", from).put("to", to).put("mode", mode));
    }
  }

  /** {@code drave stop-mill}. */
  @Command(
      name = "stop-mill",
      description = "Stops a mill's processes. Its yard still takes wood, within its limits.")
  static final class StopMill extends Dated {
    @Parameters(index = "1", paramLabel = "SITE")
    String site;

    @Override
    public Integer call() {
      return decide(Directive.STOP_MILL, Json.object().put("site", site));
    }
  }

  /** {@code drave lift}. */
  @Command(name = "lift", description = "Removes a pin, a closure, a stoppage or any other limit.")
  static final class Lift extends Request {
    @Parameters(index = "1", paramLabel = "LIMIT")
    String limit;

    @Override
    public Integer call() {
      return send("/decisions", Json.object().put("kind", Directive.LIFT).put("limit", limit));
    }
  }

  /** {@code drave replan}. */
  @Command(name = "replan", description = "Publishes a new revision now, whatever it gains.")
  static final class Replan extends Request {
    @Override
    public Integer call() {
      return send("/replan", Json.object());
    }
  }
}
