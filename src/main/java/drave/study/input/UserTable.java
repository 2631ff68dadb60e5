package drave.study.input;

import drave.files.input.FileKind;
import drave.files.input.Input;
import drave.files.input.Notes;
import drave.files.input.ReadOptions;
import drave.files.sheet.BadCell;
import drave.files.sheet.CsvFile;
import drave.files.sheet.Grid;
import drave.files.sheet.Line;
import drave.files.sheet.Vocabulary;
import drave.files.sheet.WorkbookFile;
import drave.season.InvalidInputException;
import drave.season.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One table in a CSV file or a workbook, read as leniently as a season's are. */
record UserTable(Grid grid, Notes notes) {
  /** Of a workbook's sheets, the first with the most of these columns. */
  static UserTable read(
      Path file, Vocabulary columns, ReadOptions options, Consumer<Problem> problems) {
    try (Input input = Input.of(String.valueOf(file.getFileName()), file)) {
      Notes notes = new Notes(input.name(), problems);
      FileKind kind = FileKind.of(input);
      if (kind == FileKind.CSV) {
        return new UserTable(
            new Grid(CsvFile.read(input, columns, options, notes), columns), notes);
      }
      if (kind != FileKind.WORKBOOK) {
        throw notes.refusal(
            0,
            kind == FileKind.EMPTY ? "it is empty" : "it is not a table",
            "give a CSV file or an .xlsx workbook");
      }
      try (WorkbookFile workbook = new WorkbookFile(input)) {
        return workbook.sheetNames().stream()
            .map(
                name ->
                    new UserTable(
                        new Grid(workbook.sheet(name), columns),
                        new Notes(workbook.source(name), problems)))
            .reduce(
                (best, next) -> next.grid.fields().size() > best.grid.fields().size() ? next : best)
            .orElseThrow(() -> notes.refusal(0, "it has no sheet", ""));
      }
    }
  }

  /** Reads each row, and notes what is wrong with those that cannot be read. */
  <T> List<T> rows(Function<Line, T> reader) {
    grid.review(notes, "rename or remove one of them");
    List<T> rows = new ArrayList<>();
    for (Line row : grid.rows()) {
      try {
        if (!grid.fault(row).isEmpty() && !row.cutShort()) {
          throw new BadCell("", grid.fault(row), "");
        }
        rows.add(reader.apply(row));
      } catch (BadCell bad) {
        notes.error(row.number(), bad.field(), bad.reason(), bad.fix());
      }
    }
    return rows;
  }

  String required(Line row, String column) {
    String text = grid.cell(row, column).text();
    if (text.isEmpty()) {
      throw new BadCell(column, "it is blank", "");
    }
    return text;
  }

  @Nullable String optional(Line row, String column) {
    return grid.cell(row, column).isBlank() ? null : grid.cell(row, column).text();
  }

  /** Throws the errors if there are any, and else hands on the warnings. */
  static void settle(List<Problem> problems, Consumer<Problem> warnings) {
    if (problems.stream().anyMatch(Problem::isError)) {
      throw new InvalidInputException(problems);
    }
    problems.forEach(warnings);
  }
}
