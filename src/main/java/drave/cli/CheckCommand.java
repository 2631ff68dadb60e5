package drave.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import drave.json.Json;
import drave.season.InvalidInputException;
import drave.season.Problem;
import drave.season.Row;
import drave.season.Season;
import drave.season.Settings;
import drave.season.Table;
import drave.season.Validation;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    description = "Reports everything that is wrong in a season, or sums it up.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
final class CheckCommand implements Callable<Integer> {
  @Mixin private SeasonOptions seasonOptions;

  @Option(names = "--json", description = "Print the result as a JSON document.")
  private boolean json;

  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    Validation validation = validate();
    PrintWriter out = spec.commandLine().getOut();
    Season season = validation.season();
    if (json) {
      out.println(Json.write(document(validation)));
    } else {
      validation
          .problems()
          .forEach(
              problem ->
                  spec.commandLine()
                      .getErr()
                      .println((problem.isError() ? "error: " : "warning: ") + problem));
      if (season != null) {
        summarize(season, out);
      }
      long errors = validation.problems().stream().filter(Problem::isError).count();
      out.println(
          (season == null ? "The season cannot be used: " : "The season is valid: ")
              + count(errors, "error")
              + ", "
              + count(validation.problems().size() - errors, "warning")
              + ".");
    }
    return season == null ? ExitCode.USAGE : ExitCode.OK;
  }

  private Validation validate() {
    try {
      return seasonOptions.draft().validate();
    } catch (InvalidInputException e) {
      return new Validation(null, e.problems());
    }
  }

  private static void summarize(Season season, PrintWriter out) {
    Settings settings = season.settings();
    out.printf(
        "%s: %s to %s (%s), %s, %s%n",
        settings.name(),
        season.days().first(),
        season.days().last(),
        count(season.days().length(), "day"),
        settings.timeZone(),
        settings.currency());
    season
        .tables()
        .byTable()
        .forEach(
            (table, rows) -> {
              if (table != Table.SETTINGS) {
                out.printf(
                    Locale.ROOT,
                    "  %-10s %,7d%s%n",
                    table.label(),
                    rows.size(),
                    detail(season, table));
              }
            });
  }

  private static String detail(Season season, Table table) {
    List<Row> rows = season.tables().rows(table);
    Map<String, Double> parts = new TreeMap<>();
    switch (table) {
      case PRODUCTS, SITES -> rows.forEach(row -> parts.merge(row.get("kind"), 1.0, Double::sum));
      case LIMITS ->
          rows.forEach(row -> parts.merge("on " + row.get("activity"), 1.0, Double::sum));
      case INVENTORY ->
          rows.forEach(
              row ->
                  parts.merge(
                      "m³ as " + row.get("pattern"),
                      Double.valueOf(row.get("volume_m3")),
                      Double::sum));
      default -> {}
    }
    return parts.isEmpty() || parts.size() > 6
        ? ""
        : parts.entrySet().stream()
            .map(part -> String.format(Locale.ROOT, "%,.0f %s", part.getValue(), part.getKey()))
            .collect(Collectors.joining(", ", "   ", ""));
  }

  private static ObjectNode document(Validation validation) {
    Season season = validation.season();
    ObjectNode document = Json.object().put("valid", season != null);
    if (season != null) {
      document
          .put("season", season.id())
          .put("first_day", season.days().first().toString())
          .put("last_day", season.days().last().toString());
      ObjectNode counts = document.putObject("rows");
      season.tables().byTable().forEach((table, rows) -> counts.put(table.label(), rows.size()));
    }
    ArrayNode errors = document.putArray("errors");
    ArrayNode warnings = document.putArray("warnings");
    for (Problem problem : validation.problems()) {
      (problem.isError() ? errors : warnings)
          .addObject()
          .put("table", problem.table())
          .put("source", problem.source())
          .put("line", problem.line())
          .put("column", problem.column())
          .put("message", problem.message())
          .put("fix", problem.fix());
    }
    return document;
  }

  private static String count(long count, String thing) {
    return (count == 0 ? "no" : count) + " " + thing + (count == 1 ? "" : "s");
  }
}
