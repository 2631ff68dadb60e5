package drave.files.sheet;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a number measures, and the units that convert to Drave's own. */
@SuppressWarnings("ImmutableEnumChecker") // The map comes from Map.copyOf.
public enum Measure {
  /** Money, or a quantity in a product's own unit: nothing to convert. */
  PLAIN("", ""),
  SHARE("a share", "pct=0.01"),
  VOLUME("m³", "m3=1 m3s=1 m3sub=1 m3solide=1 m3solides=1 m3net=1 dm3=0.001"),
  MASS(
      "kg",
      "kg=1 kgs=1 kilos=1 t=1000 tm=1000 tmv=1000 tonne=1000 tonnes=1000 lb=0.45359237 lbs=0.45359237 livres=0.45359237"),
  LENGTH(
      "cm",
      "cm=1 mm=0.1 m=100 pi=30.48 pieds=30.48 ft=30.48 feet=30.48 po=2.54 pouces=2.54 in=2.54"),
  AREA("ha", "ha=1 hectares=1 m2=0.0001 km2=100 ac=0.40468564224 acres=0.40468564224"),
  DISTANCE("km", "km=1 m=0.001 mi=1.609344 miles=1.609344"),
  HOURS("hours", "h=1 hr=1 hrs=1 hours=1 heures=1"),
  DAYS("days", "j=1 d=1 jour=1 jours=1 day=1 days=1"),
  SECONDS("seconds", "s=1 sec=1 secondes=1 seconds=1 min=60 minutes=60");

  private static final Set<String> RATE_WORDS =
      Set.of("cad", "usd", "eur", "par", "per", "unit", "unite");

  private final String ownUnit;
  private final Map<String, BigDecimal> factors;

  Measure(String ownUnit, String factors) {
    this.ownUnit = ownUnit;
    Map<String, BigDecimal> byUnit = new HashMap<>();
    for (String factor : factors.split(" ", -1)) {
      int equals = factor.indexOf('=');
      if (equals > 0) {
        byUnit.put(factor.substring(0, equals), new BigDecimal(factor.substring(equals + 1)));
      }
    }
    this.factors = Map.copyOf(byUnit);
  }

  /** What a column or setting of a season measures: its name ends with its unit. */
  public static Measure of(String name) {
    return switch (name.substring(name.lastIndexOf('_') + 1)) {
      case "m3" -> name.equals("kg_per_m3") ? PLAIN : VOLUME;
      case "cm" -> LENGTH;
      case "ha" -> AREA;
      case "km" -> DISTANCE;
      case "hours" -> HOURS;
      case "days" -> DAYS;
      case "s" -> SECONDS;
      case "surcharge", "gap", "gain" -> SHARE;
      default -> PLAIN;
    };
  }

  /** What to multiply by; null for a unit that is not one of this measure's. */
  public @Nullable BigDecimal factor(String unit) {
    if (unit.isEmpty()) {
      return BigDecimal.ONE;
    }
    if (this == PLAIN) {
      return unit.matches("pct|[km]cad.*|.*(000|millier|million|thousand).*")
          ? null
          : BigDecimal.ONE;
    }
    return factors.get(unit);
  }

  /** What to tell someone who used another unit. */
  public String advice() {
    return this == PLAIN ? "give the plain number" : "give it in " + ownUnit;
  }

  static boolean isUnitWord(String word) {
    return RATE_WORDS.contains(word) || isUnit(word);
  }

  /** The last of the words, if it is a unit; else empty. */
  public static String unitEnding(List<String> words) {
    String last = words.isEmpty() ? "" : words.get(words.size() - 1);
    // As in "weight in".
    return isUnit(last) && !last.equals("in") ? last : "";
  }

  private static boolean isUnit(String word) {
    // "min" is far more often a minimum than minutes.
    for (Measure measure : values()) {
      if (measure != SECONDS && measure.factors.containsKey(word)) {
        return true;
      }
    }
    return false;
  }
}
