package drave.season;

import static drave.season.Column.Type.*;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The settings that a season may have, with their types and defaults. */
@SuppressWarnings("ImmutableEnumChecker") // The list comes from List.of.
public enum Setting {
  ID(TEXT, ""),
  FIRST_DAY(DAY, ""),
  LAST_DAY(DAY, ""),
  NAME(TEXT, ""),
  TIME_ZONE(TEXT, "UTC"),
  CURRENCY(TEXT, "CAD"),
  LOADING(TEXT, "mixed", "mixed", "by_product"),
  MAX_DESTINATIONS_PER_PILE(COUNT, ""),
  HORIZON(TEXT, "7 7 7 7 28 28 56"),
  CLOCK(TEXT, "wall", "wall", "events"),
  GAP(AMOUNT, "0.001"),
  TIME_LIMIT_S(POSITIVE, "120"),
  LEARNING(TEXT, "on", "on", "off"),
  FIRM_DAYS(COUNT, "14"),
  CHANGE_COST(AMOUNT, "0.5"),
  MIN_GAIN(AMOUNT, "0.001"),
  MAX_OPEN_BLOCKS(COUNT, ""),
  WHOLE_LOADS(TEXT, "off", "on", "off"),
  SILENT_DAYS(COUNT, "3");

  private final Column.Type type;
  private final String defaultValue;
  private final List<String> choices;

  Setting(Column.Type type, String defaultValue, String... choices) {
    this.type = type;
    this.defaultValue = defaultValue;
    this.choices = List.of(choices);
  }

  public static Optional<Setting> named(String name) {
    return Arrays.stream(values()).filter(setting -> setting.label().equals(name)).findFirst();
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Column.Type type() {
    return type;
  }

  /** Empty where there is none. */
  public String defaultValue() {
    return defaultValue;
  }

  public List<String> choices() {
    return choices;
  }
}
