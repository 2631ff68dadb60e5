package drave.files.actuals;

import static drave.season.Spelling.quote;
import static java.util.Objects.requireNonNullElse;

import drave.event.Event;
import drave.event.Export;
import drave.event.Fact;
import drave.files.input.Notes;
import drave.files.input.ReadOptions;
import drave.files.input.Tally;
import drave.files.sheet.BadCell;
import drave.files.sheet.Cell;
import drave.files.sheet.CellReader;
import drave.files.sheet.Grid;
import drave.files.sheet.Line;
import drave.files.sheet.Measure;
import drave.files.sheet.Words;
import drave.season.Season;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What tickets, reports and counts have in common: rows that are each taken, skipped or rejected,
 * and become events.
 */
final class ActualRows {
  private static final int LONGEST_NAME = 200;
  private static final double LARGEST = 1e9;

  final Grid grid;
  final CellReader cells;
  final ReadOptions options;
  final Season season;
  final Notes notes;
  final RowTimes times;
  final Flags flags;

  private final Tally tally;
  private final List<Found> found = new ArrayList<>();
  private final Set<String> warned = new HashSet<>();

  /**
   * A fact and the rows that made it.
   *
   * @param time null only for a void
   */
  record Found(
      int line,
      int rows,
      @Nullable Instant time,
      @Nullable Instant modified,
      int revision,
      Fact fact) {}

  ActualRows(Grid grid, ReadOptions options, Season season, Notes notes, Tally tally) {
    this.grid = grid;
    this.options = options;
    this.season = season;
    this.notes = notes;
    this.tally = tally;
    cells = new CellReader(grid, Fields.NUMBERS, Fields.DATES, options, notes);
    cells.expectDaysNear(season.days().first().plusDays(season.days().length() / 2));
    times =
        new RowTimes(grid, cells, options.timeZone().orElse(season.settings().timeZone()), notes);
    flags = new Flags(grid, cells, options, notes);
  }

  /**
   * Refuses the sheet unless it has one of these columns, or the option that stands in for them.
   */
  void require(String what, String option, String... fields) {
    if (Arrays.stream(fields).noneMatch(grid::has) && options.get(option).isEmpty()) {
      String unread =
          grid.others().stream()
              .limit(12)
              .map(heading -> quote(heading.text()))
              .collect(Collectors.joining(", "));
      throw notes.refusal(
          grid.headerLine(),
          "no column gives " + what + (unread.isEmpty() ? "" : " (not recognised: " + unread + ")"),
          "give "
              + (option.isEmpty() ? "" : "--" + option + ", or ")
              + "a --mapping with column."
              + fields[0]
              + " = its heading");
    }
  }

  /** Reads each row that is not a total; one that throws {@link BadCell} is rejected. */
  void forEach(Consumer<Line> reader) {
    require("the date", "", Fields.DATE, Fields.TIME);
    grid.review(notes, "give a --mapping that names the right one");
    if (grid.rows().isEmpty()) {
      notes.warn(grid.headerLine(), "", "there are no rows under this header", "");
    }
    for (Line row : grid.rows()) {
      try {
        if (isTotal(row)) {
          skip();
        } else if (!grid.fault(row).isEmpty()) {
          reject(row, grid.fault(row));
        } else {
          reader.accept(row);
        }
      } catch (BadCell bad) {
        reject(
            row,
            "column "
                + grid.title(bad.field())
                + ": "
                + bad.reason()
                + (bad.fix().isEmpty() ? "" : "; " + bad.fix()));
      }
    }
  }

  private void reject(Line row, String reason) {
    tally.reject(
        notes.source(),
        row.number(),
        reason.replaceAll("\\R", " "),
        row.cells().stream().map(Cell::text).collect(Collectors.joining("\t")));
  }

  void skip() {
    tally.skip(1);
  }

  /** It says "Total" and lacks a ticket or a date, or it is the last row and has figures only. */
  private boolean isTotal(Line row) {
    if (isNumbered(row, grid.has(Fields.DATE) ? Fields.DATE : Fields.TIME)
        && isNumbered(row, Fields.TICKET)) {
      return false;
    }
    List<String> names =
        Stream.of(Fields.TICKET, Fields.DATE, Fields.FROM, Fields.TO, Fields.PILE, Fields.PRODUCT)
            .map(field -> grid.cell(row, field).text())
            .filter(text -> !text.isEmpty())
            .toList();
    if (names.isEmpty()
        && row.number() == grid.rows().get(grid.rows().size() - 1).number()
        && row.filled().stream().allMatch(cell -> cell.text().matches("[\\d.,' ]+"))) {
      return true;
    }
    // A whole row may well have "Total" in a carrier's name or a remark.
    Stream<String> labels =
        isNumbered(row, Fields.DATE) && names.size() > 1
            ? names.stream()
            : row.cells().stream().map(Cell::text);
    return labels.anyMatch(text -> Words.saysTotal(text) && season.place(text) == null);
  }

  private boolean isNumbered(Line row, String field) {
    String text = grid.cell(row, field).text();
    return text.chars().anyMatch(Character::isDigit) && !Words.saysTotal(text);
  }

  /** Null for a blank, or the dash that stands for one. */
  @Nullable String optional(Line row, String field) {
    String text = cells.text(row, field);
    if (text.length() > LONGEST_NAME) {
      throw new BadCell(field, quote(text) + " is longer than " + LONGEST_NAME + " characters", "");
    }
    return Flags.isNothing(text) ? null : text;
  }

  /** The cell, else the option that stands in for it. */
  String required(Line row, String field, String option) {
    return Optional.ofNullable(optional(row, field))
        .or(() -> options.get(option))
        .orElseThrow(() -> new BadCell(field, "it is blank", ""));
  }

  @Nullable Double amount(Line row, String field, Measure measure, String unit) {
    if (optional(row, field) == null) {
      return null;
    }
    double amount = Double.parseDouble(cells.number(row, field, measure, unit));
    if (amount < 0) {
      throw new BadCell(
          field,
          quote(cells.text(row, field)) + " is negative",
          "to undo a row, mark it cancelled or send it again corrected");
    }
    if (amount > LARGEST) {
      throw new BadCell(field, quote(cells.text(row, field)) + " is too large", "check its unit");
    }
    return Math.abs(amount);
  }

  /** The unit of a figure: its heading's, else the one in its row's unit column; or empty. */
  String unit(Line row, String field) {
    String unit = grid.unit(field);
    return unit.isEmpty() && grid.has(Fields.UNIT) ? Words.key(cells.text(row, Fields.UNIT)) : unit;
  }

  int revision(Line row) {
    Double revision = amount(row, Fields.REVISION, Measure.PLAIN, "");
    if (revision != null && revision != Math.rint(revision)) {
      throw new BadCell(Fields.REVISION, revision + " is not a whole number", "");
    }
    return options.revision().orElse(revision == null ? 1 : revision.intValue());
  }

  void warnOnce(Line row, String field, String message, String fix) {
    if (warned.add(field + fix)) {
      notes.warn(row.number(), grid.title(field), message, fix);
    }
  }

  void add(Found fact) {
    found.add(fact);
  }

  /** Gives what was added as events, each marked with how far this export reaches. */
  void finish() {
    var reach = new Reach(found, notes.source(), options, season);
    String file = notes.source().substring(Math.max(0, notes.source().length() - LONGEST_NAME));
    for (Found fact : found) {
      Export export = reach.of(fact);
      Instant time = requireNonNullElse(fact.time(), export.through());
      tally.take(
          new Event(
              ("tables/" + fact.fact().key().get(0)).intern(),
              file + " line " + fact.line(),
              season.id(),
              time,
              fact.revision(),
              fact.fact(),
              export),
          fact.rows());
    }
  }
}
