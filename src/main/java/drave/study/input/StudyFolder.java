package drave.study.input;

import static java.util.Objects.requireNonNullElse;

import drave.files.SeasonFiles;
import drave.files.input.ReadOptions;
import drave.files.sheet.BadCell;
import drave.files.sheet.Line;
import drave.files.sheet.Vocabulary;
import drave.season.InvalidInputException;
import drave.season.Problem;
import drave.season.Season;
import drave.season.Spelling;
import drave.season.Tables;
import drave.study.Scenario;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A study as files: study.csv lists the scenarios, and each names the changes that it makes, which
 * are scenarios in the sense of {@code --scenario}, beside it.
 */
public final class StudyFolder {
  private static final String LIST = "study.csv";
  static final List<String> COLUMNS =
      List.of("scenario", "method", "changes", "compared_with", "title", "title_fr");

  private final Path folder;
  private final UserTable table;
  private final Function<Path, Tables> scenarioReader;
  private final List<String> ids = new ArrayList<>();

  private StudyFolder(Path folder, UserTable table, Function<Path, Tables> scenarioReader) {
    this.folder = folder;
    this.table = table;
    this.scenarioReader = scenarioReader;
  }

  /**
   * The scenarios, the reference first.
   *
   * @throws InvalidInputException with what is wrong in the list or in a scenario's files
   */
  public static List<Scenario> read(
      Path folder, Season season, ReadOptions options, Consumer<Problem> warnings) {
    if (!Files.isRegularFile(folder.resolve(LIST))) {
      throw new InvalidInputException(
          folder.toString(),
          "it has no " + LIST,
          "drave study SEASON --init FOLDER writes one to start from");
    }
    List<Problem> problems = new ArrayList<>();
    UserTable table =
        UserTable.read(folder.resolve(LIST), new Vocabulary(COLUMNS), options, problems::add);
    Map<Path, Tables> read = new HashMap<>();
    Function<Path, Tables> once =
        path -> read.computeIfAbsent(path, file -> readChanges(file, season, options, warnings));
    List<Scenario> scenarios = table.rows(new StudyFolder(folder, table, once)::scenario);
    if (table.grid().rows().isEmpty()) {
      table
          .notes()
          .error(0, "", "it lists no scenario", "its columns are " + String.join(", ", COLUMNS));
    }
    UserTable.settle(problems, warnings);
    return scenarios;
  }

  /** A scenario's rows, with its ids spelt as the season spells them. */
  public static Tables readChanges(
      Path path, Season season, ReadOptions options, Consumer<Problem> warnings) {
    var draft = SeasonFiles.readScenario(path, options).spelledAs(season.tables());
    UserTable.settle(draft.problems(), warnings);
    return draft.tables();
  }

  /** The folder's manual.csv or manual.xlsx, if it has one. */
  public static Optional<Path> manualPlanIn(Path folder) {
    return Stream.of("manual.csv", "manual.xlsx")
        .map(folder::resolve)
        .filter(Files::exists)
        .findFirst();
  }

  private Scenario scenario(Line row) {
    String id = table.required(row, "scenario");
    // A scenario's results go in a folder of its name.
    if (!id.matches("[\\p{L}\\p{N}][\\p{L}\\p{N} _-]{0,39}") || id.equalsIgnoreCase("tables")) {
      throw new BadCell(
          "scenario",
          Spelling.quote(id) + " cannot name a scenario",
          "use up to 40 letters, digits, spaces and hyphens, such as S2");
    }
    if (ids.stream().anyMatch(id::equalsIgnoreCase)) {
      throw new BadCell("scenario", Spelling.quote(id) + " is listed twice", "");
    }
    ids.add(id);
    String other = requireNonNullElse(table.optional(row, "compared_with"), ids.get(0));
    if (!ids.contains(other)) {
      throw new BadCell(
          "compared_with",
          "no scenario " + Spelling.quote(other) + " above this line",
          Spelling.suggest(other, ids, ""));
    }
    String method =
        requireNonNullElse(table.optional(row, "method"), "optimum").toLowerCase(Locale.ROOT);
    if (!method.equals("optimum") && !method.equals("manual")) {
      throw new BadCell(
          "method", "no method " + Spelling.quote(method), "use 'optimum' or 'manual'");
    }
    return new Scenario(
        id,
        requireNonNullElse(table.optional(row, "title"), id),
        requireNonNullElse(table.optional(row, "title_fr"), ""),
        method.equals("manual"),
        changes(row),
        other);
  }

  private Tables changes(Line row) {
    Tables changes = Tables.EMPTY;
    for (String name : requireNonNullElse(table.optional(row, "changes"), "").split("\\|", -1)) {
      if (!name.isBlank()) {
        Path path = folder.resolve(name.strip());
        if (!Files.exists(path)) {
          throw new BadCell(
              "changes",
              "no folder or file " + Spelling.quote(name.strip()) + " beside " + LIST,
              "");
        }
        changes = changes.put(scenarioReader.apply(path));
      }
    }
    return changes;
  }
}
