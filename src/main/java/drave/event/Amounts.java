package drave.event;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.objects.Object2DoubleArrayMap;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;

/** Quantities by name, as a fact holds them. */
final class Amounts {
  private Amounts() {}

  /** Sorted, so that equal facts print alike, and in two arrays, as a season keeps thousands. */
  static Map<String, Double> copyOf(Map<String, Double> amounts) {
    String[] names = amounts.keySet().stream().sorted().toArray(String[]::new);
    double[] values = new double[names.length];
    Arrays.setAll(values, i -> requireNonNull(amounts.get(names[i])));
    return Collections.unmodifiableMap(new Object2DoubleArrayMap<>(names, values));
  }
}
