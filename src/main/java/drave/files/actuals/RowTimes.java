package drave.files.actuals;

import static java.util.Objects.requireNonNullElse;

import drave.files.input.Notes;
import drave.files.sheet.BadCell;
import drave.files.sheet.CellReader;
import drave.files.sheet.DateText;
import drave.files.sheet.Grid;
import drave.files.sheet.Line;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads when each row happened, from a date and a time that are apart or together, and usually
 * local.
 */
final class RowTimes {
  private final Grid grid;
  private final CellReader cells;
  private final ZoneId zone;
  private final Notes notes;

  /**
   * By scale and night, the previous time in the repeated hour, and whether the clock has gone
   * back.
   */
  private final Map<List<Object>, LocalDateTime> previous = new HashMap<>();

  private final Set<List<Object>> setBack = new HashSet<>();

  RowTimes(Grid grid, CellReader cells, ZoneId zone, Notes notes) {
    this.grid = grid;
    this.cells = cells;
    this.zone = zone;
    this.notes = notes;
  }

  /** The row's time; {@code usual} is the time of day of a row that gives only its day. */
  Instant of(Line row, LocalTime usual) {
    String field = grid.has(Fields.DATE) ? Fields.DATE : Fields.TIME;
    if (cells.text(row, field).isEmpty()) {
      throw new BadCell(field, "it is blank", "");
    }
    CellReader.Moment moment = cells.moment(row, field);
    if (grid.has(Fields.DATE) && !Flags.isNothing(cells.text(row, Fields.TIME))) {
      DateText clock = cells.time(row, Fields.TIME);
      moment =
          new CellReader.Moment(
              moment.day(), requireNonNullElse(clock.time(), LocalTime.MIDNIGHT), clock.offset());
    }
    LocalDateTime local = moment.day().atTime(requireNonNullElse(moment.time(), usual));
    return moment.offset() != null
        ? local.toInstant(moment.offset())
        : fromLocal(row, field, local);
  }

  /** A second time in the row, such as when it was loaded or corrected; null if blank. */
  @Nullable Instant other(Line row, String field) {
    if (Flags.isNothing(cells.text(row, field))) {
      return null;
    }
    CellReader.Moment moment = cells.moment(row, field);
    return moment
        .day()
        .atTime(requireNonNullElse(moment.time(), LocalTime.MIDNIGHT))
        .atZone(requireNonNullElse(moment.offset(), zone))
        .toInstant();
  }

  /**
   * In the hour that comes twice, a scale's rows are in the first until their clock is seen to go
   * back.
   */
  private Instant fromLocal(Line row, String field, LocalDateTime local) {
    ZoneOffsetTransition change = zone.getRules().getTransition(local);
    if (change == null) {
      return local.atZone(zone).toInstant();
    }
    if (change.isGap()) {
      notes.warn(
          row.number(),
          grid.title(field),
          local
              + " was skipped when the clocks went forward, and is read as "
              + local.plus(change.getDuration()),
          "");
      return local.atZone(zone).toInstant();
    }
    List<Object> night =
        List.of(grid.cell(row, Fields.TO), grid.cell(row, Fields.SCALE), local.toLocalDate());
    LocalDateTime before = previous.put(night, local);
    if (before != null && local.isBefore(before)) {
      setBack.add(night);
    }
    boolean second = setBack.contains(night);
    notes.warn(
        row.number(),
        grid.title(field),
        local
            + " came twice when the clocks went back; by the order of the rows it is read as the "
            + (second ? "second" : "first"),
        "to be sure, export times with their offset");
    return local.toInstant(second ? change.getOffsetAfter() : change.getOffsetBefore());
  }
}
