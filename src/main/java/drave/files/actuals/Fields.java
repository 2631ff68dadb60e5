package drave.files.actuals;

import drave.files.input.ReadOptions;
import drave.files.sheet.Vocabulary;
import drave.season.InvalidInputException;
import drave.season.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a table of tickets, reports or counts may have. These are also the names that a mapping
 * uses.
 */
final class Fields {
  static final String TICKET = "ticket";
  static final String REPORT = "report";
  static final String COUNT = "count";
  static final String DATE = "date";
  static final String TIME = "time";
  static final String FROM = "from";
  static final String TO = "to";
  static final String SCALE = "scale";
  static final String PILE = "pile";
  static final String PRODUCT = "product";
  static final String LENGTH = "length";
  static final String MODE = "mode";
  static final String VOLUME = "volume";
  static final String QUANTITY = "quantity";
  static final String NET = "net";
  static final String GROSS = "gross";
  static final String TARE = "tare";
  static final String UNIT = "unit";
  static final String STATUS = "status";
  static final String VOID = "void";
  static final String REVISION = "revision";
  static final String MODIFIED = "modified";
  static final String LOADED_AT = "loaded_at";
  static final String EXCEPTION = "exception";
  static final String PATTERN = "pattern";
  static final String AREA = "area";

  static final List<String> NUMBERS = List.of(VOLUME, QUANTITY, NET, GROSS, TARE, AREA, LENGTH);
  static final List<String> DATES = List.of(DATE, TIME, MODIFIED, LOADED_AT);

  private static final Vocabulary USUAL =
      new Vocabulary(
          List.of(
              TICKET, REPORT, COUNT, DATE, TIME, FROM, TO, SCALE, PILE, PRODUCT, LENGTH, MODE,
              VOLUME, QUANTITY, NET, GROSS, TARE, UNIT, STATUS, VOID, REVISION, MODIFIED, LOADED_AT,
              EXCEPTION, PATTERN, AREA),
          "actuals");

  private Fields() {}

  /** The usual headings, overridden by a mapping's. */
  static Vocabulary vocabulary(ReadOptions options) {
    Map<String, String> chosen = new LinkedHashMap<>();
    options.columns().forEach((name, heading) -> chosen.put(named(name), heading));
    return USUAL.choosing(chosen);
  }

  static String named(String name) {
    return USUAL
        .heading(name)
        .map(Vocabulary.Meaning::name)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "the mapping",
                    "no field " + Spelling.quote(name),
                    Spelling.suggest(
                        name,
                        USUAL.names(),
                        "the fields are " + String.join(", ", USUAL.names()))));
  }
}
