package drave.files.sheet;

import drave.files.input.FileLimits;
import drave.files.input.XmlCursor;
import drave.season.InvalidInputException;
import drave.season.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the cells of one worksheet. A formula gives the value stored with it; merged rows repeat
 * their value.
 */
final class SheetXml {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern RANGE =
      Pattern.compile("([A-Z]{1,3})(\\d{1,7}):([A-Z]{1,3})(\\d{1,7})");

  private final String source;
  private final List<Cell> sharedTexts;
  private final CellFormats formats;
  private final Allowance allowance;
  private final List<Line> lines = new ArrayList<>();
  private int rowNumber;

  SheetXml(String source, List<Cell> sharedTexts, CellFormats formats, Allowance allowance) {
    this.source = source;
    this.sharedTexts = sharedTexts;
    this.formats = formats;
    this.allowance = allowance;
  }

  Sheet sheet() {
    return new Sheet(lines, Sheet.NO_SEPARATOR);
  }

  void read(XmlCursor xml) {
    while (xml.nextChild(1)) {
      boolean rows = xml.name().equals("sheetData");
      boolean merges = xml.name().equals("mergeCells");
      while (xml.nextChild(2)) {
        if (rows) {
          allowance.add(lines, row(xml));
        } else if (merges) {
          fillDown(RANGE.matcher(xml.attribute("ref")));
        }
      }
    }
  }

  private Line row(XmlCursor xml) {
    rowNumber = xml.attribute("r").isEmpty() ? rowNumber + 1 : index(xml.attribute("r"));
    List<Cell> cells = new ArrayList<>();
    int column = -1;
    while (xml.nextChild(3)) {
      if (xml.name().equals("c")) {
        column = xml.attribute("r").isEmpty() ? column + 1 : column(xml.attribute("r"));
        allowance.put(cells, column, cell(xml));
      }
    }
    return new Line(rowNumber, cells, "");
  }

  private Cell cell(XmlCursor xml) {
    String type = xml.attribute("t");
    String style = xml.attribute("s");
    boolean formula = false;
    String value = null;
    while (xml.nextChild(4)) {
      switch (xml.name()) {
        case "f" -> formula = true;
        case "v" -> value = xml.text();
        case "is" -> value = richText(xml);
        default -> {}
      }
    }
    if (value == null || value.isEmpty()) {
      boolean givesEmptyText = value != null && type.equals("str");
      return formula && !givesEmptyText
          ? new Cell(Cell.Kind.ERROR, "its formula has no stored value")
          : Cell.BLANK;
    }
    return switch (type) {
      case "s" -> sharedText(index(value));
      case "str", "inlineStr" -> allowance.text(value);
      case "b" -> allowance.text(value.equals("0") ? "false" : "true");
      case "e" -> new Cell(Cell.Kind.ERROR, "it shows the error " + Spelling.quote(value));
      case "d" ->
          new Cell(
              Cell.Kind.DATE, value.replaceFirst("Z$", "").replaceFirst("T00:00:00(\\.0+)?$", ""));
      default -> formats.cell(value, style.isEmpty() ? 0 : index(style));
    };
  }

  private Cell sharedText(int index) {
    if (index >= sharedTexts.size()) {
      throw damaged();
    }
    return sharedTexts.get(index);
  }

  /** The text of an element made of plain or formatted runs. */
  static String richText(XmlCursor xml) {
    var text = new StringBuilder();
    for (int depth = xml.depth();
        xml.nextChild(depth) && text.length() <= FileLimits.CELL_CHARS; ) {
      if (xml.name().equals("t")) {
        text.append(unescape(xml.text()));
      } else if (xml.name().equals("r")) {
        text.append(richText(xml));
      }
    }
    return text.toString();
  }

  private static String unescape(String text) {
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))))
        : text;
  }

  private void fillDown(Matcher range) {
    if (!range.matches() || !range.group(1).equals(range.group(3))) {
      return;
    }
    int column = column(range.group(1));
    int last = index(range.group(4));
    int top =
        Collections.binarySearch(
            lines,
            new Line(index(range.group(2)), List.of(), ""),
            Comparator.comparingInt(Line::number));
    for (int i = top + 1; top >= 0 && i < lines.size() && lines.get(i).number() <= last; i++) {
      allowance.spend(1);
      allowance.put(lines.get(i).cells(), column, lines.get(top).cell(column));
    }
  }

  private int column(String reference) {
    int column = 0;
    for (int i = 0;
        i < reference.length() && reference.charAt(i) >= 'A' && reference.charAt(i) <= 'Z';
        i++) {
      column = Math.min(FileLimits.COLUMNS + 1, column * 26 + reference.charAt(i) - 'A' + 1);
    }
    if (column == 0) {
      throw damaged();
    }
    return column - 1;
  }

  private int index(String digits) {
    try {
      int index = Integer.parseInt(digits.strip());
      if (index >= 0) {
        return index;
      }
    } catch (NumberFormatException e) {
      throw damaged();
    }
    throw damaged();
  }

  private InvalidInputException damaged() {
    return new InvalidInputException(
        source, "the sheet is damaged near row " + rowNumber, "save the workbook again");
  }
}
