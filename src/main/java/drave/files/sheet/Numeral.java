package drave.files.sheet;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as someone wrote it.
 *
 * @param readings its value if the decimal mark is a "point" and if it is a "comma", where it has
 *     one
 * @param unit what follows it, as a {@link Words#key}; or empty
 */
record Numeral(Map<String, BigDecimal> readings, String unit) {
  static final String POINT = "point";
  static final String COMMA = "comma";

  private static final int LONGEST = 60;
  private static final Numeral NONE = new Numeral(Map.of(), "");
  private static final Pattern MONEY =
      Pattern.compile(
          "(?i)(?<![a-z])(?:(?:CAD?|USD?|C)? ?\\$(?: ?(?:CAD?|USD?))?|CAD|USD|EUR|[€£])(?: ?/.*)?");
  private static final Pattern PARTS =
      Pattern.compile(
          "([-+]?) *([\\d.,](?:[\\d.,' ]*[\\d.,])?)([eE][-+]?\\d{1,3})?(-?) *([%\\p{L}].*)?");
  private static final Pattern WITH_POINT =
      Pattern.compile("(\\d*|[1-9]\\d{0,2}([,' ])\\d{3}(\\2\\d{3})*)(\\.\\d*)?");
  private static final Pattern WITH_COMMA =
      Pattern.compile("(\\d*|[1-9]\\d{0,2}([.' ])\\d{3}(\\2\\d{3})*)(,\\d+)?");

  static Numeral of(String text) {
    if (text.length() > LONGEST) {
      return NONE;
    }
    String bare =
        MONEY
            .matcher(text.replace('\u2212', '-').replace('\u2013', '-').replace('\u2019', '\''))
            .replaceFirst("")
            .strip();
    if (bare.startsWith("(") && bare.endsWith(")")) {
      bare = "-" + bare.substring(1, bare.length() - 1).strip();
    }
    Matcher parts = PARTS.matcher(bare);
    if (!parts.matches()
        || parts.group(2).chars().noneMatch(Character::isDigit)
        || parts.group(1).length() + parts.group(4).length() > 1) {
      return NONE;
    }
    String sign = parts.group(1) + parts.group(4);
    String digits = parts.group(2);
    String exponent = requireNonNullElse(parts.group(3), "");
    Map<String, BigDecimal> readings = new LinkedHashMap<>();
    if (WITH_POINT.matcher(digits).matches()) {
      readings.put(POINT, new BigDecimal(sign + digits.replaceAll("[,' ]", "") + exponent));
    }
    if (WITH_COMMA.matcher(digits).matches()) {
      readings.put(
          COMMA,
          new BigDecimal(sign + digits.replaceAll("[.' ]", "").replace(',', '.') + exponent));
    }
    return new Numeral(readings, parts.group(5) == null ? "" : Words.key(parts.group(5)));
  }

  /** Whether the text is digits with at most a decimal point that cannot be a thousands mark. */
  static boolean isPlain(String text) {
    int point = text.indexOf('.');
    for (int i = 0; i < text.length(); i++) {
      if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
        return false;
      }
    }
    boolean couldBeThousands =
        point >= 1 && point <= 3 && text.length() == point + 4 && text.charAt(0) != '0';
    return !text.isEmpty() && text.length() <= LONGEST && !text.equals(".") && !couldBeThousands;
  }
}
