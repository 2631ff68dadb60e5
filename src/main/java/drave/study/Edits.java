package drave.study;

import drave.season.Row;
import drave.season.Table;
import drave.season.Tables;
import java.math.BigDecimal;
import java.util.function.Function;

/** Small changes to a season's rows. */
final class Edits {
  private Edits() {}

  static String cell(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  /** With one cell of every row of a table replaced. */
  static Tables setAll(Tables tables, Table table, String column, Function<Row, String> value) {
    return tables.with(
        table, tables.rows(table).stream().map(row -> row.with(column, value.apply(row))).toList());
  }
}
