package drave.season;

import org.jspecify.annotations.Nullable;

/** What a m³ of a pile weighs, at one receiving site or, if that is null, at any. */
record Factor(@Nullable String site, Days days, double kgPerM3) implements Dated {
  static Factor of(Row row, Days season) {
    return new Factor(row.textOrNull("site"), row.days(season), row.number("kg_per_m3", 0));
  }
}
