package drave.report;

import drave.wording.Language;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Prints sections for a terminal. */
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
            .forEach(line -> text.append("  ").append(line).append('\n'));
        text.append(section.notes().isEmpty() ? "" : "\n");
      }
      section.notes().stream()
          .limit(MOST_NOTES)
          .forEach(note -> text.append("  - ").append(TerminalTable.printable(note)).append('\n'));
      if (section.notes().size() > MOST_NOTES) {
        text.append("  ")
            .append(labels.say("page.more", "count", section.notes().size() - MOST_NOTES))
            .append('\n');
      }
    }
    out.print(text);
    out.flush();
  }

  private static List<String> table(Section section, Language language) {
    List<List<String>> rows = new ArrayList<>(List.of(section.headings()));
    for (int i = 0; i < section.rows().size(); i++) {
      int row = i;
      rows.add(
          IntStream.range(0, section.headings().size())
              .mapToObj(column -> section.text(row, column, language))
              .toList());
    }
    return TerminalTable.lines(rows, section::isNumeric);
  }
}
