package drave.season;

/** A kind of truck, train or barge. The payload is in the unit of what it carries. */
public record Mode(String id, double payload, double fuelSurcharge) {
  static Mode of(Row row) {
    return new Mode(row.get("mode"), row.number("payload", 1), row.number("fuel_surcharge", 0));
  }
}
