package drave.study;

import drave.plan.check.Breakdown;
import java.util.Locale;

/** The revenues and costs that make up a net value. */
public enum ValuePart {
  LUMBER,
  BYPRODUCTS,
  OTHER_SALES,
  CUTTING,
  HAULING,
  PROCESSING,
  HOLDING;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isCost() {
    return compareTo(CUTTING) >= 0;
  }

  /** Positive for a cost too. */
  public double of(Breakdown value) {
    return switch (this) {
      case LUMBER -> value.lumberSales();
      case BYPRODUCTS -> value.byproductSales();
      case OTHER_SALES -> value.otherSales();
      case CUTTING -> value.cutting();
      case HAULING -> value.hauling();
      case PROCESSING -> value.processing();
      case HOLDING -> value.holding();
    };
  }
}
