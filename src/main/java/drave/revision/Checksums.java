package drave.revision;

import drave.season.Column;
import drave.season.Row;
import drave.season.Season;
import drave.season.Table;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;

/** Tells whether a season's tables are still those that a stored revision was made for. */
final class Checksums {
  /** Amendments share the rows that they leave alone, so most tables are summed only once. */
  private final Map<Table, Summed> latest = new EnumMap<>(Table.class);

  private record Summed(List<Row> rows, String checksum) {}

  Map<String, String> of(Season season) {
    Map<String, String> checksums = new LinkedHashMap<>();
    season
        .tables()
        .byTable()
        .forEach(
            (table, rows) -> {
              Summed summed = latest.get(table);
              if (summed == null || !summed.rows.equals(rows)) {
                summed = new Summed(rows, checksum(table, rows));
                latest.put(table, summed);
              }
              checksums.put(table.label(), summed.checksum);
            });
    return Collections.unmodifiableMap(checksums);
  }

  /** The same whatever the order of rows, and whether a blank cell is there or absent. */
  private static String checksum(Table table, List<Row> rows) {
    long sum = 0;
    for (Row row : rows) {
      CRC32C crc = new CRC32C();
      for (Column column : table.columns()) {
        if (row.has(column.name())) {
          crc.update(column.name().getBytes(StandardCharsets.UTF_8));
          crc.update(row.get(column.name()).getBytes(StandardCharsets.UTF_8));
          crc.update(0);
        }
      }
      // Squared, so that two rows which swap a value do not cancel out.
      sum += crc.getValue() * (crc.getValue() + 1);
    }
    return Long.toHexString(sum);
  }
}
