package drave.files.sheet;

import drave.files.input.XmlCursor;
import drave.season.Spelling;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A workbook's number formats, which alone tell a date or an id such as 007 from a quantity. */
final class CellFormats {
  static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
  static final int SECONDS_A_DAY = 86_400;

  /** Excel's own precision; the digits after it are noise from binary fractions. */
  private static final MathContext SHOWN = new MathContext(15);

  private static final int LAST_DAY = 2_958_465;
  private static final int MOST_STYLES = 1 << 17;

  /** What a format makes of a number; {@code digits} is the width that it pads to with zeros. */
  private record Format(Cell.Kind kind, int digits) {}

  private static final Format PLAIN = new Format(Cell.Kind.NUMBER, 0);

  private final List<Format> styles = new ArrayList<>();
  private LocalDate dayZero = DAY_ZERO;

  void countDaysFrom1904() {
    dayZero = LocalDate.of(1904, 1, 1);
  }

  void read(XmlCursor xml) {
    Map<String, Format> custom = new HashMap<>();
    while (xml.nextChild(1)) {
      String list = xml.name();
      while (xml.nextChild(2) && styles.size() + custom.size() < MOST_STYLES) {
        String id = xml.attribute("numFmtId");
        if (list.equals("numFmts")) {
          custom.put(id, custom(xml.attribute("formatCode")));
        } else if (list.equals("cellXfs")) {
          styles.add(custom.getOrDefault(id, builtIn(id)));
        }
      }
    }
  }

  private static Format builtIn(String id) {
    if (id.matches("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]")) {
      return new Format(Cell.Kind.DATE, 0);
    }
    return id.matches("9|10") ? new Format(Cell.Kind.SHARE, 0) : PLAIN;
  }

  private static Format custom(String code) {
    String bare =
        code.length() > 255 ? "" : code.replaceAll("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].", "");
    if (bare.matches("0{2,30}")) {
      return new Format(Cell.Kind.NUMBER, bare.length());
    }
    if (bare.contains("%")) {
      return new Format(Cell.Kind.SHARE, 0);
    }
    return bare.matches("(?i)[^#?]*[ymdh][^#?]*") && !bare.matches("(?i)standard|[^ymdh]*0.*")
        ? new Format(Cell.Kind.DATE, 0)
        : PLAIN;
  }

  Cell cell(String stored, int style) {
    double value;
    try {
      value = Double.parseDouble(stored);
    } catch (NumberFormatException e) {
      value = Double.NaN;
    }
    if (!Double.isFinite(value)) {
      return new Cell(
          Cell.Kind.ERROR, Spelling.quote(stored) + " is stored as a number and is not one");
    }
    Format format = style < styles.size() ? styles.get(style) : PLAIN;
    if (format.kind() == Cell.Kind.DATE && value >= 0 && value < LAST_DAY) {
      return new Cell(Cell.Kind.DATE, date(value, dayZero));
    }
    String text = BigDecimal.valueOf(value).round(SHOWN).stripTrailingZeros().toPlainString();
    if (text.length() < format.digits() && text.matches("\\d+")) {
      text = "0".repeat(format.digits() - text.length()) + text;
    }
    return new Cell(format.kind() == Cell.Kind.SHARE ? Cell.Kind.SHARE : Cell.Kind.NUMBER, text);
  }

  /** A count of days, to the second, as an ISO time, day, or both. */
  static String date(double days, LocalDate dayZero) {
    LocalDateTime moment = dayZero.atStartOfDay().plusSeconds(Math.round(days * SECONDS_A_DAY));
    if (days < 1) {
      return moment.toLocalTime().toString();
    }
    return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? moment.toLocalDate().toString()
        : moment.toString();
  }
}
