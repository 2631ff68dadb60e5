package drave.files.tables;

import static drave.season.Spelling.quote;

import drave.files.input.Notes;
import drave.files.input.ReadOptions;
import drave.files.sheet.BadCell;
import drave.files.sheet.Cell;
import drave.files.sheet.CellReader;
import drave.files.sheet.Grid;
import drave.files.sheet.Line;
import drave.files.sheet.Measure;
import drave.files.sheet.Sheet;
import drave.files.sheet.Vocabulary;
import drave.files.sheet.Words;
import drave.season.Column;
import drave.season.Row;
import drave.season.Setting;
import drave.season.Spelling;
import drave.season.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Turns one sheet into a table's rows, in Drave's own words, numbers and days. */
final class TableSheet {
  private static final int LONGEST_FOOTER = 5;

  private final Table table;
  private final Vocabulary words;
  private final Grid grid;
  private final CellReader reader;
  private final Notes notes;
  private final Map<String, Integer> otherColumns = new LinkedHashMap<>();
  private final Map<String, String> units = new HashMap<>();

  TableSheet(Table table, Sheet sheet, ReadOptions options, Notes notes) {
    this.table = table;
    this.notes = notes;
    words = SeasonWords.columns(table);
    grid = new Grid(sheet, words);
    reader =
        new CellReader(
            grid,
            fields(Column.Type::numeric),
            fields(type -> type == Column.Type.DAY),
            options,
            notes);
  }

  private List<String> fields(Predicate<Column.Type> wanted) {
    return table == Table.SETTINGS
        ? List.of("value")
        : table.columns().stream()
            .filter(column -> wanted.test(column.type()))
            .map(Column::name)
            .toList();
  }

  /** Whether the sheet has most of the columns that the table needs. */
  boolean looksRight() {
    List<Column> needed = table.columns().stream().filter(Column::required).toList();
    return 2 * needed.stream().filter(column -> grid.has(column.name())).count() > needed.size();
  }

  List<Row> rows() {
    grid.review(notes, "rename or remove one of them");
    grid.fields().forEach(this::noteUnit);
    grid.others().forEach(this::noteOther);
    if (grid.fields().isEmpty() && grid.rows().isEmpty() && grid.headerLine() > 0) {
      notes.warn(
          grid.headerLine(),
          "",
          "no header was found, and nothing is read",
          "start with a row of column names");
    }
    var source = new Row.Source(notes.source(), grid.headerLine());
    List<Row> rows = new ArrayList<>();
    for (Line line : grid.rows()) {
      String fault = grid.fault(line);
      if (isFooter(line)) {
        notes.warn(
            line.number(), "", "this row is taken for a total or a footnote and is not read", "");
        continue;
      }
      if (line.cutShort()) {
        notes.warn(line.number(), "", fault, "check that the file is whole");
      } else if (!fault.isEmpty()) {
        notes.error(line.number(), "", fault, "");
      }
      rows.add(new Row(cells(line), source, line.number()));
    }
    return rows;
  }

  private void noteUnit(String field, Grid.Heading heading) {
    Measure measure = Measure.of(field);
    if (table.column(field).orElseThrow().type().numeric()
        && measure.factor(heading.unit()) == null) {
      notes.error(
          grid.headerLine(),
          field,
          "the unit in " + quote(heading.text()) + " is not one that Drave knows here",
          measure.advice());
    } else {
      units.put(field, heading.unit());
    }
    if (measure == Measure.SHARE && !heading.unit().isEmpty()) {
      grid.rows().stream()
          .filter(
              row ->
                  grid.cell(row, field).kind() != Cell.Kind.SHARE
                      && grid.cell(row, field).text().matches("0[.,]\\d*[1-9]\\d*"))
          .findFirst()
          .ifPresent(
              row ->
                  notes.warn(
                      row.number(),
                      field,
                      "under this heading, "
                          + quote(grid.cell(row, field).text())
                          + " is read as less than 1%",
                      "write 4 for 4%"));
    }
  }

  /** Validation knows the English names; a slip in a French one has to be caught here. */
  private void noteOther(Grid.Heading heading) {
    List<String> absent = words.names().stream().filter(name -> !grid.has(name)).toList();
    String typed = Words.key(heading.text());
    var distance = new LevenshteinDistance(typed.length() < 10 ? 1 : 2);
    if (typed.length() >= 5 && Spelling.nearest(heading.text(), absent).isEmpty()) {
      for (String name : absent) {
        for (String synonym : words.synonyms(name)) {
          if (distance.apply(typed, Words.key(synonym)) >= 0) {
            notes.error(
                grid.headerLine(),
                name,
                "no column " + quote(heading.text()),
                "did you mean " + quote(synonym) + "?");
            return;
          }
        }
      }
    }
    otherColumns.putIfAbsent(heading.text(), heading.index());
  }

  /**
   * One of the last rows that has "Total" as its only text, or that is a remark set apart from the
   * table.
   */
  private boolean isFooter(Line line) {
    List<Line> all = grid.rows();
    int index = all.size() - 1;
    while (index > 0
        && all.size() - index <= LONGEST_FOOTER
        && all.get(index).number() != line.number()
        && all.get(index).filled().size() == 1) {
      index--;
    }
    if (index == 0 || all.get(index).number() != line.number()) {
      return false;
    }
    Line above = all.get(index - 1);
    String first = line.filled().get(0).text();
    if (line.filled().size() == 1 && all.get(0).filled().size() > 1) {
      boolean apart = line.number() > above.number() + 1 || above.filled().size() == 1;
      return Words.of(first).isEmpty()
          || (apart && (first.contains(":") || Words.of(first).size() > 3));
    }
    List<String> texts =
        line.filled().stream()
            .map(Cell::text)
            .filter(text -> text.chars().anyMatch(Character::isLetter))
            .toList();
    return texts.size() == 1
        && Words.saysTotal(texts.get(0))
        && texts.get(0).chars().noneMatch(Character::isDigit);
  }

  private Map<String, String> cells(Line line) {
    Map<String, String> cells = new LinkedHashMap<>();
    for (Column column : table.columns()) {
      if (grid.has(column.name())) {
        try {
          cells.put(
              column.name(),
              table == Table.SETTINGS ? setting(line, column.name()) : value(line, column));
        } catch (BadCell bad) {
          notes.error(line.number(), column.name(), bad.reason(), bad.fix());
          cells.put(column.name(), grid.cell(line, column.name()).text());
        }
      }
    }
    otherColumns.forEach((name, index) -> cells.put(name, line.cell(index).text()));
    return cells;
  }

  private String value(Line line, Column column) {
    String field = column.name();
    boolean oneLength = field.equals("length_cm") && grid.cell(line, field).text().indexOf('|') < 0;
    Column.Type type = oneLength ? Column.Type.AMOUNT : column.type();
    return value(line, field, type, SeasonWords.choices(table, column), Measure.of(field));
  }

  private String setting(Line line, String field) {
    String name = reader.text(line, "setting");
    Setting setting = SeasonWords.SETTINGS.name(name).flatMap(Setting::named).orElse(null);
    if (setting == null) {
      return reader.text(line, field);
    }
    return field.equals("setting")
        ? setting.label()
        : value(line, field, setting.type(), setting.choices(), Measure.of(setting.label()));
  }

  private String value(
      Line line, String field, Column.Type type, List<String> choices, Measure measure) {
    String text = reader.text(line, field);
    if (text.isEmpty()) {
      return text;
    }
    if (type.numeric()) {
      return reader.number(line, field, measure, units.getOrDefault(field, ""));
    }
    if (type == Column.Type.DAY) {
      return reader.moment(line, field).day().toString();
    }
    return choices.isEmpty()
        ? text
        : SeasonWords.eachAlternative(
            text, word -> SeasonWords.values(choices).name(word).orElse(word));
  }
}
