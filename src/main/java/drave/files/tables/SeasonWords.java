package drave.files.tables;

import drave.files.sheet.Vocabulary;
import drave.season.Column;
import drave.season.Setting;
import drave.season.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The English and French words for a season's tables, columns, settings and values. */
final class SeasonWords {
  static final Vocabulary TABLES =
      new Vocabulary(Arrays.stream(Table.values()).map(Table::label).toList(), "tables");
  static final Vocabulary SETTINGS =
      new Vocabulary(Arrays.stream(Setting.values()).map(Setting::label).toList(), "settings");

  private static final Map<List<String>, Vocabulary> VALUES = new ConcurrentHashMap<>();

  private SeasonWords() {}

  static Vocabulary columns(Table table) {
    return new Vocabulary(
        table.columns().stream().map(Column::name).toList(),
        "columns of " + table.label(),
        "columns");
  }

  static Vocabulary values(List<String> choices) {
    return VALUES.computeIfAbsent(choices, key -> new Vocabulary(choices, "values"));
  }

  /** The words that a column holds, alone or as a limit's A|B; empty if it holds users' own. */
  static List<String> choices(Table table, Column column) {
    if (table == Table.LIMITS && column.name().equals("site_kind")) {
      return List.of("block", "mill", "yard", "customer");
    }
    return table == Table.LIMITS && column.name().equals("kind")
        ? Table.PRODUCTS.column("kind").orElseThrow().choices()
        : column.choices();
  }

  /**
   * The table that a file or sheet is named after, as in "Blocs", "02_blocks" or "Season - blocks".
   */
  static Optional<Table> table(String name) {
    return TABLES
        .name(name)
        .or(() -> TABLES.name(name.replaceFirst("^(.* - |\\d+[-_. ]+)", "")))
        .flatMap(Table::named);
  }

  /** Applies a change to each of the alternatives in A|B. */
  static String eachAlternative(String text, UnaryOperator<String> change) {
    return text.indexOf('|') < 0
        ? change.apply(text)
        : Arrays.stream(text.split("\\|", -1))
            .map(String::strip)
            .map(change)
            .collect(Collectors.joining("|"));
  }
}
