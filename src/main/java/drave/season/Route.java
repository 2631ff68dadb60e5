package drave.season;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A way from a block or site to a site by one mode, open on the days that its rates cover. */
public record Route(String from, String to, Mode mode, List<Rate> rates) {
  /**
   * One row of the routes table.
   *
   * @param product null for any
   * @param costPerUnit with the fuel surcharge
   */
  public record Rate(
      @Nullable String product,
      Days days,
      double costPerUnit,
      double hoursPerUnit,
      int transitDays,
      double distanceKm)
      implements Dated {}

  static Route of(List<Row> rows, Mode mode, Days season) {
    List<Rate> rates =
        rows.stream()
            .map(
                row ->
                    new Rate(
                        row.textOrNull("product"),
                        row.days(season),
                        row.number("cost", 0) * (1 + mode.fuelSurcharge()),
                        row.number("cycle_hours", 0) / mode.payload(),
                        (int) row.number("transit_days", 0),
                        row.number("distance_km", 0)))
            .toList();
    return new Route(rows.get(0).get("from"), rows.get(0).get("to"), mode, rates);
  }

  /** The rate for a product that leaves on this day, or null if the route is closed to it. */
  public @Nullable Rate rateOn(String product, LocalDate day) {
    Rate named = Dated.inForce(rates, day, rate -> product.equals(rate.product()));
    return named != null ? named : Dated.inForce(rates, day, rate -> rate.product() == null);
  }
}
