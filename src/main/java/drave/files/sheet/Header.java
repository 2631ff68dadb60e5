package drave.files.sheet;

import java.util.List;

/** Finds the line that names the columns, under any title. */
final class Header {
  static final int DEEPEST_LINE = 40;

  private Header() {}

  /** The first of the top lines with the most known headings. There must be a line. */
  static Line find(List<Line> lines, Vocabulary headings) {
    Line best = lines.get(0);
    long most = 0;
    for (Line line : lines.subList(0, Math.min(lines.size(), DEEPEST_LINE))) {
      if (isCertain(line, headings)) {
        return line;
      }
      long known = recognised(line, headings);
      if (known > most
          || (known == most && best.filled().size() == 1 && line.filled().size() > 1)) {
        most = known;
        best = line;
      }
    }
    return best;
  }

  /** Whether it is a clean header, which no other line could beat. */
  static boolean isCertain(Line line, Vocabulary headings) {
    return line.number() == 1
        && line.cells().size() > 1
        && line.cells().stream().allMatch(cell -> headings.names().contains(cell.text()));
  }

  static long recognised(Line line, Vocabulary headings) {
    return line.filled().stream()
        .flatMap(cell -> headings.heading(cell.text()).stream())
        .map(Vocabulary.Meaning::name)
        .distinct()
        .count();
  }
}
