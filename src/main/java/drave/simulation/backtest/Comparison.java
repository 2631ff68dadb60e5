package drave.simulation.backtest;

import drave.simulation.Conditions;
import drave.simulation.Score;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The runs of a backtest, summed up. Synthetic: the forest and its incidents are drawn at random.
 *
 * @param means one for each policy that was run
 * @param standingErrorRatio the learned estimate's mean absolute error over the uncorrected one's;
 *     null without either
 */
public record Comparison(
    String season,
    boolean synthetic,
    Conditions conditions,
    int everyDays,
    List<Mean> means,
    @Nullable Double standingErrorRatio,
    List<Run> runs) {
  /**
   * A policy's means over the seeds.
   *
   * @param recovered how much of the way it gets from the first plan's objective to hindsight's;
   *     null without both
   */
  public record Mean(
      Policy policy,
      double objective,
      double net,
      double penalty,
      double guarantees,
      double guaranteesMet,
      double guaranteeShortfall,
      double idleMillHours,
      double revisions,
      double churnM3,
      @Nullable Double recovered) {}

  public static Comparison of(Backtest backtest, List<Run> runs) {
    Map<Policy, List<Run>> byPolicy =
        runs.stream()
            .collect(Collectors.groupingBy(Run::policy, TreeMap::new, Collectors.toList()));
    List<Mean> means =
        byPolicy.values().stream()
            .map(own -> mean(own, byPolicy.get(Policy.FIRST_PLAN), byPolicy.get(Policy.HINDSIGHT)))
            .toList();
    return new Comparison(
        backtest.season().id(),
        true,
        backtest.conditions(),
        backtest.everyDays(),
        means,
        errorRatio(byPolicy.getOrDefault(Policy.LEARNING, List.of())),
        runs);
  }

  private static Mean mean(
      List<Run> runs, @Nullable List<Run> firstPlan, @Nullable List<Run> hindsight) {
    double objective = mean(runs, Score::objective);
    Double recovered = null;
    if (firstPlan != null && hindsight != null) {
      double floor = mean(firstPlan, Score::objective);
      double distance = mean(hindsight, Score::objective) - floor;
      recovered = distance >= 1 ? (objective - floor) / distance : null;
    }
    return new Mean(
        runs.get(0).policy(),
        objective,
        mean(runs, Score::net),
        mean(runs, Score::penalty),
        mean(runs, Score::guarantees),
        mean(runs, Score::guaranteesMet),
        mean(runs, Score::guaranteeShortfall),
        mean(runs, Score::idleMillHours),
        runs.stream().mapToInt(Run::revisions).average().orElseThrow(),
        runs.stream().mapToDouble(Run::churnM3).average().orElseThrow(),
        recovered);
  }

  private static double mean(List<Run> runs, ToDoubleFunction<Score> measure) {
    return runs.stream().map(Run::score).mapToDouble(measure).average().orElseThrow();
  }

  private static @Nullable Double errorRatio(List<Run> runs) {
    List<Run.StandingError> errors =
        runs.stream().flatMap(run -> Stream.ofNullable(run.standingError())).toList();
    double uncorrectedM3 =
        errors.stream().mapToDouble(error -> Math.abs(error.uncorrectedErrorM3())).sum();
    return uncorrectedM3 < 1
        ? null
        : errors.stream().mapToDouble(error -> Math.abs(error.ledgerErrorM3())).sum()
            / uncorrectedM3;
  }
}
