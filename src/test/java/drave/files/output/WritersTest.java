package drave.files.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;

class WritersTest {
  private static final Page PAGE =
      new Page(
          "a/b",
          List.of("=name", "m³", "day", "none"),
          List.of(Arrays.<Object>asList("@SUM(A1)", -1.50, LocalDate.parse("2026-07-31"), null)));

  @Test
  void csvGuardsTextAndNotNumbers() throws IOException {
    var out = new ByteArrayOutputStream();
    CsvWriter.write(PAGE, out, true);
    assertThat(out.toString(StandardCharsets.UTF_8))
        .isEqualTo("\uFEFF'=name;m³;day;none\n'@SUM(A1);-1,5;2026-07-31;\n");
  }

  @Test
  void aWorkbookHasRealNumbersAndDatesAndNoFormula() throws IOException {
    var out = new ByteArrayOutputStream();
    WorkbookWriter.write(List.of(PAGE, PAGE), out);
    try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(out.toByteArray()))) {
      assertThat(workbook.getSheets().map(sheet -> sheet.getName()))
          .containsExactly("a-b", "a-b 2");
      var row = workbook.getFirstSheet().read().get(1);
      assertThat(row.stream().map(cell -> cell.getType()))
          .containsExactly(CellType.STRING, CellType.NUMBER, CellType.NUMBER);
      assertThat(row.getCell(2).asDate().toLocalDate()).isEqualTo("2026-07-31");
    }
  }
}
