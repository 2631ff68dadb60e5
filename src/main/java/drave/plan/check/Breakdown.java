package drave.plan.check;

/**
 * Where a plan's value comes from. Costs are positive.
 *
 * @param otherSales of logs, and of products of no particular kind
 * @param cutting harvest cost plus stumpage
 */
public record Breakdown(
    double lumberSales,
    double byproductSales,
    double otherSales,
    double cutting,
    double hauling,
    double processing,
    double holding,
    double penalty,
    double harvestedM3) {
  public double sales() {
    return lumberSales + byproductSales + otherSales;
  }

  public double net() {
    return sales() - cutting - hauling - processing - holding;
  }

  /** Net value less penalties; the cost of change is no part of a plan's worth. */
  public double worth() {
    return net() - penalty;
  }

  /** Net value per m³ cut, or 0 where nothing is cut. */
  public double netPerM3() {
    return harvestedM3 > 0 ? net() / harvestedM3 : 0;
  }
}
