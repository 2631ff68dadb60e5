package drave.planner.search;

import static java.util.Objects.requireNonNull;

import drave.plan.Opening;
import drave.planner.model.Model;
import drave.planner.model.Stand;
import drave.planner.solver.Point;
import drave.planner.solver.Restriction;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Chooses the blocks that may be cut in each firm step, where their number is limited. */
final class OpenBlocks {
  /** A block with less than this left to cut in a plan does not hold a place for it. */
  private static final double NEGLIGIBLE_M3 = 1;

  /** What is cut in a started block counts this many times in the contest for a place. */
  private static final double STARTED_WEIGHT = 2;

  private final Model model;
  private final List<Quota> bySteps;
  private final Map<String, Stand> stands = new HashMap<>();

  OpenBlocks(Model model, List<Quota> bySteps) {
    this.model = model;
    this.bySteps = bySteps;
    model.stands().forEach(stand -> stands.put(stand.block().id(), stand));
  }

  /**
   * Closes blocks in each step that has too many, and says whether there was one.
   *
   * @param startedFirst whether a block that is started, and that the solution returns to later,
   *     holds its place against new ones
   */
  boolean enforce(
      Point point, boolean startedFirst, Restriction restriction, Relaxation relaxation) {
    Opening.Progress progress = model.opening().progress();
    Set<String> started = new HashSet<>();
    if (progress != null) {
      progress.cut().stream()
          .filter(cut -> cut.volumeM3() > 0)
          .forEach(cut -> started.add(cut.block()));
    }
    boolean enforced = false;
    for (int step = 0; step < bySteps.size(); step++) {
      Quota quota = bySteps.get(step);
      List<Quota.Option> order = rank(quota, step, point, started, startedFirst, restriction);
      List<Quota.Option> kept = order.subList(0, Math.min(quota.places(), order.size()));
      if (order.stream().skip(kept.size()).anyMatch(block -> Quota.isUsed(block, point))) {
        quota.keepFirst(order, restriction);
        Pricing pricing = relaxation.at(point);
        for (Quota.Option block : kept) {
          pricing.offerCut(standOf(block), step, restriction, relaxation::add);
        }
        enforced = true;
      }
      kept.stream()
          .filter(block -> Quota.isUsed(block, point))
          .forEach(block -> started.add(block.name()));
    }
    return enforced;
  }

  /** The blocks that hold a place first, then the most cut in this step, then the soonest cut. */
  private List<Quota.Option> rank(
      Quota quota,
      int step,
      Point point,
      Set<String> started,
      boolean startedFirst,
      Restriction restriction) {
    Map<String, Double> later = new HashMap<>();
    quota.options().forEach(block -> later.put(block.name(), cutFrom(standOf(block), step, point)));
    ToDoubleFunction<Quota.Option> toCome = block -> requireNonNull(later.get(block.name()));
    return quota.options().stream()
        .filter(block -> !restriction.isClosed(block.columns()[0]))
        .sorted(
            Comparator.comparing(
                    (Quota.Option block) ->
                        !(startedFirst
                            && started.contains(block.name())
                            && toCome.applyAsDouble(block) > 0))
                .thenComparingDouble(
                    block ->
                        -point.sum(block.columns())
                            * (started.contains(block.name()) ? STARTED_WEIGHT : 1))
                .thenComparingDouble(block -> -toCome.applyAsDouble(block)))
        .toList();
  }

  /** What a solution cuts from a step on, the sooner the weightier; zero if that is negligible. */
  private static double cutFrom(Stand stand, int from, Point point) {
    double total = 0;
    double weighted = 0;
    for (Stand.Cut cut : stand.cuts()) {
      for (int step = from; step < cut.columns().length; step++) {
        double volume = Model.quantity(point.quantities(), cut.columns()[step]);
        total += volume;
        weighted += volume / (1 + step - from);
      }
    }
    return total < NEGLIGIBLE_M3 ? 0 : weighted;
  }

  private Stand standOf(Quota.Option block) {
    return requireNonNull(stands.get(block.name()));
  }
}
