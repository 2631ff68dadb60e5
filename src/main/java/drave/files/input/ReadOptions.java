package drave.files.input;

import static drave.season.Spelling.quote;

import drave.season.InvalidInputException;
import drave.season.Spelling;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What a file does not say about itself. The same names serve as flags ({@code --date-order}), as
 * query parameters ({@code date_order}) and as the lines of a saved mapping.
 */
public final class ReadOptions {
  public static final ReadOptions NONE = new ReadOptions(Map.of());

  /**
   * As in {@code column.ticket = Slip}: the heading under which a file has one of Drave's fields.
   */
  private static final String COLUMN = "column.";

  private static final List<String> NAMES =
      List.of(
          "decimal",
          "date_order",
          "encoding",
          "time_zone",
          "weight_unit",
          "length_unit",
          "holds",
          "site",
          "block",
          "scale",
          "cancelled",
          "exported_at",
          "revision");
  private static final Map<String, List<String>> CHOICES =
      Map.of(
          "decimal", List.of("point", "comma"),
          "date_order", List.of("dmy", "mdy", "ymd"),
          "weight_unit", List.of("kg", "t", "lb"),
          "length_unit", List.of("cm", "m", "ft"),
          "holds", List.of("tickets", "harvests", "counts"));

  private final Map<String, String> values;

  private ReadOptions(Map<String, String> values) {
    this.values = Collections.unmodifiableMap(values);
  }

  /**
   * Options by name, such as a request's query parameters.
   *
   * @throws InvalidInputException for an unknown name or an unusable value
   */
  public static ReadOptions of(Map<String, String> parameters) {
    return NONE.with(parameters);
  }

  /** A saved mapping: lines of {@code name = value}, and comments after #. */
  public static ReadOptions load(Path file) {
    var notes = new Notes(file.toString(), problem -> {});
    ReadOptions options = NONE;
    try (Input input = Input.of(file.toString(), file)) {
      int number = 0;
      for (String line : Encodings.text(input, NONE, notes).lines().map(String::strip).toList()) {
        number++;
        if (!line.isEmpty() && !line.startsWith("#")) {
          options = options.withLine(line, number, notes);
        }
      }
    }
    return options;
  }

  private ReadOptions withLine(String line, int number, Notes notes) {
    String[] nameAndValue = line.split("=", 2);
    if (nameAndValue.length < 2) {
      throw notes.refusal(number, quote(line) + " has no '='", "write it as column.ticket = Slip");
    }
    try {
      return with(Map.of(nameAndValue[0], nameAndValue[1]));
    } catch (InvalidInputException e) {
      throw notes.refusal(number, e.problems().get(0).message(), e.problems().get(0).fix());
    }
  }

  /** These options, overridden by those. */
  public ReadOptions with(Map<String, String> parameters) {
    Map<String, String> merged = new TreeMap<>(values);
    parameters.forEach(
        (given, text) -> {
          String name = given.strip().toLowerCase(Locale.ROOT).replace('-', '_');
          String value =
              CHOICES.containsKey(name) ? text.strip().toLowerCase(Locale.ROOT) : text.strip();
          check(name, value);
          merged.put(name, value);
        });
    return new ReadOptions(merged);
  }

  private static void check(String name, String value) {
    if (!NAMES.contains(name) && !name.startsWith(COLUMN)) {
      throw new InvalidInputException(
          "",
          "no option " + quote(name),
          Spelling.suggest(
              name, NAMES, "the options are " + String.join(", ", NAMES) + " and column.FIELD"));
    }
    List<String> choices = CHOICES.getOrDefault(name, List.of());
    if (!choices.isEmpty() && !choices.contains(value)) {
      throw unusable(name, value, "use one of " + String.join(", ", choices));
    }
    var alone = new ReadOptions(Map.of(name, value));
    try {
      switch (name) {
        case "encoding" -> alone.encoding();
        case "time_zone" -> alone.timeZone();
        case "exported_at" -> alone.exportedAt(ZoneOffset.UTC, Instant.EPOCH);
        case "revision" -> alone.revision();
        default -> {}
      }
    } catch (IllegalArgumentException | DateTimeException e) {
      throw unusable(
          name,
          value,
          "give one such as "
              + switch (name) {
                case "encoding" -> "windows-1252";
                case "time_zone" -> "America/Toronto";
                case "revision" -> "2";
                default -> "2026-07-31T18:00, or now";
              });
    }
  }

  private static InvalidInputException unusable(String name, String value, String fix) {
    return new InvalidInputException("", quote(value) + " is not a value for " + name, fix);
  }

  /** Everything that is set, as {@link #of} takes it. */
  public Map<String, String> parameters() {
    return values;
  }

  public Optional<String> get(String name) {
    return Optional.ofNullable(values.get(name)).filter(value -> !value.isEmpty());
  }

  /** Headings by field. An empty heading says that the file does not have the field. */
  public Map<String, String> columns() {
    Map<String, String> columns = new TreeMap<>();
    values.forEach(
        (name, heading) -> {
          if (name.startsWith(COLUMN)) {
            columns.put(name.substring(COLUMN.length()), heading);
          }
        });
    return columns;
  }

  public Optional<Charset> encoding() {
    return get("encoding").map(Charset::forName);
  }

  public Optional<ZoneId> timeZone() {
    return get("time_zone").map(ZoneId::of);
  }

  public Optional<Integer> revision() {
    return get("revision")
        .map(
            text -> {
              if (!text.matches("[1-9]\\d{0,8}")) {
                throw new NumberFormatException(text);
              }
              return Integer.valueOf(text);
            });
  }

  /** When the file was exported; a day alone stands for its end. */
  public Optional<Instant> exportedAt(ZoneId zone, Instant now) {
    return get("exported_at")
        .map(text -> text.equalsIgnoreCase("now") ? now : instant(text.replace(' ', 'T'), zone));
  }

  private static Instant instant(String text, ZoneId zone) {
    if (!text.matches("\\d{4}-.*")) {
      throw new DateTimeException(text);
    }
    if (text.matches(".*T.*[-+Z].*")) {
      return OffsetDateTime.parse(text).toInstant();
    }
    return LocalDateTime.parse(text.contains("T") ? text : text + "T23:59:59")
        .atZone(zone)
        .toInstant();
  }
}
