package drave.files.actuals;

import static drave.files.actuals.Fields.*;
import static drave.season.Spelling.quote;
import static java.util.Objects.requireNonNull;

import drave.files.sheet.BadCell;
import drave.files.sheet.Line;
import drave.files.sheet.Measure;
import drave.files.sheet.Words;
import drave.season.Product;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads how much a load held: a volume, a quantity, a net weight, or a gross and a tare. */
final class Weights {
  /** No truck weighs this many tonnes, or this few kilograms. */
  private static final double NEITHER = 500;

  private static final double HEAVIEST_KG = 20_000_000;

  private final ActualRows rows;
  private final Map<String, String> presumedUnits = new HashMap<>();

  Weights(ActualRows rows) {
    this.rows = rows;
  }

  /** In m³, or in the product's own unit; null if the row has none. */
  @Nullable Double quantity(Line row) {
    String unit = rows.unit(row, VOLUME);
    Double volume =
        rows.amount(
            row,
            VOLUME,
            Measure.VOLUME,
            rows.grid.unit(VOLUME).isEmpty()
                    && isMass(unit)
                    && (rows.grid.has(NET) || rows.grid.has(GROSS))
                ? ""
                : unit);
    if (volume != null || isWeighedQuantity(row)) {
      return volume;
    }
    return rows.optional(row, PRODUCT) == null
        ? rows.amount(row, QUANTITY, Measure.VOLUME, rows.unit(row, QUANTITY))
        : rows.amount(row, QUANTITY, Measure.PLAIN, "");
  }

  /**
   * Whether the quantity is a mass, and not that of a product which the season itself counts by
   * mass.
   */
  private boolean isWeighedQuantity(Line row) {
    String unit = rows.unit(row, QUANTITY);
    Product product = rows.season.products().get(rows.cells.text(row, PRODUCT));
    return isMass(unit) && (product == null || !sameMass(unit, Words.key(product.unit())));
  }

  private static boolean sameMass(String unit, String other) {
    return isMass(other)
        && requireNonNull(Measure.MASS.factor(unit))
                .compareTo(requireNonNull(Measure.MASS.factor(other)))
            == 0;
  }

  private static boolean isMass(String unit) {
    return !unit.isEmpty() && Measure.MASS.factor(unit) != null;
  }

  @Nullable Double netKg(Line row) {
    Double net =
        kg(row, isWeighedQuantity(row) && rows.optional(row, NET) == null ? QUANTITY : NET);
    if (net != null && net > 0) {
      return net;
    }
    Double gross = kg(row, GROSS);
    if (gross == null || gross == 0) {
      return net;
    }
    Double tare = kg(row, TARE);
    if (tare == null || tare == 0) {
      throw new BadCell(
          TARE,
          "the load has a gross weight and no tare",
          "it counts once a later export has both");
    }
    if (tare > gross) {
      throw new BadCell(TARE, "the tare is above the gross weight", "are the two swapped?");
    }
    return BigDecimal.valueOf(gross).subtract(BigDecimal.valueOf(tare)).doubleValue();
  }

  private @Nullable Double kg(Line row, String field) {
    if (rows.optional(row, field) == null) {
      return null;
    }
    String text = rows.cells.text(row, field);
    String unit = rows.unit(row, field);
    if (unit.isEmpty()
        || (rows.grid.unit(field).isEmpty() && Measure.VOLUME.factor(unit) != null)) {
      boolean inCell = Character.isLetter(text.charAt(text.length() - 1));
      unit =
          inCell
              ? ""
              : rows.options
                  .get("weight_unit")
                  .orElseGet(() -> presumedUnits.computeIfAbsent(field, this::presume));
    }
    double kg = requireNonNull(rows.amount(row, field, Measure.MASS, unit));
    if (kg > HEAVIEST_KG) {
      throw new BadCell(field, quote(text) + " is too heavy for one load", "check its unit");
    }
    if (kg > 0 && kg < NEITHER) {
      rows.warnOnce(
          row,
          field,
          quote(text) + " is read as " + kg + " kg, which is very light for a load",
          "check its unit");
    }
    return kg;
  }

  /** Kilograms or tonnes, by the size of most of the column's figures. */
  private String presume(String field) {
    int balance = 0;
    for (Line row : rows.grid.rows()) {
      try {
        Double figure = rows.amount(row, field, Measure.PLAIN, "");
        balance += figure == null || figure == 0 ? 0 : figure > NEITHER ? 1 : -1;
      } catch (BadCell e) {
        // The row is rejected when its turn comes.
      }
    }
    String unit = balance >= 0 ? "kg" : "t";
    rows.notes.warn(
        rows.grid.headerLine(),
        rows.grid.title(field),
        "it names no unit and is read in " + unit + ", by the size of its figures",
        "to be sure, give --weight-unit");
    return unit;
  }
}
