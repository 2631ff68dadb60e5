package drave.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A table for a terminal: the first column to the left, the figures to the right. */
final class Columns {
  private final List<List<String>> rows = new ArrayList<>();

  Columns(String... headings) {
    add(headings);
  }

  void add(String... cells) {
    rows.add(Arrays.stream(cells).map(Columns::printable).toList());
  }

  void print(PrintWriter out) {
    int[] widths = new int[rows.get(0).size()];
    Arrays.setAll(
        widths, column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0));
    for (List<String> row : rows) {
      var line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String padding = " ".repeat(widths[column] - row.get(column).length());
        line.append(column == 0 ? row.get(column) + padding : "  " + padding + row.get(column));
      }
      out.println(line.toString().stripTrailing());
    }
  }

  /** Users' text without the characters that would steer a terminal. */
  static String printable(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }

  static String whole(double quantity) {
    return String.format(Locale.ROOT, "%,d", Math.round(quantity));
  }

  static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }
}
