package drave.cli;

import drave.files.Draft;
import drave.files.SeasonFiles;
import drave.files.input.ReadOptions;
import drave.season.Season;
import drave.season.Validation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The season that a command works on, with its scenarios and overridden settings. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
final class SeasonOptions {
  @Parameters(
      index = "0",
      paramLabel = "SEASON",
      description = "A folder or zip of CSV files, an .xlsx workbook or a JSON file.")
  private Path path;

  @Option(
      names = "--scenario",
      paramLabel = "PATH",
      description =
          "Tables whose rows are added to the season's, replacing those with the same key.")
  private List<Path> scenarios = new ArrayList<>();

  @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Overrides a setting.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @Mixin private FormatOptions format;

  @Spec private CommandSpec spec;

  /**
   * Reads the season, with its warnings going to standard error.
   *
   * @throws InvalidInputException with every error in it
   */
  Season season() {
    return season(SeasonFiles.read(path, readOptions()));
  }

  /** The same, for tables that come from elsewhere than the path. */
  Season season(Draft base) {
    return validated(adjusted(base), spec);
  }

  /** The season, with its warnings going to the command's standard error. */
  static Season validated(Draft draft, CommandSpec spec) {
    Validation validation = draft.validate();
    Season season = validation.orThrow();
    validation
        .problems()
        .forEach(warning -> spec.commandLine().getErr().println("warning: " + warning));
    return season;
  }

  /** The tables with --scenario and --set applied, not yet validated. */
  Draft draft() {
    return adjusted(SeasonFiles.read(path, readOptions()));
  }

  private Draft adjusted(Draft base) {
    Draft draft = base;
    for (Path scenario : scenarios) {
      draft = draft.put(SeasonFiles.readScenario(scenario, readOptions()));
    }
    return overridden(draft, settings);
  }

  /** The tables with the values of --set. */
  static Draft overridden(Draft base, Map<String, String> settings) {
    Draft draft = base;
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      draft = draft.set(setting.getKey().strip(), setting.getValue().strip());
    }
    return draft;
  }

  /** The season and its scenarios. */
  Stream<Path> inputs() {
    return Stream.concat(Stream.of(path), scenarios.stream());
  }

  Path path() {
    return path;
  }

  /** What --decimal, --date-order and --encoding say, for the command's other files. */
  ReadOptions readOptions() {
    return format.options();
  }
}
