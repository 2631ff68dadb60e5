package drave.files;

import static java.util.Objects.requireNonNullElse;

import drave.files.input.Archive;
import drave.files.input.Encodings;
import drave.files.input.FileKind;
import drave.files.input.Input;
import drave.files.input.Notes;
import drave.files.input.ReadOptions;
import drave.files.tables.TableFinder;
import drave.json.Json;
import drave.json.TablesJson;
import drave.season.InvalidInputException;
import drave.season.Problem;
import drave.season.Tables;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Reads a season or a scenario in any of its forms: a folder or zip of CSV files, a workbook, or
 * JSON. A file that is no such thing throws {@link InvalidInputException}; faults inside one are in
 * the {@link Draft}.
 */
public final class SeasonFiles {
  private static final String FORMS =
      "give a folder or zip of CSV files named after the tables, a workbook with a sheet for each, or JSON";

  private final ReadOptions options;
  private final List<Problem> problems = new ArrayList<>();
  private final TableFinder finder;

  private SeasonFiles(ReadOptions options) {
    this.options = options;
    finder = new TableFinder(options, problems::add);
  }

  /** The tables alone, for callers with no use for warnings. */
  public static Tables read(Path path) {
    return read(path, ReadOptions.NONE).orThrow();
  }

  public static Draft read(Path path, ReadOptions options) {
    return new SeasonFiles(options).readPath(path, "");
  }

  /**
   * An upload, whose form is told from its bytes; the name is for messages. The stream is left
   * open.
   */
  public static Draft read(String name, InputStream stream, ReadOptions options) {
    try (Input input = Input.of(name, stream)) {
      return new SeasonFiles(options).readFile(input);
    }
  }

  /**
   * As {@link #read}, but messages name a folder's files with the folder, to tell them from the
   * season's.
   */
  public static Draft readScenario(Path path, ReadOptions options) {
    return new SeasonFiles(options).readPath(path, nameOf(path) + "/");
  }

  static String nameOf(Path path) {
    return requireNonNullElse(path.toAbsolutePath().normalize().getFileName(), path).toString();
  }

  /** The files of a folder, by name, without hidden ones. */
  static List<Path> filesIn(Path folder) {
    try (Stream<Path> listing = Files.list(folder)) {
      return listing
          .filter(file -> Files.isRegularFile(file) && !Archive.isLitter(nameOf(file)))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw Input.unreadable(folder.toString(), e);
    }
  }

  private Draft readPath(Path path, String prefix) {
    if (Files.isDirectory(path)) {
      return readFiles(
          path.toString(),
          filesIn(path).stream()
              .filter(file -> nameOf(file).matches("(?i).*\\.(csv|tsv|tab|txt|xls[xmb]?|ods|json)"))
              .map(file -> Input.of(prefix + nameOf(file), file))
              .toList());
    }
    try (Input input = Input.of(nameOf(path), path)) {
      return readFile(input);
    }
  }

  private Draft readFile(Input input) {
    switch (FileKind.of(input)) {
      case JSON -> {
        String text = Encodings.text(input, options, new Notes(input.name(), problems::add));
        Tables tables =
            TablesJson.read(
                Json.parse(input.name(), text.getBytes(StandardCharsets.UTF_8)),
                input.name(),
                problems::add);
        return new Draft(
            tables,
            problems,
            problems.stream().noneMatch(problem -> problem.isError() && problem.line() == 0));
      }
      case ZIP -> {
        try (Archive archive = Archive.open(input)) {
          return readFiles(input.name(), outermost(archive.usersFiles()));
        }
      }
      case WORKBOOK -> finder.readWorkbook(input);
      case EMPTY -> throw new InvalidInputException(input.name(), "it is empty", FORMS);
      case CSV, XML -> finder.readFiles(List.of(input));
    }
    return draft(input.name());
  }

  /** A zipped folder is read like the folder: what lies in folders below the tables is left out. */
  private static List<Input> outermost(List<Input> files) {
    long least =
        files.stream()
            .filter(TableFinder::isTable)
            .mapToLong(SeasonFiles::depth)
            .min()
            .orElse(Long.MAX_VALUE);
    return files.stream().filter(file -> depth(file) <= least).toList();
  }

  private static long depth(Input file) {
    return file.name().chars().filter(c -> c == '/').count();
  }

  private Draft readFiles(String name, List<Input> files) {
    List<Input> wholeSeasons =
        files.stream().filter(file -> file.extension().matches("xls[xm]|json")).toList();
    if (wholeSeasons.size() == 1 && files.stream().noneMatch(TableFinder::isTable)) {
      return readFile(wholeSeasons.get(0));
    }
    finder.readFiles(files);
    return draft(name);
  }

  private Draft draft(String name) {
    if (!finder.foundAny()) {
      throw new InvalidInputException(name, "it has none of a season's tables", FORMS);
    }
    return new Draft(finder.tables(), problems, finder.isWhole()).spelledAs(Tables.EMPTY);
  }
}
