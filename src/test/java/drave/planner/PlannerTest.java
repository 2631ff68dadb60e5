package drave.planner;

import static drave.planner.Plans.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import drave.plan.Opening;
import drave.plan.Plan;
import drave.planner.solver.SolveException;
import drave.season.InvalidInputException;
import drave.season.Season;
import drave.season.Seasons;
import drave.season.Table;
import drave.season.Tables;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PlannerTest {
  private static final String M1_TAKES_600 =
      """
      # limits
      limit,activity,to,max
      M1-intake,haul,M1,600
      """;

  private static final String M2_PAYS_MORE_FOR_FIR =
      """
      # processes
      site,process,cost
      M1,saw-fir,40
      """;

  @Test
  void eachBlockGoesToItsNearestMill() {
    Plan plan = best("");
    assertThat(hauls(plan)).isEqualTo("North>M1 1000, South>M2 2000");
    // 1,800 m³ of spruce at 100 and 1,200 of fir at 80, less 40 a m³ to cut, haul and saw.
    assertThat(plan.value().net()).isCloseTo(156_000, within(1e-3));
    assertThat(plan.value().gap()).isCloseTo(0, within(1e-9));
  }

  @Test
  void aBindingLimitSaysWhatOneMoreUnitIsWorth() {
    Plan plan = best(M1_TAKES_600);
    assertThat(hauls(plan)).isEqualTo("North>M1 600, North>M2 400, South>M2 2000");
    assertThat(limit(plan, "M1-intake").marginalValue()).isCloseTo(10, within(1e-6));
  }

  @Test
  void thePileRuleKeepsAPileTogether() {
    assertThat(
            hauls(best(M1_TAKES_600 + "# settings\nsetting,value\nmax_destinations_per_pile,1\n")))
        .isEqualTo("North>M2 1000, South>M2 2000");
  }

  @Test
  void aSiteAlreadyServedKeepsItsPlace() {
    Season season = exact("# settings\nsetting,value\nmax_destinations_per_pile,1\n");
    Opening fresh = Opening.untouched(season);
    Opening opening =
        new Opening(
            fresh.standing(),
            List.of(),
            List.of(),
            List.of(new Opening.Served("North", "softwood", "M2")),
            Map.of(),
            null);
    assertThat(hauls(best(new PlanRequest(season, season.days().first(), opening, null))))
        .isEqualTo("North>M2 1000, South>M2 2000");
  }

  @Test
  void onlyLoadingByProductPicksLogsOutOfAPile() {
    assertThat(hauls(best(M2_PAYS_MORE_FOR_FIR))).isEqualTo("North>M1 1000, South>M2 2000");
    assertThat(
            hauls(best(M2_PAYS_MORE_FOR_FIR + "# settings\nsetting,value\nloading,by_product\n")))
        .isEqualTo("North>M1 800, North>M2 200, South>M2 2000");
  }

  @Test
  void aGuaranteeThatCannotBeMetIsNamedWithItsShortfall() {
    Plan plan = best("# limits\nlimit,activity,to,min,penalty\nguarantee,haul,M1,3500,50\n");
    assertThat(hauls(plan)).isEqualTo("North>M1 1000, South>M1 2000");
    assertThat(limit(plan, "guarantee").shortfall()).isCloseTo(500, within(1e-6));
    assertThat(plan.value().penalty()).isCloseTo(25_000, within(1e-3));
  }

  @Test
  void aTotalCountsActuals() {
    Season season = exact(M1_TAKES_600);
    Opening opening =
        new Opening(
            Opening.untouched(season).standing(),
            List.of(),
            List.of(),
            List.of(),
            Map.of("M1-intake", 700.0),
            null);
    assertThat(hauls(best(new PlanRequest(season, LocalDate.parse("2026-06-10"), opening, null))))
        .isEqualTo("North>M2 1000, South>M2 2000");
  }

  @Test
  void aThreeDayClosureCostsThreeDays() {
    Plan plan =
        best(
            """
        # limits
        limit,activity,per,first_day,last_day,max
        crews,harvest,day,,,100
        fire-ban,harvest,day,2026-06-17,2026-06-19,0
        """);
    assertThat(limit(plan, "crews").planned()).isCloseTo(25 * 100, within(1e-6));
  }

  @Test
  void stockCanWaitThroughThousandsOfSteps() {
    Tables tables =
        Seasons.twoMills(
                "# stock\nsite,product,quantity\nM1,spruce,100\n# limits\nlimit,activity,per,max\nsaw,process,day,0.7\n")
            .tables()
            .set("horizon", "1")
            .set("last_day", "2036-05-31");
    Plan plan = best(Plans.firstDay(Season.of(tables)));
    assertThat(limit(plan, "saw").planned()).isCloseTo(0.7 * plan.steps().size(), within(3.0));
  }

  @Test
  void aProfitWithoutEndNamesItsProcessAndLeavesThePlannerUsable() {
    Season runaway =
        exact(
            """
        # processes
        site,process,cost
        M1,buy,5
        # recipes
        site,process,role,item,quantity
        M1,buy,output,spruce,1
        """);
    Planner planner = new Planner();
    assertThatThrownBy(() -> planner.plan(firstDay(runaway)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("'buy' at 'M1' makes money without end");
    assertThat(hauls(planner.plan(firstDay(exact(""))).plan()))
        .isEqualTo("North>M1 1000, South>M2 2000");
  }

  @Test
  void anInterruptedSolveFails() {
    Planner[] planner = new Planner[1];
    Planner interrupted = new Planner(progress -> planner[0].interrupt());
    planner[0] = interrupted;
    assertThatThrownBy(() -> interrupted.plan(firstDay(exact(""))))
        .isInstanceOf(SolveException.class)
        .hasMessageContaining("interrupted");
  }

  @Test
  void atTheTimeLimitThereIsStillAPlanWithATrueBound() {
    Tables tables = Seasons.bundled("small-3");
    Plan hurried = best(firstDay(Season.of(tables.set("time_limit_s", "0.000001"))));
    Plan unhurried = best(firstDay(Season.of(tables.set("gap", "0.01"))));
    assertThat(hurried.value().bound()).isGreaterThanOrEqualTo(unhurried.value().objective());
  }

  @Test
  void aSeasonWithNothingInItHasAnEmptyPlan() {
    Tables settings = Tables.EMPTY.with(Table.SETTINGS, Seasons.TWO_MILLS.rows(Table.SETTINGS));
    assertThat(best(firstDay(Season.of(settings))).value().objective()).isZero();
  }
}
