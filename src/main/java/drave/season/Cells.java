package drave.season;

import static drave.season.Spelling.quote;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whether one cell's text is a value of its type. */
final class Cells {
  /** Beyond this, a solver's arithmetic loses the cents and the cubic metres. */
  private static final double LARGEST = 1e12;

  private static final int LARGEST_COUNT = 1_000_000;

  /** What is wrong with a cell. */
  record Fault(String message, String fix) {}

  private Cells() {}

  static @Nullable Fault faultIn(String text, Column.Type type, List<String> choices) {
    if (!choices.isEmpty() && !choices.contains(text)) {
      return new Fault(quote(text) + " is not allowed here", Spelling.suggest(text, choices, ""));
    }
    if (type == Column.Type.DAY) {
      return day(text) == null
          ? new Fault(quote(text) + " is not a day", "write it as 2026-07-31")
          : null;
    }
    return type.numeric() ? faultInNumber(text, type) : null;
  }

  private static @Nullable Fault faultInNumber(String text, Column.Type type) {
    Double value = number(text);
    if (value == null) {
      return new Fault(quote(text) + " is not a number", "write it as 1234.5");
    }
    if (Math.abs(value) > (type == Column.Type.COUNT ? LARGEST_COUNT : LARGEST)) {
      return new Fault(
          quote(text) + " is too large", "check its unit, or leave the cell blank for no limit");
    }
    if (value < 0 && type != Column.Type.NUMBER) {
      return new Fault(text + " is negative", "remove the minus sign");
    }
    if (value == 0 && type == Column.Type.POSITIVE) {
      return new Fault("it is zero", "give a number above zero");
    }
    if (type == Column.Type.COUNT && value != Math.rint(value)) {
      return new Fault(text + " is not a whole number", "round it");
    }
    return null;
  }

  static @Nullable Double number(String text) {
    // Double.valueOf alone would take "NaN", "0x1p3" and "12d".
    for (int i = 0; i < text.length(); i++) {
      if ("0123456789.-+eE".indexOf(text.charAt(i)) < 0) {
        return null;
      }
    }
    try {
      return text.isEmpty() ? null : Double.valueOf(text);
    } catch (NumberFormatException e) {
      return null;
    }
  }

  static @Nullable LocalDate day(String text) {
    try {
      return text.length() == "2026-07-31".length() ? LocalDate.parse(text) : null;
    } catch (DateTimeException e) {
      return null;
    }
  }
}
