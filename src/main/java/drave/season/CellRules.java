package drave.season;

import static drave.season.Spelling.quote;
import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The rules that one table can break on its own: columns, types, keys and ranges. */
final class CellRules {
  /** Columns that people add for themselves, and that are no slip for "mode" or the like. */
  private static final Set<String> REMARKS = Set.of("note", "notes", "comment", "comments");

  private final Problems problems;

  CellRules(Problems problems) {
    this.problems = problems;
  }

  void check(Tables tables) {
    tables.byTable().forEach(this::check);
  }

  private void check(Table table, List<Row> rows) {
    Map<Row.Source, Set<String>> headers = new LinkedHashMap<>();
    for (Row row : rows) {
      headers
          .computeIfAbsent(row.source(), source -> new LinkedHashSet<>())
          .addAll(row.cells().keySet());
    }
    headers.forEach(
        (source, names) ->
            checkHeader(table, new Row(Map.of(), source, source.headerLine()), names, rows));
    Map<List<String>, Row> seen = new HashMap<>();
    for (Row row : rows) {
      Set<String> header = requireNonNull(headers.get(row.source()));
      for (Column column : table.columns()) {
        if (header.contains(column.name())) {
          checkCell(table, row, column);
        }
      }
      checkRanges(table, row);
      if (table.columns().stream()
          .allMatch(column -> !column.key() || !column.required() || row.has(column.name()))) {
        checkKey(table, row, seen);
      }
    }
  }

  private void checkHeader(Table table, Row header, Set<String> names, List<Row> rows) {
    List<String> absent =
        table.columns().stream().map(Column::name).filter(name -> !names.contains(name)).toList();
    Set<String> misspelt = new HashSet<>();
    for (String name : names) {
      if (table.column(name).isPresent()) {
        continue;
      }
      Optional<String> meant = meant(table, name, rows);
      if (meant.isPresent()) {
        misspelt.add(meant.get());
        problems.error(
            table,
            header,
            meant.get(),
            "no column " + quote(name),
            "did you mean " + quote(meant.get()) + "?");
      } else {
        problems.warn(
            table,
            header,
            "",
            "column " + quote(name) + " is not one of Drave's and is not read",
            "");
      }
    }
    for (Column column : table.columns()) {
      if (column.required()
          && absent.contains(column.name())
          && !misspelt.contains(column.name())) {
        problems.error(table, header, column.name(), "the column is missing", "add it");
      }
    }
  }

  /**
   * The column that an unknown name stands in for, in any row that has the one and not the other.
   */
  private static Optional<String> meant(Table table, String name, List<Row> rows) {
    if (REMARKS.contains(name)) {
      return Optional.empty();
    }
    List<Row> using = rows.stream().filter(row -> row.cells().containsKey(name)).toList();
    return Spelling.nearest(
        name,
        table.columns().stream()
            .map(Column::name)
            .filter(column -> using.stream().anyMatch(row -> !row.cells().containsKey(column)))
            .toList());
  }

  private void checkCell(Table table, Row row, Column column) {
    String text = row.get(column.name());
    if (text.isEmpty()) {
      if (column.required()) {
        problems.error(
            table,
            row,
            column.name(),
            "it is blank",
            Spelling.suggest("", column.choices(), "fill it in"));
      }
      return;
    }
    Cells.Fault fault = Cells.faultIn(text, column.type(), column.choices());
    if (fault != null) {
      problems.error(table, row, column.name(), fault.message(), fault.fix());
    }
  }

  private void checkKey(Table table, Row row, Map<List<String>, Row> seen) {
    List<String> key = table.keyOf(row);
    Row earlier = seen.putIfAbsent(key, row);
    if (earlier != null) {
      String shown =
          key.stream()
              .filter(part -> !part.isEmpty())
              .map(Spelling::quote)
              .collect(Collectors.joining(", "));
      problems.error(
          table,
          row,
          String.join(", ", table.keyColumns()),
          "duplicate key "
              + shown
              + (earlier.line() > 0 ? ", already on line " + earlier.line() : ""),
          "keep one of the two rows");
    }
  }

  private void checkRanges(Table table, Row row) {
    LocalDate first = Cells.day(row.get("first_day"));
    LocalDate last = Cells.day(row.get("last_day"));
    if (first != null && last != null && last.isBefore(first)) {
      problems.error(
          table,
          row,
          "last_day",
          "last_day " + last + " is before first_day " + first,
          "swap them, or check the year");
    }
    switch (table) {
      case LIMITS -> checkOrder(table, row, "min", "max");
      case PRODUCTS -> checkOrder(table, row, "min_diameter_cm", "max_diameter_cm");
      case BLOCKS, SITES -> {
        checkDegrees(table, row, "latitude", 90);
        checkDegrees(table, row, "longitude", 180);
      }
      default -> {}
    }
  }

  private void checkOrder(Table table, Row row, String low, String high) {
    Double min = Cells.number(row.get(low));
    Double max = Cells.number(row.get(high));
    if (min != null && max != null && min > max) {
      problems.error(
          table,
          row,
          low,
          low + " " + row.get(low) + " is above " + high + " " + row.get(high),
          "swap them, or leave one blank");
    }
  }

  private void checkDegrees(Table table, Row row, String column, int most) {
    Double degrees = Cells.number(row.get(column));
    if (degrees != null && Math.abs(degrees) > most) {
      problems.error(
          table,
          row,
          column,
          row.get(column) + " is not a " + column,
          "give decimal degrees between -" + most + " and " + most);
    }
  }
}
