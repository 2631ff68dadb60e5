package drave.cli;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import drave.files.Draft;
import drave.files.EventFiles;
import drave.files.SeasonFiles;
import drave.files.input.FileKind;
import drave.files.input.Input;
import drave.files.input.ReadOptions;
import drave.json.Json;
import drave.json.TablesJson;
import drave.report.TerminalTable;
import drave.season.InvalidInputException;
import drave.season.Season;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code drave send}. Files go as they are, and the service reads them against its own season. */
@Command(
    name = "send",
    description =
        "Sends tickets, reports, counts, harvester files, events or a season's tables to a running service.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
final class SendCommand implements Callable<Integer> {
  private static final int MOST_LISTED = 50;

  @Parameters(
      index = "0",
      paramLabel = "SEASON_ID",
      description = "The season's id in the service.")
  private String season;

  @Parameters(
      index = "1..*",
      paramLabel = "FILE",
      description = "Any file or folder that --events takes elsewhere.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--tables",
      paramLabel = "PATH",
      description =
          "A whole season, in any form: loads it, or amends the running one by what differs.")
  private @Nullable Path tables;

  @Option(names = "--dry-run", description = "Show what differs in --tables, and change nothing.")
  private boolean dryRun;

  @Option(
      names = "--strict",
      description = "Exit with status 2 if any row is rejected, pending or in conflict.")
  private boolean strict;

  @Option(names = "--json", description = "Print the service's answers as a JSON list.")
  private boolean json;

  @Mixin private FormatOptions format;
  @Mixin private MappingOptions mapping;
  @Mixin private ServiceOptions service;
  @Spec private CommandSpec spec;

  private final ArrayNode answers = Json.array();

  @Override
  public Integer call() {
    if (tables == null && files.isEmpty()) {
      throw new ParameterException(
          spec.commandLine(), "Name the season's id, then a FILE to send or --tables");
    }
    if (dryRun && (tables == null || !files.isEmpty())) {
      throw new ParameterException(spec.commandLine(), "--dry-run is for --tables alone");
    }
    ReadOptions options = mapping.options(format.options());
    if (tables != null) {
      sendTables(tables);
    }
    boolean usable = true;
    for (Path file : files.stream().flatMap(path -> EventFiles.filesAt(path).stream()).toList()) {
      usable &= sendEvents(file, options);
    }
    if (json) {
      spec.commandLine().getOut().println(Json.write(answers));
    }
    return usable ? ExitCode.OK : ExitCode.USAGE;
  }

  private void sendTables(Path path) {
    Map<String, String> query = new TreeMap<>(format.options().parameters());
    query.put("dry_run", String.valueOf(dryRun));
    JsonNode answer =
        service.call(
            "PUT", route("", path, query), Files.isDirectory(path) ? folder(path) : body(path));
    note(answer);
    answer.path("differences").forEach(line -> say("  " + line.asText()));
    String changes =
        answer.path("changes").asInt() == 0
            ? ""
            : "; rows that differ: " + answer.path("changes").asInt();
    say(season + (dryRun ? " would be " : " is ") + answer.path("result").asText() + changes);
  }

  /** Checked here, where errors can name its files and lines. */
  private BodyPublisher folder(Path path) {
    Draft draft = SeasonFiles.read(path, format.options());
    Season valid = draft.validate().orThrow();
    draft.problems().forEach(warning -> complain("warning: " + warning));
    return BodyPublishers.ofByteArray(Json.bytes(TablesJson.write(valid.tables())));
  }

  /** A file that the service refuses does not hold back the others. */
  private boolean sendEvents(Path file, ReadOptions options) {
    JsonNode answer;
    try {
      answer = service.call("POST", route("/events", file, options.parameters()), body(file));
    } catch (InvalidInputException e) {
      e.problems().forEach(problem -> complain("error: " + problem));
      return false;
    }
    note(answer);
    answer
        .path("problems")
        .valueStream()
        .limit(MOST_LISTED)
        .forEach(
            problem ->
                complain(
                    (problem.path("pending").asBoolean() ? "pending: " : "not counted: ")
                        + place(problem)
                        + ": "
                        + problem.path("reason").asText()));
    long pending = answer.path("pending").asLong();
    long rejected = answer.path("rejected").asLong();
    say(
        String.format(
            Locale.ROOT,
            "%s: %,d new, %,d already known, %,d pending, %,d rejected, %,d skipped%s",
            file,
            answer.path("accepted").asLong(),
            answer.path("repeated").asLong(),
            pending,
            rejected,
            answer.path("rows").path("skipped").asLong(),
            answer.path("problems").size() > MOST_LISTED ? " (--json lists more)" : ""));
    return !strict || pending + rejected + answer.path("displaced").asLong() == 0;
  }

  /** The id of a table's row already gives its file and line. */
  private static String place(JsonNode problem) {
    String via = problem.path("via").asText();
    String id = problem.path("id").asText();
    return id.startsWith(via) ? id : id.isEmpty() ? via : via + ", event " + id;
  }

  private String route(String tail, Path file, Map<String, String> parameters) {
    Map<String, String> query = new TreeMap<>(parameters);
    query.put("name", requireNonNullElse(file.getFileName(), file).toString());
    return query.entrySet().stream()
        .map(
            entry ->
                ServiceOptions.encoded(entry.getKey())
                    + "="
                    + ServiceOptions.encoded(entry.getValue()))
        .collect(Collectors.joining("&", ServiceOptions.seasonPath(season) + tail + "?", ""));
  }

  private static BodyPublisher body(Path file) {
    try {
      if (!Files.isRegularFile(file)) {
        return BodyPublishers.ofByteArray(Files.readAllBytes(file));
      }
      // Refuses what is too large or of no known kind before it travels.
      try (Input input = Input.of(file.toString(), file)) {
        FileKind.of(input);
      }
      return BodyPublishers.ofFile(file);
    } catch (IOException e) {
      throw Input.unreadable(file.toString(), e);
    }
  }

  private void note(JsonNode answer) {
    answers.add(answer);
    answer
        .path("warnings")
        .forEach(warning -> complain("warning: " + warning.path("detail").asText()));
  }

  private void say(String line) {
    if (!json) {
      spec.commandLine().getOut().println(TerminalTable.printable(line));
    }
  }

  private void complain(String line) {
    spec.commandLine().getErr().println(TerminalTable.printable(line));
  }
}
