package drave.season;

import java.util.List;

/**
 * A column of a season's table.
 *
 * @param choices the only values allowed, or empty for any value of the type
 */
public record Column(String name, Type type, boolean key, boolean required, List<String> choices) {
  /** What a cell holds. In a {@link Row}, numbers have a decimal point and days are ISO dates. */
  public enum Type {
    TEXT,
    /** Any number: a negative cost is a subsidy, a negative price a disposal fee. */
    NUMBER,
    /** Zero or more. */
    AMOUNT,
    /** More than zero. */
    POSITIVE,
    /** A whole number, zero or more. */
    COUNT,
    DAY;

    public boolean numeric() {
      return this != TEXT && this != DAY;
    }
  }

  static Column optional(String name, Type type) {
    return new Column(name, type, false, false, List.of());
  }

  static Column required(String name, Type type) {
    return new Column(name, type, false, true, List.of());
  }

  static Column text(String name) {
    return optional(name, Type.TEXT);
  }

  static Column id(String name) {
    return required(name, Type.TEXT).asKey();
  }

  Column asKey() {
    return new Column(name, type, true, required, choices);
  }

  Column oneOf(String... values) {
    return new Column(name, type, key, required, List.of(values));
  }
}
