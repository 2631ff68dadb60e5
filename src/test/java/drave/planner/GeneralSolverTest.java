package drave.planner;

import static org.assertj.core.api.Assertions.assertThat;

import drave.plan.Plan;
import drave.planner.solver.WholeModel;
import drave.season.Season;
import drave.season.Seasons;
import drave.season.Tables;
import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pricing, diving and the bound, against SCIP given the whole model. */
class GeneralSolverTest {
  @ParameterizedTest
  @CsvSource({"small-1,mixed", "small-2,by_product", "small-4,mixed", "small-6,by_product"})
  void thePlanIsWithinTheGapOfTheOptimumAndTheBoundIsAboveIt(String name, String loading) {
    Tables tables =
        Seasons.bundled(name)
            .set("loading", loading)
            .set("horizon", "14")
            .set("max_destinations_per_pile", "2");
    Plan plan = Plans.best(Plans.firstDay(Season.of(tables.set("gap", "0.002"))));
    Baseline.Run exact =
        Baseline.run(
            Plans.firstDay(Season.of(tables.set("gap", "0.000001"))),
            WholeModel.Engine.SCIP,
            Duration.ofMinutes(2));
    double scale = plan.value().scale();
    assertThat(exact.capped()).isFalse();
    assertThat(plan.value().objective())
        .isBetween(exact.objective() - 0.002 * scale, exact.objective() + 1e-5 * scale);
    assertThat(plan.value().bound()).isGreaterThan(exact.objective() - 1e-6 * scale);
  }
}
