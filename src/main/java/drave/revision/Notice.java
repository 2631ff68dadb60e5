package drave.revision;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import drave.wording.Language;
import drave.wording.Wording;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/**
 * Something to tell a planner, as a code and values, so that it can be said in either language.
 *
 * @param values each a String (days as ISO dates) or a Double
 */
public record Notice(Code code, Map<String, Object> values) {
  private static final int LONGEST_TEXT = 500;

  /** What a notice is about. Its name in lower case is public, and is the key of its wording. */
  public enum Code {
    // Why a revision was published.
    FIRST_PLAN,
    FORCED,
    HORIZON_ROLLED,
    AMENDED,
    BLOCK_STILL_PLANNED,
    PILE_RULE_BROKEN,
    CANNOT_BE_FOLLOWED,
    OPENING_MOVED,
    WORTH_CHANGING,

    // What had come in.
    TICKETS,
    HARVEST_REPORTS,
    BLOCKS_FINISHED,
    COUNTS,
    MILL_REPORTS,
    VOIDS,
    AMENDMENT,
    AMENDMENT_NOTED,
    MORE_AMENDMENTS,
    NOTE,

    // What it changes and gains.
    FIRM_UNCHANGED,
    FIRM_CHANGED,
    MILL_CHANGED,
    GAIN,

    // Warnings, the gravest first.
    PIN_IMPOSSIBLE,
    GUARANTEE_MISSED,
    MILL_RUNS_OUT,
    YARD_OVERFLOWS,
    SCALE_SILENT,
    LIMIT_PASSED,
    TOTAL_SHORT,
    PACE_SHORT,
    RESERVE_SHORT,
    STOCK_OVER,

    // What a binding limit is worth.
    WORTH_MORE,
    WORTH_LESS,
    WORTH_EASING,

    // The rules that a manual plan breaks.
    TOO_MANY_DESTINATIONS,
    MAXIMUM_EXCEEDED,
    NO_ROUTE,
    NOT_ACCEPTED,
    MORE_THAN_THERE_IS,
    NOT_DELIVERED,

    // How to read a comparison or a study.
    DIFFERENT_DAYS,
    USUAL_METHOD,
    TOTAL_OF_SEASON,
    TOTAL_OF_MANUAL,
    TOTAL_OF_REFERENCE,
    TOTAL_SCALED;

    @JsonValue
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Notice {
    Map<String, Object> plain = new LinkedHashMap<>();
    values.forEach(
        (name, value) ->
            plain.put(
                name,
                value instanceof Number number
                    ? (Object) number.doubleValue()
                    : shortened(value.toString())));
    values = Collections.unmodifiableMap(plain);
  }

  public static Notice of(Code code) {
    return new Notice(code, Map.of());
  }

  /** A person's own words, such as why they forced a replan. */
  public static Notice note(String text) {
    return of(Code.NOTE).with("note", text);
  }

  public Notice with(String name, Object value) {
    Map<String, Object> more = new LinkedHashMap<>(values);
    more.put(name, value);
    return new Notice(code, more);
  }

  public String text(Language language) {
    return Wording.in(language).say(code.label(), values);
  }

  private static String shortened(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST_TEXT
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT - 1)) + "…";
  }

  /** By language tag: what a document shows beside the code and the values. */
  @JsonProperty(value = "text", access = JsonProperty.Access.READ_ONLY)
  public Map<String, String> texts() {
    Map<String, String> texts = new LinkedHashMap<>();
    for (Language language : Language.values()) {
      texts.put(language.tag(), text(language));
    }
    return texts;
  }
}
