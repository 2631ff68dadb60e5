package drave.files.tables;

import drave.files.output.Page;
import drave.files.output.WorkbookWriter;
import drave.files.sheet.Vocabulary;
import drave.season.Column;
import drave.season.Row;
import drave.season.Setting;
import drave.season.Table;
import drave.season.Tables;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Worksheet;

/**
 * A season's tables as pages to write, in English or in French. They read back as the same season.
 */
public final class SeasonSheets {
  private static final int SPARE_ROWS = 500;

  private final Tables tables;
  private final SeasonGuide guide;

  public SeasonSheets(Tables tables, boolean french) {
    this.tables = tables;
    guide = new SeasonGuide(french);
  }

  /** Every table, with all of its columns and any that are the user's own. */
  public List<Page> pages() {
    return Arrays.stream(Table.values()).map(this::page).toList();
  }

  /** With a guide as its first sheet, a note on each heading, and lists of choices. */
  public void writeWorkbook(OutputStream out) throws IOException {
    WorkbookWriter.write(
        Stream.concat(Stream.of(guide.page()), pages().stream()).toList(),
        out,
        (page, sheet) ->
            SeasonWords.table(page.name()).ifPresent(table -> annotate(table, page, sheet)));
  }

  private Page page(Table table) {
    Vocabulary words = SeasonWords.columns(table);
    Set<String> columns = new LinkedHashSet<>(words.names());
    // A column of the user's that would read back as one of Drave's cannot be kept.
    tables.rows(table).stream()
        .flatMap(row -> row.cells().keySet().stream())
        .distinct()
        .filter(name -> words.heading(name).isEmpty())
        .forEach(columns::add);
    List<List<Object>> rows =
        tables.rows(table).stream()
            .map(row -> columns.stream().map(name -> cell(table, row, name)).toList())
            .toList();
    return new Page(
        guide.word(SeasonWords.TABLES, table.label()),
        columns.stream().map(name -> guide.word(words, name)).toList(),
        rows);
  }

  private Object cell(Table table, Row row, String name) {
    String text = row.get(name);
    Optional<Column> column = table.column(name);
    if (text.isEmpty() || column.isEmpty()) {
      return text;
    }
    if (table != Table.SETTINGS) {
      return value(text, column.get().type(), SeasonWords.choices(table, column.get()));
    }
    Setting setting = Setting.named(row.get("setting")).orElseThrow();
    return name.equals("setting")
        ? guide.word(SeasonWords.SETTINGS, text)
        : value(text, setting.type(), setting.choices());
  }

  private Object value(String text, Column.Type type, List<String> choices) {
    if (type.numeric()) {
      return Double.valueOf(text);
    }
    if (type == Column.Type.DAY) {
      return LocalDate.parse(text);
    }
    return choices.isEmpty()
        ? text
        : SeasonWords.eachAlternative(text, word -> guide.word(SeasonWords.values(choices), word));
  }

  private void annotate(Table table, Page page, Worksheet sheet) {
    for (int index = 0; index < table.columns().size(); index++) {
      Column column = table.columns().get(index);
      sheet.comment(0, index, guide.meaning(table, column));
      if (column.type() == Column.Type.TEXT && table != Table.SETTINGS) {
        // Typed into a text column, 007 keeps its zeros.
        sheet.style(index).format("@").set();
      }
      if (!column.choices().isEmpty()) {
        String list =
            column.choices().stream()
                .map(choice -> guide.word(SeasonWords.values(column.choices()), choice))
                .collect(Collectors.joining(",", "\"", "\""));
        sheet
            .range(1, index, page.rows().size() + SPARE_ROWS, index)
            .validateWithListByFormula(list);
      }
    }
  }
}
