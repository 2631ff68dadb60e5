package drave.planner.model;

import drave.season.Block;
import java.util.List;
import java.util.Map;

/** A block as it stands today: the ways to cut the rest of it, and the lots at its roadside. */
public record Stand(Block block, List<Cut> cuts, List<Lot> lots) {
  /**
   * The rest of the block under one pattern.
   *
   * @param shares how much of a m³ cut goes to each of the lots
   * @param columns m³ cut in each step, or {@link Model#NONE} outside the block's days
   */
  @SuppressWarnings("ArrayRecordComponent") // Read in the innermost loops, and never compared.
  public record Cut(
      String pattern,
      Map<String, Double> volumesM3,
      double totalM3,
      List<Lot> lots,
      double[] shares,
      int[] columns) {}

  /** The most that can ever be hauled of a lot. */
  public double mostM3(Lot lot) {
    double most = 0;
    for (Cut cut : cuts) {
      int i = cut.lots.indexOf(lot);
      most = i < 0 ? most : Math.max(most, cut.shares[i] * cut.totalM3);
    }
    return most + lot.opening;
  }

  /** The most that can be cut. */
  public double mostM3() {
    return cuts.stream().mapToDouble(Cut::totalM3).max().orElse(0);
  }
}
