package drave.report;

import drave.wording.Language;
import org.jspecify.annotations.Nullable;

/** A number in a report, and how it is shown. A file keeps more digits than it shows. */
record Figure(double value, int decimals, boolean isShare) {
  static Figure whole(double value) {
    return new Figure(value, 0, false);
  }

  static Figure of(double value, int decimals) {
    return new Figure(value, decimals, false);
  }

  /** With decimals only if it is small enough for them to matter. */
  static @Nullable Figure fitting(@Nullable Double value) {
    return value == null
        ? null
        : of(value, Math.abs(value) >= 100 || value == Math.rint(value) ? 0 : 2);
  }

  /** Shown as a percentage; blank if there is no whole. */
  static @Nullable Figure share(@Nullable Double part, double whole, int decimals) {
    return part == null || whole == 0 ? null : new Figure(part / Math.abs(whole), decimals, true);
  }

  String text(Language language) {
    return isShare ? language.percent(value, decimals) : language.number(value, decimals);
  }

  double stored() {
    double units = isShare ? 1e8 : decimals > 0 ? 1e6 : 1e3;
    return Math.rint(value * units) / units + 0.0;
  }

  String excelFormat() {
    return "#,##0" + (decimals == 0 ? "" : "." + "0".repeat(decimals)) + (isShare ? "%" : "");
  }
}
