package drave.simulation;

/**
 * How a simulated season departs from its tables.
 *
 * @param shortfall the share of the forecast volume that is not there, on average; negative for a
 *     richer forest
 * @param scatter 1 for the usual differences between species, sectors and blocks, 0 for none
 * @param incidents whether mills break down and roads close
 * @param newBlocks how many blocks are added along the way
 */
public record Conditions(double shortfall, double scatter, boolean incidents, int newBlocks) {
  /** About 22% less wood than forecast, fir most of all, with breakdowns and closures. */
  public static final Conditions TYPICAL = new Conditions(0.22, 1, true, 0);

  /** The forecast is right; breakdowns and closures still happen. */
  public static final Conditions EXACT_FORECAST = new Conditions(0, 0, true, 0);

  public Conditions withNewBlocks(int count) {
    return new Conditions(shortfall, scatter, incidents, count);
  }

  public Conditions withoutIncidents() {
    return new Conditions(shortfall, scatter, false, newBlocks);
  }
}
