package drave.json;

import java.time.OffsetDateTime;
import java.time.ZoneOffset;

/** Reads a date and time with its offset. */
final class Times {
  /** What nearly every time begins with; 0 stands for any digit. */
  private static final String TO_SECONDS = "0000-00-00T00:00:00";

  private Times() {}

  /**
   * The JDK's parser took a tenth of a replay, so it is left the fractions and the rarer forms.
   *
   * @throws java.time.DateTimeException if it is not ISO 8601, with a T or a space
   */
  static OffsetDateTime parse(String written) {
    String text = written.replace(' ', 'T');
    if (!fits(text, TO_SECONDS + "Z")
        && !fits(text, TO_SECONDS + "-00:00")
        && !fits(text, TO_SECONDS + "+00:00")) {
      return OffsetDateTime.parse(text);
    }
    return OffsetDateTime.of(
        Integer.parseInt(text, 0, 4, 10),
        twoDigits(text, 5),
        twoDigits(text, 8),
        twoDigits(text, 11),
        twoDigits(text, 14),
        twoDigits(text, 17),
        0,
        ZoneOffset.of(text.substring(TO_SECONDS.length())));
  }

  private static boolean fits(String text, String shape) {
    boolean fits = text.length() == shape.length();
    for (int i = 0; fits && i < shape.length(); i++) {
      char found = text.charAt(i);
      fits = shape.charAt(i) == (found >= '0' && found <= '9' ? '0' : found);
    }
    return fits;
  }

  private static int twoDigits(String text, int at) {
    return Integer.parseInt(text, at, at + 2, 10);
  }
}
