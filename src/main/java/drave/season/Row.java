package drave.season;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One row of a table as plain text, and where it came from.
 *
 * @param line its line in the source, from 1; 0 where the source has no lines
 */
public record Row(Map<String, String> cells, Source source, int line) {
  /**
   * A file, a sheet or an amendment.
   *
   * @param headerLine the line that names the columns, or 0
   */
  public record Source(String name, int headerLine) {}

  public Row {
    cells = Collections.unmodifiableMap(new LinkedHashMap<>(cells));
  }

  /** A row made by the program, from column names and values in turn. */
  public static Row of(String source, String... columnsAndValues) {
    Map<String, String> cells = new LinkedHashMap<>();
    for (int i = 0; i < columnsAndValues.length; i += 2) {
      cells.put(columnsAndValues[i], columnsAndValues[i + 1]);
    }
    return new Row(cells, new Source(source, 0), 0);
  }

  /** The cell, empty when it is blank or absent. */
  public String get(String column) {
    return cells.getOrDefault(column, "");
  }

  public boolean has(String column) {
    return !get(column).isEmpty();
  }

  public Row with(String column, String value) {
    Map<String, String> changed = new LinkedHashMap<>(cells);
    changed.put(column, value);
    return new Row(changed, source, line);
  }

  @Nullable String textOrNull(String column) {
    return has(column) ? get(column) : null;
  }

  double number(String column, double ifBlank) {
    return has(column) ? Double.parseDouble(get(column)) : ifBlank;
  }

  @Nullable Double numberOrNull(String column) {
    return has(column) ? Double.valueOf(get(column)) : null;
  }

  /** The row's first_day to its last_day, a blank standing for that end of the season. */
  Days days(Days season) {
    return new Days(
        has("first_day") ? LocalDate.parse(get("first_day")) : season.first(),
        has("last_day") ? LocalDate.parse(get("last_day")) : season.last());
  }
}
