package drave.files.tables;

import static drave.season.Spelling.quote;

import drave.files.input.FileKind;
import drave.files.input.Input;
import drave.files.input.Notes;
import drave.files.input.ReadOptions;
import drave.files.sheet.CsvFile;
import drave.files.sheet.Sheet;
import drave.files.sheet.WorkbookFile;
import drave.season.InvalidInputException;
import drave.season.Problem;
import drave.season.Row;
import drave.season.Spelling;
import drave.season.Table;
import drave.season.Tables;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** Gathers a season's tables from files and sheets, by their names. */
public final class TableFinder {
  private static final Set<String> TEXT_EXTENSIONS = Set.of("csv", "tsv", "txt", "tab");
  private static final Set<String> WORKBOOK_EXTENSIONS =
      Set.of("xlsx", "xlsm", "xls", "xlsb", "ods");

  /** A file or sheet, read only if it turns out to be wanted. */
  private record Candidate(String name, String source, BiFunction<Table, Notes, Sheet> sheet) {}

  private final ReadOptions options;
  private final Consumer<Problem> problems;
  private final Map<Table, List<Row>> rows = new EnumMap<>(Table.class);
  private final Map<Table, String> sources = new EnumMap<>(Table.class);
  private boolean whole = true;

  public TableFinder(ReadOptions options, Consumer<Problem> problems) {
    this.options = options;
    this.problems = problems;
  }

  /** Whether the file is named after a table and could hold one. */
  public static boolean isTable(Input file) {
    return mayHoldTable(file) && SeasonWords.table(file.stem()).isPresent();
  }

  private static boolean mayHoldTable(Input file) {
    return TEXT_EXTENSIONS.contains(file.extension())
        || WORKBOOK_EXTENSIONS.contains(file.extension());
  }

  public Tables tables() {
    return new Tables(rows);
  }

  /** False if a table could not be read at all. */
  public boolean isWhole() {
    return whole;
  }

  public boolean foundAny() {
    return !sources.isEmpty();
  }

  /** Files that each hold one table. */
  public void readFiles(List<Input> files) {
    read(
        files.stream()
            .filter(TableFinder::mayHoldTable)
            .map(
                file ->
                    new Candidate(
                        file.stem(), file.name(), (table, notes) -> sheetOf(file, table, notes)))
            .toList());
  }

  public void readWorkbook(Input file) {
    try (var workbook = new WorkbookFile(file)) {
      List<String> names = workbook.sheetNames();
      boolean namedByFile =
          names.size() == 1 && SeasonWords.table(names.get(0)).isEmpty() && isTable(file);
      read(
          names.stream()
              .filter(name -> !SeasonGuide.isGuide(name))
              .map(
                  name ->
                      new Candidate(
                          namedByFile ? file.stem() : name,
                          workbook.source(name),
                          (table, notes) -> workbook.sheet(name)))
              .toList());
    }
  }

  private Sheet sheetOf(Input file, Table table, Notes notes) {
    FileKind kind = FileKind.of(file);
    if (kind == FileKind.CSV || kind == FileKind.EMPTY) {
      return CsvFile.read(file, SeasonWords.columns(table), options, notes);
    }
    if (kind != FileKind.WORKBOOK) {
      throw notes.refusal(0, "it is not a table", "save it as CSV or .xlsx");
    }
    try (var workbook = new WorkbookFile(file)) {
      List<String> names = workbook.sheetNames();
      String name =
          names.stream()
              .filter(sheet -> SeasonWords.table(sheet).equals(Optional.of(table)))
              .findFirst()
              .orElse(names.get(0));
      if (names.size() > 1) {
        notes.warn(0, "", "only its sheet " + quote(name) + " is read", "");
      }
      return workbook.sheet(name);
    }
  }

  private void read(List<Candidate> candidates) {
    List<Candidate> strangers = new ArrayList<>();
    for (Candidate candidate : candidates) {
      SeasonWords.table(candidate.name())
          .ifPresentOrElse(table -> read(table, candidate), () -> strangers.add(candidate));
    }
    strangers.forEach(this::explain);
  }

  private void read(Table table, Candidate candidate) {
    var notes = new Notes(candidate.source(), table.label(), problems);
    String earlier = sources.putIfAbsent(table, candidate.source());
    if (earlier != null) {
      notes.error(
          0, "", "the table " + table.label() + " is also in " + earlier, "keep one of the two");
      return;
    }
    try {
      rows.put(
          table,
          new TableSheet(table, candidate.sheet().apply(table, notes), options, notes).rows());
    } catch (InvalidInputException e) {
      whole = false;
      e.problems().forEach(problems);
    }
  }

  /**
   * A name close to a missing table's, over that table's columns, is a slip; anything else is the
   * user's own.
   */
  private void explain(Candidate stranger) {
    var notes = new Notes(stranger.source(), problems);
    Map<String, Table> missing = new LinkedHashMap<>();
    for (Table table : Table.values()) {
      if (!sources.containsKey(table)) {
        missing.put(table.label(), table);
        missing.put(SeasonWords.TABLES.french(table.label()), table);
      }
    }
    String meant = Spelling.nearest(stranger.name(), missing.keySet()).orElse("");
    Table table = missing.get(meant);
    if (table != null && holds(stranger, table)) {
      notes.error(
          0, "", "no table " + quote(stranger.name()), "did you mean " + quote(meant) + "?");
      read(table, stranger);
    } else {
      notes.warn(0, "", "it is not named after a table and is not read", "");
    }
  }

  private boolean holds(Candidate candidate, Table table) {
    var unheard = new Notes(candidate.source(), problem -> {});
    try {
      return new TableSheet(table, candidate.sheet().apply(table, unheard), options, unheard)
          .looksRight();
    } catch (InvalidInputException e) {
      return false;
    }
  }
}
