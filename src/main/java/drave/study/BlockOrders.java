package drave.study;

import static java.util.Objects.requireNonNull;

import drave.revision.Notice;
import drave.season.Season;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a manual plan asks of one block, in m³. A pile's size depends on the pattern, so a share
 * whose pattern is left open becomes a range.
 */
final class BlockOrders {
  private static final double USED_UP = 0.999;

  private final Forest forest;
  private final String block;
  private final List<ManualPlan.Line> lines;
  private final Map<Allotment, Range> byPile = new LinkedHashMap<>();
  private final Map<String, Range> bySite = new LinkedHashMap<>();
  private final Map<String, Double> leastByPattern = new TreeMap<>();

  /** From the least to the most m³ that keep to a decision. */
  record Range(double least, double most) {
    Range plus(Range other) {
      return new Range(least + other.least, most + other.most);
    }
  }

  BlockOrders(Forest forest, String block, List<ManualPlan.Line> lines) {
    this.forest = forest;
    this.block = block;
    this.lines = lines;
    lines.stream()
        .filter(line -> line.pile() != null)
        .forEach(line -> add(line, List.of(requireNonNull(line.pile()))));
    List<String> open =
        forest.piles(block).stream()
            .filter(pile -> asked(pile).most < USED_UP * forest.mostM3(block, null, pile))
            .toList();
    lines.stream()
        .filter(line -> line.pile() == null)
        .forEach(line -> add(line, pilesFor(line, open)));
  }

  Map<Allotment, Range> byPile() {
    return byPile;
  }

  Map<String, Range> bySite() {
    return bySite;
  }

  /** What must be cut under each named pattern, where the lines leave a choice of patterns. */
  Map<String, Double> leastByPattern() {
    return patterns().size() > 1 ? leastByPattern : Map.of();
  }

  /** Those named, if every line names one; else all. */
  List<String> patterns() {
    return lines.stream().anyMatch(line -> line.pattern() == null)
        ? forest.patterns(block)
        : List.copyOf(leastByPattern.keySet());
  }

  /** Why a pile cannot go to a site whatever the capacities, or null if it can. */
  Notice.@Nullable Code obstacle(Season season, Allotment what) {
    if (season.modes().keySet().stream()
        .allMatch(mode -> season.route(block, what.to(), mode) == null)) {
      return Notice.Code.NO_ROUTE;
    }
    if (patterns().stream()
        .noneMatch(pattern -> forest.isAccepted(block, pattern, what.pile(), what.to()))) {
      return Notice.Code.NOT_ACCEPTED;
    }
    double holds =
        patterns().stream()
            .mapToDouble(pattern -> forest.pileM3(block, pattern, what.pile()))
            .max()
            .orElse(0);
    return asked(what.pile()).least > holds + 1 ? Notice.Code.MORE_THAN_THERE_IS : null;
  }

  private Range asked(String pile) {
    return byPile.entrySet().stream()
        .filter(order -> order.getKey().pile().equals(pile))
        .map(Map.Entry::getValue)
        .reduce(new Range(0, 0), Range::plus);
  }

  /** A volume of no particular pile is taken from those that its destination accepts. */
  private List<String> pilesFor(ManualPlan.Line line, List<String> open) {
    List<String> accepted =
        open.stream()
            .filter(
                pile ->
                    patternsOf(line).stream()
                        .anyMatch(pattern -> forest.isAccepted(block, pattern, pile, line.to())))
            .toList();
    List<String> piles = line.isShare() || accepted.isEmpty() ? open : accepted;
    // With no pile left, the line stays, to be reported as more than there is.
    return piles.isEmpty() ? List.of(forest.piles(block).stream().findFirst().orElse("-")) : piles;
  }

  private void add(ManualPlan.Line line, List<String> piles) {
    for (String pile : piles) {
      byPile.merge(
          new Allotment(block, pile, line.to()),
          range(line, pattern -> partM3(line, pattern, pile, piles)),
          Range::plus);
    }
    Range whole =
        range(
            line,
            pattern ->
                piles.stream().mapToDouble(pile -> partM3(line, pattern, pile, piles)).sum());
    bySite.merge(line.to(), whole, Range::plus);
    if (line.pattern() != null) {
      leastByPattern.merge(line.pattern(), whole.least, Double::sum);
    }
  }

  private double partM3(ManualPlan.Line line, String pattern, String pile, List<String> piles) {
    double pileM3 = forest.pileM3(block, pattern, pile);
    double allM3 = piles.stream().mapToDouble(each -> forest.pileM3(block, pattern, each)).sum();
    return line.amount()
        * (line.isShare() ? pileM3 : allM3 > 0 ? pileM3 / allM3 : 1.0 / piles.size());
  }

  private Range range(ManualPlan.Line line, ToDoubleFunction<String> underPattern) {
    var volumes = patternsOf(line).stream().mapToDouble(underPattern).summaryStatistics();
    return new Range(volumes.getMin(), volumes.getMax());
  }

  private List<String> patternsOf(ManualPlan.Line line) {
    return line.pattern() == null ? forest.patterns(block) : List.of(line.pattern());
  }
}
