package drave.report;

import drave.files.output.Page;
import drave.wording.Language;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One table of a report, whatever it will be written as. A cell is text, a day, a {@link Figure} or
 * null.
 */
final class Section {
  private final String name;
  private final String title;
  private final List<String> headings = new ArrayList<>();
  private final List<List<@Nullable Object>> rows = new ArrayList<>();
  private final Set<Integer> totals = new HashSet<>();
  private final List<String> notes = new ArrayList<>();

  Section(String name, String title) {
    this.name = name;
    this.title = title;
  }

  /** The same in every language: its CSV file is named after it. */
  String name() {
    return name;
  }

  String title() {
    return title;
  }

  List<String> headings() {
    return headings;
  }

  List<List<@Nullable Object>> rows() {
    return rows;
  }

  /** Sentences that go under the table. */
  List<String> notes() {
    return notes;
  }

  void addColumn(String heading) {
    headings.add(heading);
  }

  void add(@Nullable Object... cells) {
    rows.add(new ArrayList<>(Arrays.asList(cells)));
  }

  /** Adds a cell to the latest row. */
  void append(@Nullable Object cell) {
    rows.get(rows.size() - 1).add(cell);
  }

  /** Adds a row that stands out. */
  void addTotal(@Nullable Object... cells) {
    totals.add(rows.size());
    add(cells);
  }

  boolean isTotal(int row) {
    return totals.contains(row);
  }

  @Nullable Object cell(int row, int column) {
    return column < rows.get(row).size() ? rows.get(row).get(column) : null;
  }

  String text(int row, int column, Language language) {
    Object cell = cell(row, column);
    return cell instanceof Figure figure ? figure.text(language) : Objects.toString(cell, "");
  }

  boolean isNumeric(int column) {
    return IntStream.range(0, rows.size()).anyMatch(row -> cell(row, column) instanceof Figure);
  }

  Page page() {
    List<List<@Nullable Object>> plain = new ArrayList<>();
    for (List<@Nullable Object> row : rows) {
      List<@Nullable Object> cells = new ArrayList<>();
      for (int column = 0; column < headings.size(); column++) {
        Object cell = column < row.size() ? row.get(column) : null;
        cells.add(cell instanceof Figure figure ? Double.valueOf(figure.stored()) : cell);
      }
      plain.add(cells);
    }
    return new Page(title, headings, plain);
  }
}
