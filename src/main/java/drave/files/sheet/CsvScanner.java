package drave.files.sheet;

import java.util.ArrayList;
import java.util.List;

/**
 * Splits text into rows and cells as RFC 4180 does. Unlike the usual parsers it goes on after a
 * quote that is never closed, so that one bad row does not take the rest of a file with it.
 */
final class CsvScanner {
  static final String OPEN_QUOTE = "a quote is opened and not closed";
  static final String CUT_SHORT = "the file ends in the middle of this row";

  /** Prose in a cell can have as many commas as a narrower row. */
  private static final int NARROWEST_TOLD_ROW = 4;

  private final String text;
  private final char separator;
  private final Allowance allowance;
  private int at;
  private int lineNumber = 1;
  private int previousWidth;
  private String fault = "";

  CsvScanner(String source, String text, char separator) {
    // DOS programs end a file with Ctrl-Z.
    this.text = text.endsWith("\u001a") ? text.substring(0, text.length() - 1) : text;
    this.separator = separator;
    allowance = new Allowance(source);
  }

  Sheet scan() {
    return scan(Integer.MAX_VALUE);
  }

  Sheet scan(int mostLines) {
    List<Line> lines = new ArrayList<>();
    while (at < text.length() && lines.size() < mostLines) {
      allowance.add(lines, line());
    }
    return new Sheet(lines, separator);
  }

  private Line line() {
    int number = lineNumber;
    fault = "";
    List<Cell> cells = new ArrayList<>();
    int width = 0;
    do {
      allowance.put(cells, width++, allowance.text(unguard(field())));
    } while (take(separator));
    boolean ended = take('\r');
    ended |= take('\n');
    if (!ended && width < previousWidth && width > 1 && fault.isEmpty()) {
      fault = CUT_SHORT;
    }
    previousWidth = cells.isEmpty() ? previousWidth : width;
    lineNumber++;
    return new Line(number, cells, fault);
  }

  private boolean take(char expected) {
    boolean found = at < text.length() && text.charAt(at) == expected;
    at += found ? 1 : 0;
    return found;
  }

  private String field() {
    int start = pastSpaces(at);
    if (start < text.length() && text.charAt(start) == '"') {
      int close = closingQuote(start + 1);
      String inside = close < 0 ? "" : text.substring(start + 1, close);
      if (close >= 0 && endsField(pastSpaces(close + 1)) && !holdsARow(inside)) {
        at = pastSpaces(close + 1);
        String value = inside.replace("\"\"", "\"").replace("\r\n", "\n").replace('\r', '\n');
        for (int i = value.indexOf('\n'); i >= 0; i = value.indexOf('\n', i + 1)) {
          lineNumber++;
        }
        return value;
      }
      if (close < 0
          || inside.indexOf('\n') >= 0
          || inside.indexOf('\r') >= 0
          || inside.indexOf(separator) >= 0) {
        fault = OPEN_QUOTE;
      }
    }
    at = start;
    while (!endsField(at)) {
      at++;
    }
    return text.substring(start, at);
  }

  /**
   * Two stray quotes on different lines would otherwise make one cell of all the rows between them.
   */
  private boolean holdsARow(String quoted) {
    return previousWidth >= NARROWEST_TOLD_ROW
        && quoted
            .lines()
            .skip(1)
            .anyMatch(
                line -> line.chars().filter(c -> c == separator).count() >= previousWidth - 1);
  }

  private int closingQuote(int from) {
    int quote = text.indexOf('"', from);
    while (quote >= 0 && text.startsWith("\"\"", quote)) {
      quote = text.indexOf('"', quote + 2);
    }
    return quote;
  }

  private int pastSpaces(int from) {
    int index = from;
    while (index < text.length() && text.charAt(index) == ' ') {
      index++;
    }
    return index;
  }

  private boolean endsField(int index) {
    if (index >= text.length()) {
      return true;
    }
    char c = text.charAt(index);
    return c == separator || c == '\n' || c == '\r';
  }

  /** Undoes what keeps a spreadsheet from taking text for a number (="007") or a formula ('=x). */
  private static String unguard(String field) {
    if (field.startsWith("=\"")
        && field.endsWith("\"")
        && field.indexOf('"', 2) == field.length() - 1) {
      return field.substring(2, field.length() - 1);
    }
    return field.startsWith("'") && field.matches("(?s)'+[=+\\-@].*") ? field.substring(1) : field;
  }
}
