package drave.season;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a product can be sold, on the days that a price covers. */
public record Market(String site, String product, List<Price> prices) {
  /** One row of the markets table. */
  public record Price(Days days, double perUnit) implements Dated {}

  static Market of(List<Row> rows, Days season) {
    return new Market(
        rows.get(0).get("site"),
        rows.get(0).get("product"),
        rows.stream().map(row -> new Price(row.days(season), row.number("price", 0))).toList());
  }

  /** The price on this day, or null if the market is closed. */
  public @Nullable Price priceOn(LocalDate day) {
    return Dated.inForce(prices, day, price -> true);
  }
}
