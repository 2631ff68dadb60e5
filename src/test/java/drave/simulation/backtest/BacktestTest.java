package drave.simulation.backtest;

import static org.assertj.core.api.Assertions.assertThat;

import drave.season.Season;
import drave.season.Seasons;
import drave.simulation.Conditions;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class BacktestTest {
  /**
   * Only North is worth cutting on its forecast; if it falls short, the guarantee needs South, by a
   * road that is dear.
   */
  private static final Season SEASON =
      Seasons.twoMills(
          """
      # blocks
      block,area_ha,harvest_cost
      South,20,150
      # limits
      limit,activity,site,to,per,min,max,penalty
      guarantee,haul,,M1,total,950,,500
      north-crew,harvest,North,,day,,60,
      south-crew,harvest,South,,day,,15,
      """);

  @Test
  void replanningOnALearnedForecastComesBetweenTheFirstPlanAndHindsight() {
    var backtest = new Backtest(SEASON, new Conditions(0.3, 0, false, 0), 2);
    Comparison comparison =
        Comparison.of(
            backtest,
            Arrays.stream(Policy.values()).map(policy -> backtest.run(1, policy)).toList());
    Map<Policy, Double> objectives =
        comparison.means().stream()
            .collect(Collectors.toMap(Comparison.Mean::policy, Comparison.Mean::objective));
    assertThat(objectives.get(Policy.LEARNING))
        .isStrictlyBetween(objectives.get(Policy.FIRST_PLAN), objectives.get(Policy.HINDSIGHT));
    assertThat(comparison.means())
        .extracting(Comparison.Mean::recovered)
        .startsWith(0.0)
        .endsWith(1.0);
    assertThat(comparison.standingErrorRatio()).isLessThan(1);
  }
}
