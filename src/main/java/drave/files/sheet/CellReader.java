package drave.files.sheet;

import static drave.season.Spelling.quote;

import drave.files.input.Notes;
import drave.files.input.ReadOptions;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a grid's cells as text, numbers and days. Each method throws {@link BadCell} rather than
 * guess.
 */
public final class CellReader {
  private static final int YEARS_FROM_SEASON = 5;

  private final Grid grid;
  private final Convention<BigDecimal> decimals;
  private final Convention<LocalDate> dates;
  private final Map<String, DateText> parsed = new HashMap<>();
  private @Nullable LocalDate near;

  /** A day with, if they were written, its time and its offset from UTC. */
  public record Moment(LocalDate day, @Nullable LocalTime time, @Nullable ZoneOffset offset) {}

  public CellReader(
      Grid grid,
      Collection<String> numberFields,
      Collection<String> dateFields,
      ReadOptions options,
      Notes notes) {
    this.grid = grid;
    decimals =
        new Convention<>(
            grid, numberFields, "decimal", options, text -> Numeral.of(text).readings(), notes);
    dates =
        new Convention<>(
            grid, dateFields, "date_order", options, text -> likely(parse(text).days()), notes);
  }

  /**
   * Rules out readings of two-digit years that fall many years from this day, such as 2031 for
   * 31/05/26.
   */
  public void expectDaysNear(LocalDate day) {
    near = day;
  }

  private Map<String, LocalDate> likely(Map<String, LocalDate> days) {
    LocalDate expected = near;
    if (expected == null) {
      return days;
    }
    Map<String, LocalDate> likely = new LinkedHashMap<>(days);
    likely
        .values()
        .removeIf(day -> Math.abs(day.getYear() - expected.getYear()) >= YEARS_FROM_SEASON);
    return likely.isEmpty() ? days : likely;
  }

  public String text(Line row, String field) {
    Cell cell = grid.cell(row, field);
    if (cell.kind() == Cell.Kind.ERROR) {
      throw new BadCell(
          field,
          cell.text(),
          "open the workbook in Excel, mend the formula if need be, and save it");
    }
    return cell.text();
  }

  /**
   * A number in the measure's own unit, with a decimal point; empty for a blank cell.
   *
   * @param unit the column's unit, for a cell that does not give its own
   */
  public String number(Line row, String field, Measure measure, String unit) {
    String text = text(row, field);
    Cell.Kind kind = grid.cell(row, field).kind();
    if (text.isEmpty() || (kind == Cell.Kind.SHARE && measure == Measure.SHARE)) {
      return text;
    }
    if (kind == Cell.Kind.NUMBER || kind == Cell.Kind.SHARE || Numeral.isPlain(text)) {
      BigDecimal factor = factor(field, text, measure, unit);
      return factor.compareTo(BigDecimal.ONE) == 0
          ? text
          : plain(new BigDecimal(text).multiply(factor));
    }
    Numeral numeral = Numeral.of(text);
    if (numeral.readings().isEmpty()
        || (measure == Measure.PLAIN && !numeral.unit().matches("|m3|kg|t|h"))) {
      throw new BadCell(field, quote(text) + " is not a number", "write it as 1234.5");
    }
    BigDecimal value =
        decimals.settle(
            row,
            field,
            numeral.readings(),
            grid.isCommaSeparated() && text.contains(".") ? Numeral.POINT : "");
    BigDecimal factor =
        factor(field, text, measure, numeral.unit().isEmpty() ? unit : numeral.unit());
    return factor.compareTo(BigDecimal.ONE) == 0
        ? value.toPlainString()
        : plain(value.multiply(factor));
  }

  private static BigDecimal factor(String field, String text, Measure measure, String unit) {
    BigDecimal factor = measure.factor(unit);
    if (factor == null) {
      throw new BadCell(
          field, quote(text) + " is in a unit that Drave does not know here", measure.advice());
    }
    return factor;
  }

  private static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }

  public Moment moment(Line row, String field) {
    String text = text(row, field);
    DateText written = parse(text);
    if (written.days().isEmpty()) {
      throw new BadCell(field, quote(text) + " is not a day", "write it as 2026-07-31");
    }
    return new Moment(
        dates.settle(row, field, likely(written.days()), ""), written.time(), written.offset());
  }

  /** A cell that holds a time of day, with or without its day. */
  public DateText time(Line row, String field) {
    String text = text(row, field);
    if (text.matches("0[.,]\\d{4,20}")
        || (text.matches("0\\.\\d+") && grid.cell(row, field).kind() == Cell.Kind.NUMBER)) {
      text = CellFormats.date(Double.parseDouble(text.replace(',', '.')), CellFormats.DAY_ZERO);
    }
    DateText written =
        parse(
            text.replaceFirst("^(\\d\\d)(\\d\\d)$", "$1:$2")
                .replaceFirst("^(\\d\\d)(\\d\\d)(\\d\\d)$", "$1:$2:$3"));
    if (written.time() == null && written.days().isEmpty()) {
      throw new BadCell(field, quote(text) + " is not a time", "write it as 14:05");
    }
    return written;
  }

  private DateText parse(String text) {
    if (parsed.size() > 10_000) {
      parsed.clear();
    }
    return parsed.computeIfAbsent(text, DateText::of);
  }
}
