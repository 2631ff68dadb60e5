package drave.season;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A season, a scenario or one half of an amendment as rows of text, not yet validated. */
public record Tables(Map<Table, List<Row>> byTable) {
  public static final Tables EMPTY = new Tables(Map.of());

  private static final String OVERRIDE = "--set";

  public Tables {
    Map<Table, List<Row>> copy = new EnumMap<>(Table.class);
    byTable.forEach(
        (table, rows) -> {
          if (!rows.isEmpty()) {
            copy.put(table, List.copyOf(rows));
          }
        });
    byTable = Collections.unmodifiableMap(copy);
  }

  public static Tables of(Table table, Row... rows) {
    return new Tables(Map.of(table, List.of(rows)));
  }

  public List<Row> rows(Table table) {
    return byTable.getOrDefault(table, List.of());
  }

  public boolean isEmpty() {
    return byTable.isEmpty();
  }

  /** These tables with all the rows of one replaced. */
  public Tables with(Table table, List<Row> rows) {
    Map<Table, List<Row>> changed = new HashMap<>(byTable);
    changed.put(table, rows);
    return new Tables(changed);
  }

  /**
   * Adds rows, each taking the place of the row with its key. Keys repeated within either side stay
   * repeated, for validation to report.
   */
  public Tables put(Tables added) {
    Tables result = this;
    for (Table table : added.byTable.keySet()) {
      Map<List<String>, List<Row>> fresh = new LinkedHashMap<>();
      for (Row row : added.rows(table)) {
        fresh.computeIfAbsent(table.keyOf(row), key -> new ArrayList<>()).add(row);
      }
      List<Row> merged = new ArrayList<>();
      for (Row row : rows(table)) {
        merged.addAll(requireNonNullElse(fresh.remove(table.keyOf(row)), List.of(row)));
      }
      fresh.values().forEach(merged::addAll);
      result = result.with(table, merged);
    }
    return result;
  }

  /** Drops the rows that have these keys. */
  public Tables remove(Tables keys) {
    Tables result = this;
    for (Table table : keys.byTable.keySet()) {
      Set<List<String>> gone =
          keys.rows(table).stream().map(table::keyOf).collect(Collectors.toSet());
      result =
          result.with(
              table, rows(table).stream().filter(row -> !gone.contains(table.keyOf(row))).toList());
    }
    return result;
  }

  /** The settings that {@link #set} put. */
  public Tables overrides() {
    return EMPTY.with(
        Table.SETTINGS,
        rows(Table.SETTINGS).stream().filter(row -> row.source().name().equals(OVERRIDE)).toList());
  }

  /** Overrides one setting, as {@code --set} does. */
  public Tables set(String setting, String value) {
    return put(of(Table.SETTINGS, Row.of(OVERRIDE, "setting", setting, "value", value)));
  }
}
