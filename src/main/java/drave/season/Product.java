package drave.season;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A log, or something made from logs.
 *
 * @param lengthCm 0 if not given
 */
public record Product(
    String id,
    Kind kind,
    String unit,
    @Nullable String species,
    double lengthCm,
    @Nullable Double minDiameterCm,
    @Nullable Double maxDiameterCm) {
  /** What a product is. */
  public enum Kind {
    LOG,
    LUMBER,
    BYPRODUCT,
    OTHER;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static Product of(Row row) {
    Kind kind = Kind.valueOf(row.get("kind").toUpperCase(Locale.ROOT));
    return new Product(
        row.get("product"),
        kind,
        row.has("unit") || kind != Kind.LOG ? row.get("unit") : "m3",
        row.textOrNull("species"),
        row.number("length_cm", 0),
        row.numberOrNull("min_diameter_cm"),
        row.numberOrNull("max_diameter_cm"));
  }
}
