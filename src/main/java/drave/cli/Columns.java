package drave.cli;

import drave.report.TerminalTable;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A table for a terminal: the first column to the left, the figures to the right. */
final class Columns {
  private final List<List<String>> rows = new ArrayList<>();

  Columns(String... headings) {
    add(headings);
  }

  void add(String... cells) {
    rows.add(List.of(cells));
  }

  void print(PrintWriter out) {
    TerminalTable.lines(rows, column -> column > 0).forEach(out::println);
  }

  static String whole(double quantity) {
    return String.format(Locale.ROOT, "%,d", Math.round(quantity));
  }

  static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }
}
