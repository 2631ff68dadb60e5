package drave.files.sheet;

import static java.util.Objects.requireNonNullElse;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A day, a time or both, as someone wrote them.
 *
 * @param days the day under each order of its parts ("dmy", "mdy", "ymd") that makes one; empty if
 *     there is no day
 */
public record DateText(
    Map<String, LocalDate> days, @Nullable LocalTime time, @Nullable ZoneOffset offset) {
  private static final int LONGEST = 60;
  private static final List<String> ORDERS = List.of("dmy", "mdy", "ymd");
  private static final DateText NONE = new DateText(Map.of(), null, null);
  private static final Pattern TIME =
      Pattern.compile(
          "(?:^|(?<=\\d)t|[ ,]+(?:a |at )?)(\\d{1,2})(?: ?[:h] ?(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)?| ?h) ?(?:([ap])\\.? ?m\\.?)? ?(z|utc|gmt|[-+]\\d\\d(?::?\\d\\d)?|[aecmp][sd]t|h[na][aecrp])?$");
  private static final Pattern WEEKDAY =
      Pattern.compile(
          "^(?:(?:mon|tue|wed|thu|fri|sat|sun|lun|mer|jeu|ven|sam|dim)[a-z]*|mardi|mar(?=\\.? \\d+ [a-z]))\\.?,? ");
  private static final Pattern PARTS =
      Pattern.compile(
          "(\\d{1,4}|[a-z]{3,9})(?:er|st|nd|rd|th)?([-/., ]+)(\\d{1,2}|[a-z]{3,9})(?:st|nd|rd|th)?[-/., ]+(\\d{1,4})");
  private static final List<String> MONTHS =
      List.of(
          "january janvier",
          "february fevrier",
          "march mars",
          "april avril",
          "may mai",
          "june juin",
          "july juillet",
          "august aout",
          "september septembre",
          "october octobre",
          "november novembre",
          "december decembre");

  public static DateText of(String written) {
    if (written.length() > LONGEST) {
      return NONE;
    }
    String text =
        Normalizer.normalize(written, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT);
    if (text.matches("[3-6]\\d{4}([.,]\\d+)?")) {
      // A date that lost its format in Excel shows as its count of days.
      return of(CellFormats.date(Double.parseDouble(text.replace(',', '.')), CellFormats.DAY_ZERO));
    }
    Matcher clock = TIME.matcher(text);
    if (!clock.find()) {
      return new DateText(days(text), null, null);
    }
    try {
      Map<String, LocalDate> days = days(text.substring(0, clock.start()));
      return days.isEmpty() && clock.start() > 0
          ? NONE
          : new DateText(days, time(clock), offset(clock.group(6)));
    } catch (DateTimeException e) {
      return NONE;
    }
  }

  private static LocalTime time(Matcher clock) {
    int hour = Integer.parseInt(clock.group(1));
    if (clock.group(5) != null && hour <= 12) {
      hour = hour % 12 + (clock.group(5).equals("p") ? 12 : 0);
    }
    String nanos = (requireNonNullElse(clock.group(4), "") + "000000000").substring(0, 9);
    return LocalTime.of(
        hour,
        Integer.parseInt(requireNonNullElse(clock.group(2), "0")),
        Integer.parseInt(requireNonNullElse(clock.group(3), "0")),
        Integer.parseInt(nanos));
  }

  /** An offset, or a Canadian zone's abbreviation in English (EDT) or French (HAE). */
  private static @Nullable ZoneOffset offset(@Nullable String text) {
    if (text == null) {
      return null;
    }
    if (text.matches("z|utc|gmt")) {
      return ZoneOffset.UTC;
    }
    if (!Character.isLetter(text.charAt(0))) {
      return ZoneOffset.of(text);
    }
    int zonesWestOfAtlantic =
        text.startsWith("h") ? "aecrp".indexOf(text.charAt(2)) : "aecmp".indexOf(text.charAt(0));
    boolean summer = text.charAt(1) == 'd' || text.charAt(1) == 'a';
    return ZoneOffset.ofHours((summer ? -3 : -4) - zonesWestOfAtlantic);
  }

  private static Map<String, LocalDate> days(String text) {
    Matcher parts =
        PARTS.matcher(
            WEEKDAY
                .matcher(text.replaceFirst("^(20\\d\\d)(\\d\\d)(\\d\\d)$", "$1-$2-$3"))
                .replaceFirst(""));
    if (!parts.matches()) {
      return Map.of();
    }
    String first = parts.group(1);
    String second = parts.group(3);
    String third = parts.group(4);
    if (first.matches("\\d{4}")) {
      return inAnyOrder(day(first, second, third));
    }
    if (Character.isLetter(first.charAt(0))) {
      return inAnyOrder(day(third, first, second));
    }
    if (Character.isLetter(second.charAt(0))) {
      return inAnyOrder(day(third, second, first));
    }
    Map<String, LocalDate> days = new LinkedHashMap<>();
    day(third, second, first).ifPresent(day -> days.put("dmy", day));
    day(third, first, second).ifPresent(day -> days.put("mdy", day));
    day(first, second, third).ifPresent(day -> days.put("ymd", day));
    return days;
  }

  private static Map<String, LocalDate> inAnyOrder(Optional<LocalDate> day) {
    return day.map(
            found -> ORDERS.stream().collect(Collectors.toMap(order -> order, order -> found)))
        .orElse(Map.of());
  }

  private static Optional<LocalDate> day(String year, String month, String day) {
    if (!year.matches("\\d\\d|[12]\\d{3}") || !day.matches("\\d\\d?")) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          LocalDate.of(
              Integer.parseInt(year) + (year.length() == 2 ? 2000 : 0),
              month(month),
              Integer.parseInt(day)));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  /** From 1, or 0 for a word that starts no month's name or two of them. */
  private static int month(String text) {
    if (Character.isDigit(text.charAt(0))) {
      return Integer.parseInt(text);
    }
    List<String> named =
        MONTHS.stream()
            .filter(names -> names.startsWith(text) || names.contains(" " + text))
            .toList();
    return named.size() == 1 ? MONTHS.indexOf(named.get(0)) + 1 : 0;
  }
}
