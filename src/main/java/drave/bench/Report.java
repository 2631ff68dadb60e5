package drave.bench;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one run of the benchmark measured.
 *
 * @param warm every replan after the first
 * @param comparisons the states that were also solved cold
 * @param memory after each season played; empty where the system does not tell
 */
public record Report(
    String season,
    int cores,
    List<Sample> warm,
    List<Comparison> comparisons,
    List<Memory> memory) {
  /** One state, solved warm, cold and by general solvers. The season's first has no warm solve. */
  public record Comparison(
      LocalDate day, @Nullable Sample warm, Sample cold, List<General> general) {
    public Optional<General> fastest() {
      return general.stream()
          .min(Comparator.comparing(General::capped).thenComparingDouble(General::ms));
    }
  }

  /** A general solver's run; if capped, it was stopped before it proved the gap. */
  public record General(String solver, double ms, boolean capped, @Nullable Double objective) {}

  /** Resident memory, the solver's native memory included, after so many replans. */
  public record Memory(int replans, long residentMb, long peakMb) {}

  /** The value that this share of the values are at or below, by nearest rank. */
  public static double percentile(Stream<Double> values, double share) {
    List<Double> sorted = values.sorted().toList();
    return sorted.isEmpty()
        ? Double.NaN
        : sorted.get(Math.max(0, (int) Math.ceil(share * sorted.size()) - 1));
  }
}
