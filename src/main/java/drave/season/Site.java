package drave.season;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A mill, yard or customer. */
public record Site(
    String id, Kind kind, String name, double holdingCost, Place.@Nullable Position position)
    implements Place {
  /** What a site is. */
  public enum Kind {
    MILL,
    YARD,
    CUSTOMER;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static Site of(Row row) {
    return new Site(
        row.get("site"),
        Kind.valueOf(row.get("kind").toUpperCase(Locale.ROOT)),
        row.get(row.has("name") ? "name" : "site"),
        row.number("holding_cost", 0),
        Place.Position.of(row));
  }
}
