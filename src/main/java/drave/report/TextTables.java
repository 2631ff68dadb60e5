package drave.report;

import drave.wording.Language;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Lays tables out for a terminal. */
final class TextTables {
  private static final int MOST_NOTES = 12;

  private TextTables() {}

  static void print(List<Section> sections, Labels labels, PrintWriter out) {
    StringBuilder text = new StringBuilder();
    for (Section section : sections) {
      if (section.rows().isEmpty() && section.notes().isEmpty()) {
        continue;
      }
      text.append(text.isEmpty() ? "" : "\n").append(section.title()).append('\n');
      if (!section.rows().isEmpty()) {
        table(section, labels.language())
            .forEach(line -> text.append(line.toString().stripTrailing()).append('\n'));
        text.append(section.notes().isEmpty() ? "" : "\n");
      }
      section.notes().stream()
          .limit(MOST_NOTES)
          .forEach(note -> text.append("  - ").append(plain(note)).append('\n'));
      if (section.notes().size() > MOST_NOTES) {
        text.append("  ")
            .append(labels.say("page.more", "count", section.notes().size() - MOST_NOTES))
            .append('\n');
      }
    }
    out.print(text);
    out.flush();
  }

  private static List<StringBuilder> table(Section section, Language language) {
    List<StringBuilder> lines =
        Stream.generate(StringBuilder::new).limit(section.rows().size() + 1L).toList();
    for (int column = 0; column < section.headings().size(); column++) {
      List<String> cells = new ArrayList<>(List.of(plain(section.headings().get(column))));
      for (int row = 0; row < section.rows().size(); row++) {
        cells.add(plain(section.text(row, column, language)));
      }
      int width = cells.stream().mapToInt(String::length).max().orElse(0);
      boolean numeric = section.isNumeric(column);
      for (int line = 0; line < cells.size(); line++) {
        String padding = " ".repeat(width - cells.get(line).length());
        lines
            .get(line)
            .append("  ")
            .append(numeric ? padding : "")
            .append(cells.get(line))
            .append(numeric ? "" : padding);
      }
    }
    return lines;
  }

  /** A name from a user's file must not steer the terminal. */
  private static String plain(String text) {
    StringBuilder plain = new StringBuilder(text);
    for (int i = 0; i < text.length(); i++) {
      if (Character.isISOControl(text.charAt(i))) {
        plain.setCharAt(i, ' ');
      }
    }
    return plain.toString();
  }
}
