package drave.planner.solver;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.BitSet;

/**
 * What a search has decided: columns that are closed, and columns that must carry some quantity.
 */
public final class Restriction {
  private final BitSet closed = new BitSet();
  private final Int2DoubleOpenHashMap floors = new Int2DoubleOpenHashMap();

  public Restriction copy() {
    Restriction copy = new Restriction();
    copy.closed.or(closed);
    copy.floors.putAll(floors);
    return copy;
  }

  public void close(int... columns) {
    for (int column : columns) {
      closed.set(column);
      floors.remove(column);
    }
  }

  /** Decides these columns as another restriction does. */
  public void revert(int[] columns, Restriction to) {
    for (int column : columns) {
      closed.set(column, to.isClosed(column));
      floors.remove(column);
    }
  }

  public void require(int column, double quantity) {
    floors.put(column, quantity);
  }

  public boolean isClosed(int column) {
    return closed.get(column);
  }

  /** Whether the column is closed or required. */
  boolean decides(int column) {
    return closed.get(column) || floors.containsKey(column);
  }

  boolean allows(Point point) {
    double[] quantities = point.quantities();
    return closed.stream().allMatch(column -> quantities[column] == 0)
        && floors.int2DoubleEntrySet().stream()
            .allMatch(floor -> quantities[floor.getIntKey()] >= floor.getDoubleValue());
  }

  boolean hasFloors() {
    return !floors.isEmpty();
  }

  double floor(int column) {
    return floors.get(column);
  }
}
