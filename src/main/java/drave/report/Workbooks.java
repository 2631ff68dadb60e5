package drave.report;

import drave.files.output.WorkbookWriter;
import drave.wording.Language;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.Worksheet;

/** Dresses a report's sheets so that they can be forwarded and printed as they are. */
final class Workbooks {
  private static final String FONT = "Arial";
  private static final int NARROWEST = 11;
  private static final int WIDEST = 70;
  private static final int ROWS_WORTH_A_FILTER = 20;
  private static final double LINE_POINTS = 15.5;

  private Workbooks() {}

  static void write(List<Section> sections, Language language, OutputStream out)
      throws IOException {
    Iterator<Section> inTurn = sections.iterator();
    WorkbookWriter.write(
        sections.stream().map(Section::page).toList(),
        out,
        (page, sheet) -> dress(inTurn.next(), language, sheet));
  }

  private static void dress(Section section, Language language, Worksheet sheet) {
    int columns = section.headings().size();
    int totalWidth = 0;
    int headingLines = 1;
    for (int column = 0; column < columns; column++) {
      int width = dressColumn(section, column, language, sheet);
      totalWidth += width;
      headingLines = Math.max(headingLines, lines(section.headings().get(column), width - 4));
    }
    sheet.rowHeight(0, LINE_POINTS * headingLines + 3);
    if (section.rows().size() >= ROWS_WORTH_A_FILTER && section.notes().isEmpty()) {
      int last = section.rows().size() - (section.isTotal(section.rows().size() - 1) ? 1 : 0);
      sheet.setAutoFilter(0, 0, last, columns - 1);
    }
    int row = section.rows().size() + 2;
    for (String note : section.notes()) {
      sheet.value(row, 0, note);
      sheet
          .range(row, 0, row, columns - 1)
          .style()
          .merge()
          .fontName(FONT)
          .wrapText(true)
          .verticalAlignment("top")
          .format("@")
          .set();
      sheet.rowHeight(row++, Math.min(400, LINE_POINTS * lines(note, totalWidth)));
    }
    sheet.paperSize(PaperSize.LETTER_PAPER);
    sheet.pageOrientation("landscape");
    sheet.setFitToPage(true);
    sheet.fitToWidth((short) 1);
    sheet.fitToHeight((short) 0);
    sheet.repeatRows(0);
    sheet.header(section.title(), Position.LEFT);
  }

  /** Gives the column's width, in characters. */
  private static int dressColumn(Section section, int column, Language language, Worksheet sheet) {
    String alignment = section.isNumeric(column) ? "right" : "left";
    int longest = Math.max(NARROWEST, Math.min(section.headings().get(column).length(), 18));
    for (int row = 0; row < section.rows().size(); row++) {
      Object cell = section.cell(row, column);
      int length = section.text(row, column, language).length();
      longest = Math.max(longest, length);
      var style =
          sheet.style(row + 1, column).fontName(FONT).horizontalAlignment(alignment).indent(1);
      if (cell instanceof Figure figure) {
        style.format(figure.excelFormat());
      }
      if (length > WIDEST) {
        style.wrapText(true);
      }
      (section.isTotal(row) ? style.bold() : style).set();
    }
    sheet
        .style(0, column)
        .bold()
        .wrapText(true)
        .fontName(FONT)
        .verticalAlignment("center")
        .horizontalAlignment(alignment)
        .indent(1)
        .set();
    int width = Math.min(longest, WIDEST) + 5;
    sheet.width(column, width);
    return width;
  }

  private static int lines(String text, int width) {
    return text.length() <= width ? 1 : 1 + (int) (text.length() * 1.1 / width);
  }
}
