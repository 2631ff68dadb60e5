package drave.files.actuals;

import static drave.season.Spelling.quote;

import drave.files.input.Notes;
import drave.files.input.ReadOptions;
import drave.files.sheet.BadCell;
import drave.files.sheet.CellReader;
import drave.files.sheet.Grid;
import drave.files.sheet.Line;
import drave.files.sheet.Vocabulary;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads a row's yes-or-no cells, above all whether it is cancelled. */
final class Flags {
  private static final Vocabulary STATUSES =
      new Vocabulary(List.of("cancelled", "valid"), "statuses");
  private static final Vocabulary ANSWERS =
      new Vocabulary(List.of("on", "off"), "values", "answers");
  private static final Set<String> NOTHING =
      Set.of("", "-", "--", "–", "—", "N/A", "n/a", "NULL", "null", "s/o", "S/O");
  private static final int SHORTEST_REMARK = 4;

  private final Grid grid;
  private final CellReader cells;
  private final Notes notes;
  private final Optional<List<String>> ownCodes;
  private final Map<String, String> statuses = new HashMap<>();

  Flags(Grid grid, CellReader cells, ReadOptions options, Notes notes) {
    this.grid = grid;
    this.cells = cells;
    this.notes = notes;
    ownCodes =
        options
            .get("cancelled")
            .map(codes -> Arrays.stream(codes.split("\\|", -1)).map(String::strip).toList());
  }

  static boolean isNothing(String text) {
    return NOTHING.contains(text);
  }

  boolean isCancelled(Line row) {
    String status = cells.text(row, Fields.STATUS);
    String mark = cells.text(row, Fields.VOID);
    if (ownCodes.isPresent()) {
      return ownCodes.get().stream()
          .anyMatch(
              code ->
                  !code.isEmpty()
                      && (code.equalsIgnoreCase(status) || code.equalsIgnoreCase(mark)));
    }
    if (status(status).equals("cancelled") || status(mark).equals("cancelled")) {
      return true;
    }
    if (!isNothing(status) && status(status).isEmpty()) {
      throw new BadCell(
          Fields.STATUS,
          quote(status) + " does not say whether the row counts",
          "list the statuses that cancel a row in a --mapping, as in cancelled = X|9");
    }
    return (status(mark).isEmpty() && isYes(row, Fields.VOID)) || isCancelledInRemark(row);
  }

  private boolean isCancelledInRemark(Line row) {
    for (Grid.Heading other : grid.others()) {
      String remark = row.cell(other.index()).text();
      if (remark.length() >= SHORTEST_REMARK
          && Character.isLetter(remark.charAt(0))
          && status(remark).equals("cancelled")) {
        notes.warn(
            row.number(), other.text(), quote(remark) + " is read as cancelling the row", "");
        return true;
      }
    }
    return false;
  }

  private String status(String text) {
    if (statuses.size() > 10_000) {
      statuses.clear();
    }
    return statuses.computeIfAbsent(text, key -> STATUSES.name(key).orElse(""));
  }

  boolean isYes(Line row, String field) {
    String text = cells.text(row, field);
    return !isNothing(text)
        && ANSWERS
            .name(text)
            .orElseThrow(() -> new BadCell(field, quote(text) + " is neither yes nor no", ""))
            .equals("on");
  }
}
