package drave.files.output;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/**
 * Writes a page as UTF-8 CSV. Text that a spreadsheet would run gets an apostrophe, which Drave
 * drops when it reads it back.
 */
public final class CsvWriter {
  private static final Pattern FORMULA = Pattern.compile("(?s)['\\s]*[=+\\-@].*|[\\t\\r].*");

  private CsvWriter() {}

  /** With commas and decimal points. The stream is left open. */
  public static void write(Page page, OutputStream out) throws IOException {
    write(page, out, false);
  }

  /** In French, with the semicolons and decimal commas that a French Excel expects. */
  public static void write(Page page, OutputStream out, boolean french) throws IOException {
    var text = new StringBuilder();
    try (var csv =
        new CSVPrinter(
            text,
            CSVFormat.DEFAULT
                .builder()
                .setDelimiter(french ? ';' : ',')
                .setRecordSeparator('\n')
                .get())) {
      csv.printRecord(page.header().stream().map(CsvWriter::guarded));
      for (List<? extends @Nullable Object> row : page.rows()) {
        csv.printRecord(row.stream().map(value -> cell(value, french)));
      }
    }
    var writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
    // Without the mark, Excel takes UTF-8 for Windows-1252; plain ASCII needs none.
    writer.append(text.chars().anyMatch(c -> c > 127) ? "\uFEFF" : "").append(text).flush();
  }

  private static @Nullable String cell(@Nullable Object value, boolean french) {
    if (value instanceof Number number) {
      return Double.isFinite(number.doubleValue())
          ? new BigDecimal(number.toString())
              .stripTrailingZeros()
              .toPlainString()
              .replace('.', french ? ',' : '.')
          : null;
    }
    return value == null || value.toString().isEmpty() ? null : guarded(value.toString());
  }

  private static String guarded(String text) {
    return FORMULA.matcher(text).matches() ? "'" + text : text;
  }
}
