package drave.season;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A named minimum or maximum on an activity.
 *
 * @param filters the values allowed for each filter that is not blank
 * @param per always {@code TOTAL} for a stock limit, where it has no meaning
 * @param penalty per unit short or, for a stock limit, per unit and day short or over
 */
public record Limit(
    String id,
    Activity activity,
    Map<Filter, Set<String>> filters,
    @Nullable String resource,
    Days days,
    Per per,
    @Nullable Double min,
    @Nullable Double max,
    double penalty)
    implements Dated {
  public static final double DEFAULT_PENALTY = 1000;

  /** What a limit measures. */
  public enum Activity {
    HARVEST,
    HAUL,
    PROCESS,
    SALE,
    STOCK
  }

  /** A pace, or a quota over the limit's days. */
  public enum Per {
    DAY,
    WEEK,
    TOTAL
  }

  /** The columns that narrow a limit. */
  public enum Filter {
    SITE,
    SECTOR,
    SITE_KIND,
    TO,
    MODE,
    PATTERN,
    PROCESS,
    PRODUCT,
    SPECIES,
    LENGTH_CM,
    PILE,
    KIND;

    public String column() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Whether its answer can differ between two products of one haul, harvest or stock. */
    public boolean dependsOnProduct() {
      return compareTo(PRODUCT) >= 0;
    }
  }

  static Limit of(Row row, Days season) {
    Map<Filter, Set<String>> filters = new EnumMap<>(Filter.class);
    for (Filter filter : Filter.values()) {
      Set<String> allowed = new LinkedHashSet<>();
      for (String value : alternatives(row.get(filter.column()))) {
        allowed.add(filter == Filter.LENGTH_CM ? lengthText(Double.parseDouble(value)) : value);
      }
      if (!allowed.isEmpty()) {
        filters.put(filter, Collections.unmodifiableSet(allowed));
      }
    }
    Activity activity = Activity.valueOf(row.get("activity").toUpperCase(Locale.ROOT));
    Per per =
        row.has("per") && activity != Activity.STOCK
            ? Per.valueOf(row.get("per").toUpperCase(Locale.ROOT))
            : Per.TOTAL;
    return new Limit(
        row.get("limit"),
        activity,
        Collections.unmodifiableMap(filters),
        row.textOrNull("resource"),
        row.days(season),
        per,
        row.numberOrNull("min"),
        row.numberOrNull("max"),
        row.number("penalty", DEFAULT_PENALTY));
  }

  static List<String> alternatives(String cell) {
    return Arrays.stream(cell.split("\\|", -1))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** One spelling for 500 and 500.0. */
  static String lengthText(double lengthCm) {
    return lengthCm == Math.rint(lengthCm)
        ? Long.toString((long) lengthCm)
        : Double.toString(lengthCm);
  }

  public boolean isRate() {
    return per != Per.TOTAL;
  }

  /** Whether it is a quota that counts actuals: neither a rate nor a stock limit. */
  public boolean isTotal() {
    return per == Per.TOTAL && activity != Activity.STOCK;
  }

  /** The days that a rate's min and max are stated for. */
  public int periodDays() {
    return per == Per.WEEK ? 7 : 1;
  }
}
