package drave.files;

import static drave.season.Spelling.quote;

import drave.event.Fact;
import drave.season.Column;
import drave.season.Row;
import drave.season.Setting;
import drave.season.Spelling;
import drave.season.Table;
import drave.season.Tables;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What differs between two versions of a season. The order of rows and the spelling of numbers are
 * not differences.
 *
 * @param lines one for each row added, changed or removed
 */
public record SeasonChange(Tables put, Tables remove, List<String> lines) {
  private static final MathContext EXCEL_PRECISION = new MathContext(15);
  private static final int LINES_IN_NOTE = 3;
  private static final int LONGEST_NOTE = 900;

  public static SeasonChange between(Tables before, Tables after) {
    Map<Table, List<Row>> put = new EnumMap<>(Table.class);
    Map<Table, List<Row>> remove = new EnumMap<>(Table.class);
    List<String> lines = new ArrayList<>();
    for (Table table : Table.values()) {
      Map<List<String>, Row> old = new LinkedHashMap<>();
      before.rows(table).forEach(row -> old.put(table.keyOf(row), row));
      for (Row row : after.rows(table)) {
        Row was = old.remove(table.keyOf(row));
        String change = was == null ? "added" : changes(table, was, row);
        if (!change.isEmpty()) {
          put.computeIfAbsent(table, key -> new ArrayList<>()).add(row);
          lines.add(label(table, row) + ": " + change);
        }
      }
      for (Row row : old.values()) {
        remove.computeIfAbsent(table, key -> new ArrayList<>()).add(keyAlone(table, row));
        lines.add(label(table, row) + ": removed");
      }
    }
    return new SeasonChange(new Tables(put), new Tables(remove), List.copyOf(lines));
  }

  public boolean isEmpty() {
    return lines.isEmpty();
  }

  /**
   * The amendment that turns the first version into the second, with the first differences as its
   * note.
   */
  public Fact.Amendment amendment() {
    String first = String.join("; ", lines.subList(0, Math.min(lines.size(), LINES_IN_NOTE)));
    String more =
        lines.size() > LINES_IN_NOTE ? "; and " + (lines.size() - LINES_IN_NOTE) + " more" : "";
    return new Fact.Amendment(
        put, remove, first.substring(0, Math.min(first.length(), LONGEST_NOTE)) + more);
  }

  private static String label(Table table, Row row) {
    return table.label()
        + " "
        + table.keyOf(row).stream()
            .filter(part -> !part.isEmpty())
            .map(Spelling::quote)
            .collect(Collectors.joining(", "));
  }

  private static Row keyAlone(Table table, Row row) {
    Map<String, String> key = new LinkedHashMap<>(row.cells());
    key.keySet().retainAll(table.keyColumns());
    return new Row(key, row.source(), row.line());
  }

  private static String changes(Table table, Row was, Row row) {
    List<String> changes = new ArrayList<>();
    for (Column column : table.columns()) {
      String from = was.get(column.name());
      String to = row.get(column.name());
      boolean numeric =
          table == Table.SETTINGS
              ? Setting.named(row.get("setting"))
                  .filter(setting -> setting.type().numeric())
                  .isPresent()
              : column.type().numeric();
      if (!from.equals(to) && !(numeric && sameNumber(from, to))) {
        changes.add(column.name() + " from " + shown(from, numeric) + " to " + shown(to, numeric));
      }
    }
    return String.join(", ", changes);
  }

  private static boolean sameNumber(String one, String other) {
    try {
      return new BigDecimal(one, EXCEL_PRECISION).compareTo(new BigDecimal(other, EXCEL_PRECISION))
          == 0;
    } catch (NumberFormatException | ArithmeticException e) {
      return false;
    }
  }

  private static String shown(String value, boolean numeric) {
    return value.isEmpty() ? "blank" : numeric ? value : quote(value);
  }
}
