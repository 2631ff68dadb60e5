package drave.files.sheet;

import static drave.season.Spelling.quote;
import static java.util.Objects.requireNonNull;

import drave.files.input.Notes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A sheet whose header has been found and whose columns have been recognised. */
public final class Grid {
  /**
   * One column.
   *
   * @param unit what its heading says of its unit, or empty
   */
  public record Heading(int index, String text, String unit, int rank) {}

  private final Sheet sheet;
  private final Line header;
  private final Map<String, Heading> fields = new LinkedHashMap<>();
  private final List<Heading> others = new ArrayList<>();
  private final Map<Heading, String> rivals = new LinkedHashMap<>();
  private final List<Line> titles = new ArrayList<>();
  private final List<Line> rows = new ArrayList<>();

  public Grid(Sheet sheet, Vocabulary vocabulary) {
    this.sheet = sheet;
    header =
        sheet.lines().isEmpty()
            ? new Line(0, List.of(), "")
            : Header.find(sheet.lines(), vocabulary);
    for (int i = 0; i < header.cells().size(); i++) {
      if (!header.cell(i).isBlank()) {
        recognise(i, header.cell(i).text(), vocabulary);
      }
    }
    for (Line line : sheet.lines()) {
      if (line.number() < header.number()) {
        titles.add(line);
      } else if (!line.cells().equals(header.cells()) && !isComment(line)) {
        rows.add(line);
      }
    }
    if (!rows.isEmpty() && isUnits(rows.get(0))) {
      Line units = rows.remove(0);
      fields.replaceAll(
          (field, heading) ->
              heading.unit().isEmpty()
                  ? new Heading(
                      heading.index(),
                      heading.text(),
                      Words.key(units.cell(heading.index()).text()),
                      heading.rank())
                  : heading);
    }
  }

  /** A second header line, with nothing but units such as "(kg)" or "$/m³". */
  private boolean isUnits(Line line) {
    return !fields.isEmpty()
        && line.cell(fields.values().iterator().next().index()).isBlank()
        && line.filled().stream()
            .allMatch(
                cell ->
                    cell.text().matches("[(\\[][^\\d].*[)\\]]")
                        || Words.of(cell.text()).stream().allMatch(Measure::isUnitWord));
  }

  private void recognise(int index, String text, Vocabulary vocabulary) {
    Vocabulary.Meaning meaning = vocabulary.heading(text).orElse(null);
    if (meaning == null) {
      others.add(new Heading(index, text, "", 0));
      return;
    }
    var heading = new Heading(index, text, meaning.unit(), meaning.rank());
    Heading earlier = fields.putIfAbsent(meaning.name(), heading);
    if (earlier != null) {
      boolean surer = heading.rank() < earlier.rank();
      fields.put(meaning.name(), surer ? heading : earlier);
      rivals.put(surer ? earlier : heading, meaning.name());
    }
  }

  private boolean isComment(Line line) {
    String first = line.cell(0).text();
    return first.startsWith("# ")
        && !Character.isDigit(first.charAt(2))
        && 2 * line.filled().size() <= header.filled().size();
  }

  /** Reports what is in the sheet and will not be read, and columns that cannot be told apart. */
  public void review(Notes notes, String fixForRivals) {
    rivals.forEach(
        (rival, field) -> {
          Heading used = requireNonNull(fields.get(field));
          if (rows.stream()
              .allMatch(
                  row ->
                      row.cell(rival.index()).isBlank()
                          || row.cell(rival.index()).equals(row.cell(used.index())))) {
            return;
          }
          String both =
              "both " + quote(used.text()) + " and " + quote(rival.text()) + " could be " + field;
          if (used.rank() == rival.rank() && used.unit().equals(rival.unit())) {
            notes.error(header.number(), field, both, fixForRivals);
          } else {
            notes.warn(
                header.number(),
                field,
                both + ", and the first of these is read",
                "if that is wrong, " + fixForRivals);
          }
        });
    titles.stream()
        .filter(line -> line.filled().size() >= Math.max(2, header.filled().size()))
        .findFirst()
        .ifPresent(
            line ->
                notes.warn(line.number(), "", "this row is above the header and is not read", ""));
    Set<Integer> reported = new HashSet<>();
    for (Line row : rows) {
      for (int i = 0; i < row.cells().size() && fault(row).isEmpty(); i++) {
        if (header.cell(i).isBlank() && !row.cell(i).isBlank() && reported.add(i)) {
          notes.warn(
              row.number(),
              "",
              quote(row.cell(i).text()) + " is in a column with no heading, which is not read",
              "");
        }
      }
    }
  }

  /** Why the row's cells may not be under their headings; empty if they are. */
  public String fault(Line row) {
    if (row.fault().isEmpty()
        && sheet.separator() != Sheet.NO_SEPARATOR
        && row.cells().size() > header.cells().size()) {
      return "the row has "
          + row.cells().size()
          + " cells and the header "
          + header.cells().size()
          + "; put quotes around any value that holds the separator";
    }
    return row.fault();
  }

  public int headerLine() {
    return header.number();
  }

  /** Below the header, without its repeats. */
  public List<Line> rows() {
    return rows;
  }

  public List<Line> titles() {
    return titles;
  }

  public Map<String, Heading> fields() {
    return fields;
  }

  /** The columns that are not in the vocabulary. */
  public List<Heading> others() {
    return others;
  }

  /** Makes one of the {@link #others} a field, and gives that field's name. */
  public String adopt(Heading other) {
    String field = "column " + other.index();
    others.remove(other);
    fields.put(field, other);
    return field;
  }

  /** What the field's heading says of its unit, or empty. */
  public String unit(String field) {
    Heading heading = fields.get(field);
    return heading == null ? "" : heading.unit();
  }

  public boolean has(String field) {
    return fields.containsKey(field);
  }

  public Cell cell(Line row, String field) {
    Heading heading = fields.get(field);
    return heading == null ? Cell.BLANK : row.cell(heading.index());
  }

  /** The field as the file names it. */
  public String title(String field) {
    Heading heading = fields.get(field);
    return heading == null ? field : heading.text();
  }

  boolean isCommaSeparated() {
    return sheet.separator() == ',';
  }
}
