package drave.files.output;

import drave.files.input.FileLimits;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/**
 * Writes pages as an .xlsx workbook: real number and date cells, text cells for the rest, and a
 * frozen header.
 */
public final class WorkbookWriter {
  private static final String TEXT_FORMAT = "@";
  private static final String DAY_FORMAT = "yyyy-mm-dd";
  private static final int WIDEST_COLUMN = 90;

  private WorkbookWriter() {}

  /** The stream is left open. Sheet names are made unique and legal for Excel. */
  public static void write(List<Page> pages, OutputStream out) throws IOException {
    write(pages, out, (page, sheet) -> {});
  }

  /** The same, with a last touch to each sheet, such as notes or lists of choices. */
  public static void write(
      List<Page> pages, OutputStream out, BiConsumer<Page, Worksheet> finishing)
      throws IOException {
    var workbook = new Workbook(out, "Drave", "1.0");
    Set<String> taken = new HashSet<>();
    for (Page page : pages) {
      Worksheet sheet = workbook.newWorksheet(sheetName(page.name(), taken));
      fill(sheet, page);
      finishing.accept(page, sheet);
    }
    workbook.finish();
  }

  private static String sheetName(String wanted, Set<String> taken) {
    String legal = wanted.isBlank() ? "Sheet" : wanted.replaceAll("[\\p{Cc}\\\\/?*\\[\\]:']", "-");
    String name = legal.substring(0, Math.min(31, legal.length()));
    for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
      name = legal.substring(0, Math.min(25, legal.length())) + " " + copy;
    }
    return name;
  }

  private static void fill(Worksheet sheet, Page page) {
    for (int column = 0; column < page.header().size(); column++) {
      put(sheet, 0, column, page.header().get(column));
      sheet.style(0, column).bold().fillColor("E4EBE1").set();
      sheet.width(column, width(page, column));
    }
    for (int row = 0; row < page.rows().size(); row++) {
      List<? extends @Nullable Object> cells = page.rows().get(row);
      for (int column = 0; column < cells.size(); column++) {
        put(sheet, row + 1, column, cells.get(column));
      }
    }
    sheet.freezePane(0, 1);
  }

  private static void put(Worksheet sheet, int row, int column, @Nullable Object value) {
    if (value instanceof Number number) {
      if (Double.isFinite(number.doubleValue())) {
        sheet.value(row, column, number);
      }
    } else if (value instanceof LocalDate day) {
      sheet.value(row, column, day);
      sheet.style(row, column).format(DAY_FORMAT).set();
    } else if (value != null && !value.toString().isEmpty()) {
      String text = value.toString();
      sheet.value(
          row,
          column,
          text.substring(0, Math.min(text.length(), FileLimits.CELL_CHARS))
              .replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_"));
      // The text format keeps it text even when someone edits the cell.
      if ("=+-@0123456789".indexOf(text.charAt(0)) >= 0) {
        sheet.style(row, column).format(TEXT_FORMAT).set();
      }
    }
  }

  private static int width(Page page, int column) {
    int longest = Math.max(9, page.header().get(column).length());
    for (List<? extends @Nullable Object> row : page.rows()) {
      Object value = column < row.size() ? row.get(column) : null;
      if (value != null) {
        longest =
            Math.max(
                longest,
                Math.min(value.toString().length(), value instanceof Number ? 14 : WIDEST_COLUMN));
      }
    }
    return longest + 3;
  }
}
