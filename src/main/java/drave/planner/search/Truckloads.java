package drave.planner.search;

import drave.planner.model.Model;
import drave.planner.model.Program;
import drave.planner.solver.Point;
import drave.planner.solver.Restriction;
import drave.planner.solver.WholeModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Whole loads from one pile in one step: no haul is under a truckload, except one that leaves the
 * pile empty.
 *
 * @param stock the columns of what is left of the pile at the step's end
 * @param most no haul and no stock can pass it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Truckloads(List<Haul> hauls, int[] stock, double most) implements Rule {
  /**
   * How far SCIP lets a yes-or-no decision stray, which lets that share of {@code most} through.
   */
  private static final double SCIP_TOLERANCE = 1e-6;

  /** The lots that share a truck on one route. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Haul(double payload, int[] columns) {
    boolean isUsed(Point point) {
      return point.sum(columns) > Model.NEGLIGIBLE;
    }

    boolean isShort(Point point) {
      return isUsed(point) && point.sum(columns) < payload - Model.NEGLIGIBLE;
    }
  }

  @Override
  public boolean holds(Point point) {
    return offending(point).isEmpty();
  }

  /**
   * Closes the hauls that are too light, but for one if together they would fill a truck.
   *
   * @param alsoUnused whether to keep their wood from moving to a new haul just as light
   */
  void enforce(Point point, boolean alsoUnused, Restriction restriction) {
    List<Haul> light = offending(point);
    Haul largest = largest(light, point);
    if (light.size() > 1
        && light.stream().mapToDouble(haul -> point.sum(haul.columns)).sum() >= largest.payload) {
      light.remove(largest);
    }
    light.forEach(haul -> restriction.close(haul.columns));
    if (alsoUnused) {
      hauls.stream()
          .filter(haul -> !haul.isUsed(point))
          .forEach(haul -> restriction.close(haul.columns));
    }
  }

  private static Haul largest(List<Haul> hauls, Point point) {
    return Collections.max(hauls, Comparator.comparingDouble(haul -> point.sum(haul.columns)));
  }

  private List<Haul> offending(Point point) {
    List<Haul> light = new ArrayList<>();
    for (Haul haul : hauls) {
      if (haul.isShort(point)) {
        light.add(haul);
      }
    }
    if (!light.isEmpty() && isEmptied(point)) {
      light.remove(largest(light, point));
    }
    return light;
  }

  private boolean isEmptied(Point point) {
    return point.sum(stock) <= Model.NEGLIGIBLE;
  }

  @Override
  public void freeze(Point point, Restriction restriction) {
    double trickle = SCIP_TOLERANCE * most;
    for (Haul haul : hauls) {
      double quantity = point.sum(haul.columns);
      if (!haul.isUsed(point) || (quantity <= trickle && point.sum(stock) > trickle)) {
        restriction.close(haul.columns);
      } else if (quantity < haul.payload - trickle) {
        restriction.close(stock);
      } else {
        Arrays.stream(haul.columns)
            .forEach(
                column ->
                    restriction.require(
                        column, point.quantities()[column] * haul.payload / quantity));
      }
    }
  }

  @Override
  public int[] columns() {
    return IntStream.concat(
            Arrays.stream(stock), hauls.stream().flatMapToInt(haul -> Arrays.stream(haul.columns)))
        .toArray();
  }

  @Override
  public void writeTo(WholeModel whole, @Nullable Point hint) {
    // A last load needs the whole of `most` in this row: only one fits, and only with no stock.
    WholeModel.Terms emptied = whole.addRow(-Program.INFINITY, most).plus(1, stock);
    for (Haul haul : hauls) {
      int full = whole.addYesOrNo();
      int last = whole.addYesOrNo();
      emptied.plus(most, last);
      whole.addRow(0, Program.INFINITY).plus(1, haul.columns).plus(-haul.payload, full);
      whole
          .addRow(-Program.INFINITY, 0)
          .plus(1, haul.columns)
          .plus(-most, full)
          .plus(-haul.payload, last);
      if (hint != null) {
        whole.hint(full, haul.isUsed(hint) && !haul.isShort(hint) ? 1 : 0);
        whole.hint(last, haul.isShort(hint) ? 1 : 0);
      }
    }
  }
}
