package drave.report;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lines up cells in columns for a terminal. */
public final class TerminalTable {
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  private TerminalTable() {}

  /** One line for each row, with the columns that {@code toTheRight} picks aligned that way. */
  public static List<String> lines(List<List<String>> rows, IntPredicate toTheRight) {
    List<StringBuilder> lines = Stream.generate(StringBuilder::new).limit(rows.size()).toList();
    for (int i = 0; i < rows.get(0).size(); i++) {
      int column = i;
      int width = rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
      boolean right = toTheRight.test(column);
      for (int row = 0; row < rows.size(); row++) {
        String cell = printable(rows.get(row).get(column));
        String padding = " ".repeat(width - cell.length());
        lines.get(row).append(right ? padding + cell : cell + padding).append("  ");
      }
    }
    return lines.stream().map(line -> line.toString().stripTrailing()).toList();
  }

  /** Users' text without the characters that would steer a terminal. */
  public static String printable(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }
}
