package drave.season;

import org.jspecify.annotations.Nullable;

/** Where stock can lie. Blocks and sites share one namespace. */
public sealed interface Place permits Block, Site {
  /** Decimal degrees. */
  record Position(double latitude, double longitude) {
    static @Nullable Position of(Row row) {
      return row.has("latitude") && row.has("longitude")
          ? new Position(row.number("latitude", 0), row.number("longitude", 0))
          : null;
    }
  }

  String id();

  /** Per unit and day. */
  double holdingCost();

  @Nullable Position position();
}
