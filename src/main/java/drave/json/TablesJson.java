package drave.json;

import static drave.season.Spelling.quote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import drave.season.InvalidInputException;
import drave.season.Problem;
import drave.season.Row;
import drave.season.Spelling;
import drave.season.Table;
import drave.season.Tables;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Tables as {@code {table: [row objects]}}. A row's line is its place in its list, from 1. */
public final class TablesJson {
  /** Numbers that JSON holds exactly. */
  private static final Pattern EXACT_NUMBER =
      Pattern.compile("0|-?[1-9]\\d{0,14}|(?=.{3,16}$)-?(0|[1-9]\\d*)\\.\\d+");

  private final String source;
  private final Consumer<Problem> problems;

  private TablesJson(String source, Consumer<Problem> problems) {
    this.source = source;
    this.problems = problems;
  }

  /**
   * The tables in a JSON object, not yet validated as a season.
   *
   * @param source what to call them in errors
   * @throws InvalidInputException if it has another shape or names an unknown table
   */
  public static Tables read(JsonNode json, String source) {
    List<Problem> problems = new ArrayList<>();
    Tables tables = read(json, source, problems::add);
    if (!problems.isEmpty()) {
      throw new InvalidInputException(problems);
    }
    return tables;
  }

  /** What can be read of the tables, after reporting what cannot. */
  public static Tables read(JsonNode json, String source, Consumer<Problem> problems) {
    return new TablesJson(source, problems).tables(json);
  }

  /** Blank cells are left out; the rest read back with the same meaning. */
  public static ObjectNode write(Tables tables) {
    ObjectNode json = Json.object();
    tables
        .byTable()
        .forEach(
            (table, rows) -> {
              ArrayNode list = json.putArray(table.label());
              rows.forEach(row -> write(table, row, list.addObject()));
            });
    return json;
  }

  private static void write(Table table, Row row, ObjectNode json) {
    row.cells()
        .forEach(
            (name, text) -> {
              boolean numeric =
                  table.column(name).filter(column -> column.type().numeric()).isPresent();
              if (numeric && EXACT_NUMBER.matcher(text).matches()) {
                json.put(name, new BigDecimal(text));
              } else if (!text.isEmpty()) {
                json.put(name, text);
              }
            });
  }

  private Tables tables(JsonNode json) {
    if (!json.isObject()) {
      error(
          "",
          0,
          "",
          "it is not an object of tables",
          "write it as {\"blocks\": [{\"block\": \"B1\"}]}");
    }
    Map<Table, List<Row>> byTable = new EnumMap<>(Table.class);
    for (Map.Entry<String, JsonNode> field : json.properties()) {
      String name = field.getKey();
      Optional<Table> table = Table.named(name);
      if (table.isPresent()) {
        byTable.put(table.get(), rows(name, field.getValue()));
      } else {
        List<String> known = Arrays.stream(Table.values()).map(Table::label).toList();
        error(
            "",
            0,
            "",
            "no table " + quote(name),
            Spelling.suggest(name, known, "the tables are " + String.join(", ", known)));
      }
    }
    return new Tables(byTable);
  }

  private List<Row> rows(String table, JsonNode list) {
    List<Row> rows = new ArrayList<>();
    if (!list.isArray()) {
      if (!list.isNull()) {
        error(table, 0, "", "it is not a list of rows", "put its rows between [ and ]");
      }
      return rows;
    }
    var from = new Row.Source(source, 0);
    for (int i = 0; i < list.size(); i++) {
      if (list.get(i).isObject()) {
        rows.add(new Row(cells(table, i + 1, list.get(i)), from, i + 1));
      } else {
        error(table, i + 1, "", "the row is not an object", "write it as {\"column\": value}");
      }
    }
    return rows;
  }

  private Map<String, String> cells(String table, int line, JsonNode row) {
    Map<String, String> cells = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> cell : row.properties()) {
      if (cell.getValue().isContainerNode()) {
        error(
            table,
            line,
            "",
            quote(cell.getKey()) + " holds a list or an object",
            "give text or a number");
      } else {
        cells.put(cell.getKey(), text(cell.getValue()));
      }
    }
    return cells;
  }

  private static String text(JsonNode value) {
    if (value.isBoolean()) {
      return value.booleanValue() ? "on" : "off";
    }
    if (value.isFloatingPointNumber() && Double.isFinite(value.doubleValue())) {
      return BigDecimal.valueOf(value.doubleValue()).stripTrailingZeros().toPlainString();
    }
    return value.isNull() ? "" : value.asText().strip();
  }

  private void error(String table, int line, String column, String message, String fix) {
    problems.accept(new Problem(Problem.Severity.ERROR, table, source, line, column, message, fix));
  }
}
