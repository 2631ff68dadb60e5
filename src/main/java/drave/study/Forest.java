package drave.study;

import static java.util.Objects.requireNonNullElse;

import drave.plan.Opening;
import drave.plan.Plan;
import drave.season.Season;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the blocks still hold at an outset, standing and at the roadside, by pattern and pile. */
final class Forest {
  private final Season season;
  private final Map<String, SortedMap<String, Map<String, Double>>> standing =
      new LinkedHashMap<>();
  private final Map<String, Map<String, Double>> roadside = new HashMap<>();

  Forest(Season season, Opening opening) {
    this.season = season;
    for (Opening.Standing line : opening.standing()) {
      standing
          .computeIfAbsent(line.block(), block -> new TreeMap<>())
          .computeIfAbsent(line.pattern(), pattern -> new LinkedHashMap<>())
          .put(line.product(), line.volumeM3());
    }
    for (Opening.Stock line : opening.stock()) {
      roadside
          .computeIfAbsent(line.site(), block -> new HashMap<>())
          .put(line.product(), line.quantity());
    }
  }

  Forest(Outset outset) {
    this(outset.season(), outset.opening());
  }

  /** The patterns that the block can be cut under; one blank name if nothing stands. */
  List<String> patterns(String block) {
    return standing.containsKey(block) ? List.copyOf(standing.get(block).keySet()) : List.of("");
  }

  /** By product; under the block's first pattern by name if none is given. */
  Map<String, Double> standing(String block, @Nullable String pattern) {
    return standing
        .getOrDefault(block, Collections.emptySortedMap())
        .getOrDefault(pattern == null ? patterns(block).get(0) : pattern, Map.of());
  }

  double standingM3(String block, @Nullable String pattern) {
    return standing(block, pattern).values().stream().mapToDouble(Double::doubleValue).sum();
  }

  double roadsideM3(String block) {
    return roadside.getOrDefault(block, Map.of()).values().stream()
        .mapToDouble(Double::doubleValue)
        .sum();
  }

  /** The piles that the block has under any pattern. */
  SortedSet<String> piles(String block) {
    return patterns(block).stream()
        .flatMap(pattern -> wood(block, pattern))
        .map(line -> pileOf(block, line.getKey()))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** What a pile would hold if the rest of the block were cut under this pattern. */
  double pileM3(String block, String pattern, String pile) {
    return woodOf(block, pattern, pile).mapToDouble(Map.Entry::getValue).sum();
  }

  /** The same, if it were cut under patterns in the proportions of these harvests. */
  double pileM3(String block, List<Plan.Harvest> harvests, String pile) {
    double shares = 0;
    double volumeM3 = 0;
    for (Plan.Harvest harvest : harvests) {
      double share = harvest.volumeM3() / standingM3(block, harvest.pattern());
      shares += share;
      volumeM3 += share * pileM3(block, harvest.pattern(), pile);
    }
    return shares > 0 ? volumeM3 / shares : mostM3(block, null, pile);
  }

  /** The most that a pile can hold, under the given pattern or else under any. */
  double mostM3(String block, @Nullable String pattern, String pile) {
    return (pattern == null ? patterns(block) : List.of(pattern))
        .stream().mapToDouble(each -> pileM3(block, each, pile)).max().orElse(0);
  }

  boolean isAccepted(String block, String pattern, String pile, String site) {
    return woodOf(block, pattern, pile).allMatch(line -> season.accepts(site, line.getKey()));
  }

  private Stream<Map.Entry<String, Double>> woodOf(String block, String pattern, String pile) {
    return wood(block, pattern).filter(line -> pileOf(block, line.getKey()).equals(pile));
  }

  private Stream<Map.Entry<String, Double>> wood(String block, String pattern) {
    return Stream.concat(
            standing(block, pattern).entrySet().stream(),
            roadside.getOrDefault(block, Map.of()).entrySet().stream())
        .filter(line -> line.getValue() > 0);
  }

  private String pileOf(String block, String product) {
    return requireNonNullElse(season.pileOf(block, product), product);
  }
}
