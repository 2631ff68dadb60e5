package drave.json;

import static drave.season.Spelling.quote;

import com.fasterxml.jackson.databind.JsonNode;
import drave.event.InvalidEventException;
import drave.season.Spelling;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The fields of an event or of its data, each read as its type or refused with the reason. */
final class EventFields {
  /** Far above any real load, report or count, and far below what the ledger's sums can hold. */
  private static final double LARGEST = 1e9;

  private static final int LONGEST_TEXT = 1000;
  private static final int MOST_AMOUNTS = 5000;
  private static final int LAST_YEAR = 9999;

  private final JsonNode json;
  private final String prefix;
  private final String source;
  private final String id;

  EventFields(JsonNode event) {
    this(event, "", label(event.path("source")), label(event.path("id")));
  }

  private EventFields(JsonNode json, String prefix, String source, String id) {
    this.json = json;
    this.prefix = prefix;
    this.source = source;
    this.id = id;
  }

  private static String label(JsonNode value) {
    String text = value.isTextual() || value.isNumber() ? value.asText() : "";
    return text.substring(0, Math.min(text.length(), LONGEST_TEXT));
  }

  /** The fields of this event's data. */
  EventFields data(JsonNode data) {
    if (!data.isObject()) {
      throw invalid("data is " + shown(data) + "; it must be a JSON object");
    }
    return new EventFields(data, "data.", source, id);
  }

  /** The fields of an object among these. */
  EventFields within(String field) {
    return new EventFields(get(field), prefix + field + ".", source, id);
  }

  InvalidEventException invalid(String reason) {
    return new InvalidEventException(source, id, reason);
  }

  /** A null counts as absent. */
  boolean has(String field) {
    return json.hasNonNull(field);
  }

  JsonNode get(String field) {
    return json.path(field);
  }

  List<String> names() {
    return json.properties().stream().map(Map.Entry::getKey).toList();
  }

  /** Says that none of these fields is there, and points at one that may be a misspelling. */
  InvalidEventException missing(String... fields) {
    String what =
        Arrays.stream(fields).map(field -> prefix + field).collect(Collectors.joining(" or "));
    List<String> others = names().stream().filter(name -> !List.of(fields).contains(name)).toList();
    String hint =
        Arrays.stream(fields)
            .filter(field -> field.length() > 2)
            .flatMap(field -> Spelling.nearest(field, others).stream())
            .findFirst()
            .map(near -> "; is " + quote(near) + " a misspelling?")
            .orElse("");
    return invalid(what + " is missing" + hint);
  }

  /** Text, or a number as its text: ticket 12 is ticket "12". */
  @Nullable String textOrNull(String field) {
    if (!has(field)) {
      return null;
    }
    JsonNode value = get(field);
    if (!value.isTextual() && !value.isNumber()) {
      throw wrong(prefix + field, value, "text");
    }
    String text = value.asText();
    if (text.length() > LONGEST_TEXT) {
      throw invalid(prefix + field + " is longer than " + LONGEST_TEXT + " characters");
    }
    return text.isBlank() ? null : text;
  }

  String text(String field) {
    String text = textOrNull(field);
    if (text == null) {
      throw has(field) ? invalid(prefix + field + " is blank") : missing(field);
    }
    return text;
  }

  /** Text that many events share, such as a block's name, kept once in memory. */
  String name(String field) {
    return text(field).intern();
  }

  @Nullable String nameOrNull(String field) {
    String text = textOrNull(field);
    return text == null ? null : text.intern();
  }

  boolean flag(String field) {
    if (has(field) && !get(field).isBoolean()) {
      throw wrong(prefix + field, get(field), "true or false, without quotes");
    }
    return get(field).booleanValue();
  }

  int wholeNumber(String field, int ifAbsent) {
    double value = has(field) ? amount(field) : ifAbsent;
    if (value != Math.rint(value)) {
      throw wrong(prefix + field, get(field), "a whole number");
    }
    return (int) value;
  }

  double amount(String field) {
    if (!has(field)) {
      throw missing(field);
    }
    return amount(field, null, get(field));
  }

  private double amount(String field, @Nullable String entry, JsonNode value) {
    double amount = value.doubleValue();
    if (value.isNumber() && amount >= 0 && amount <= LARGEST) {
      return Math.abs(amount); // -0.0 is 0.
    }
    String place = prefix + field + (entry == null ? "" : " of " + quote(entry));
    if (!value.isNumber()) {
      throw wrong(place, value, "a number, without quotes");
    }
    throw invalid(
        amount < 0
            ? place
                + " is negative ("
                + shown(value)
                + "); to undo an event, void it or send a higher revision"
            : place + " is too large (" + shown(value) + "); check its unit");
  }

  @Nullable Double amountOrNull(String field) {
    return has(field) ? amount(field) : null;
  }

  /** An object of quantities by name; empty if absent. */
  Map<String, Double> amounts(String field) {
    if (has(field) && !get(field).isObject()) {
      throw wrong(prefix + field, get(field), "an object such as {\"spruce\": 41.5}");
    }
    if (get(field).size() > MOST_AMOUNTS) {
      throw invalid(prefix + field + " has more than " + MOST_AMOUNTS + " entries");
    }
    Map<String, Double> amounts = new HashMap<>();
    for (Map.Entry<String, JsonNode> entry : get(field).properties()) {
      amounts.put(entry.getKey(), amount(field, entry.getKey(), entry.getValue()));
    }
    return amounts;
  }

  /** An RFC 3339 time. Without its offset, it could fall on either of two days. */
  Instant time(String field) {
    String text = text(field);
    try {
      var time = Times.parse(text);
      if (time.getYear() < 1 || time.getYear() > LAST_YEAR) {
        throw invalid(prefix + field + " " + quote(text) + " is not in a four-digit year");
      }
      return time.toInstant();
    } catch (DateTimeException e) {
      throw wrong(
          prefix + field,
          get(field),
          "a date and time with its offset, such as 2026-07-31T14:05:00-04:00");
    }
  }

  private InvalidEventException wrong(String place, JsonNode value, String expected) {
    return invalid(place + " is " + shown(value) + "; it must be " + expected);
  }

  private static String shown(JsonNode value) {
    if (value.isContainerNode()) {
      return value.isArray() ? "a list" : "an object";
    }
    if (value.isMissingNode()) {
      return "missing";
    }
    return value.isNumber() && value.asText().length() < 30
        ? value.asText()
        : quote(value.asText());
  }
}
