package drave.season;

import static drave.season.Setting.*;
import static drave.season.Spelling.quote;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads and checks the settings table. */
final class SettingsReader {
  private static final int LONGEST_SEASON_DAYS = 3660;

  private final Map<Setting, Row> rows = new EnumMap<>(Setting.class);
  private final Tables tables;
  private final Problems problems;
  private boolean failed;

  SettingsReader(Tables tables, Problems problems) {
    this.tables = tables;
    this.problems = problems;
  }

  /** The settings, or null after reporting what is wrong with them. */
  @Nullable Settings read() {
    tables.rows(Table.SETTINGS).forEach(this::take);
    for (Setting setting : List.of(ID, FIRST_DAY, LAST_DAY)) {
      if (text(setting).isEmpty()) {
        fail(
            setting,
            "the setting " + setting.label() + " is missing",
            "add a row for it to settings");
      }
    }
    checkId();
    checkDays();
    ZoneId zone = zone();
    List<Integer> horizon = horizon();
    if (failed) {
      return null;
    }
    return new Settings(
        text(ID),
        text(NAME).isEmpty() ? text(ID) : text(NAME),
        new Days(LocalDate.parse(text(FIRST_DAY)), LocalDate.parse(text(LAST_DAY))),
        zone,
        text(CURRENCY),
        Settings.Loading.valueOf(text(LOADING).toUpperCase(Locale.ROOT)),
        count(MAX_DESTINATIONS_PER_PILE),
        horizon,
        Settings.Clock.valueOf(text(CLOCK).toUpperCase(Locale.ROOT)),
        number(GAP),
        number(TIME_LIMIT_S),
        text(LEARNING).equals("on"),
        count(FIRM_DAYS),
        number(CHANGE_COST),
        number(MIN_GAIN),
        count(MAX_OPEN_BLOCKS),
        text(WHOLE_LOADS).equals("on"),
        count(SILENT_DAYS));
  }

  private void take(Row row) {
    String name = row.get("setting");
    Setting setting = Setting.named(name).orElse(null);
    if (setting == null) {
      if (!name.isEmpty()) {
        List<String> known = Arrays.stream(Setting.values()).map(Setting::label).toList();
        problems.error(
            Table.SETTINGS,
            row,
            "setting",
            "no setting " + quote(name),
            Spelling.suggest(name, known, "the settings are " + String.join(", ", known)));
      }
    } else if (row.has("value")) {
      rows.put(setting, row);
      Cells.Fault fault = Cells.faultIn(row.get("value"), setting.type(), setting.choices());
      if (fault != null) {
        fail(setting, name + ": " + fault.message(), fault.fix());
      }
    }
  }

  /** The id is a path segment in routes and the first half of keys such as season/site. */
  private void checkId() {
    String id = text(ID);
    if (id.equals(".")
        || id.equals("..")
        || id.chars().anyMatch(c -> c == '/' || c == '\\' || Character.isISOControl(c))) {
      fail(
          ID,
          quote(id) + " cannot be a season's id",
          "use letters, digits and dashes, and put the rest in name");
    }
  }

  private void checkDays() {
    LocalDate first = Cells.day(text(FIRST_DAY));
    LocalDate last = Cells.day(text(LAST_DAY));
    if (first == null || last == null) {
      return;
    }
    if (last.isBefore(first)) {
      fail(
          LAST_DAY,
          "last_day " + last + " is before first_day " + first,
          "swap them, or check the year");
    } else if (new Days(first, last).length() > LONGEST_SEASON_DAYS) {
      fail(
          LAST_DAY, "the season is longer than " + LONGEST_SEASON_DAYS + " days", "check the year");
    }
  }

  private ZoneId zone() {
    try {
      return ZoneId.of(text(TIME_ZONE));
    } catch (DateTimeException e) {
      fail(
          TIME_ZONE,
          "no time zone " + quote(text(TIME_ZONE)),
          Spelling.suggest(
              text(TIME_ZONE),
              new TreeSet<>(ZoneId.getAvailableZoneIds()),
              "use a name such as America/Toronto"));
      return ZoneOffset.UTC;
    }
  }

  private List<Integer> horizon() {
    List<String> lengths = List.of(text(HORIZON).strip().split("\\s+", -1));
    if (!lengths.stream().allMatch(length -> length.matches("[1-9][0-9]{0,4}"))) {
      fail(
          HORIZON,
          quote(text(HORIZON)) + " is not a list of step lengths",
          "give whole days with spaces between, such as 7 7 28");
      return List.of();
    }
    return lengths.stream().map(Integer::valueOf).toList();
  }

  private String text(Setting setting) {
    Row row = rows.get(setting);
    return row == null ? setting.defaultValue() : row.get("value");
  }

  private double number(Setting setting) {
    return Double.parseDouble(text(setting));
  }

  private int count(Setting setting) {
    return text(setting).isEmpty() ? Settings.NO_LIMIT : (int) number(setting);
  }

  private void fail(Setting setting, String message, String fix) {
    failed = true;
    problems.error(Table.SETTINGS, rows.getOrDefault(setting, Row.of("")), "value", message, fix);
  }
}
