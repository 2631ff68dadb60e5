package drave.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import drave.plan.Plan;
import drave.season.Season;
import drave.season.Seasons;
import drave.season.Tables;
import org.junit.jupiter.api.Test;

/**
 * Crews need ten of thirteen weeks, and boards sell only in the last, so the optimum starts in the
 * fourth.
 */
class ReserveTest {
  private static final String LATE_MARKET =
      """
      # blocks
      block,area_ha,harvest_cost,holding_cost
      North,10,20,0.02
      South,20,20,0.02
      # sites
      site,kind,holding_cost
      M1,mill,0.2
      M2,mill,0.2
      # limits
      limit,activity,per,first_day,last_day,max
      crews,harvest,week,,,300
      no-market,sale,day,2026-06-01,2026-08-23,0
      """;

  private static Plan replanned(String gap) {
    Tables tables = Seasons.twoMills(LATE_MARKET).tables().set("last_day", "2026-08-30");
    Plan first = Plans.best(Plans.firstDay(Season.of(tables.set("gap", "0"))));
    assertThat(cutInThreeWeeks(first)).isZero();
    Season season = Season.of(tables.set("gap", gap));
    return Plans.best(new PlanRequest(season, first.firstDay(), first.opening(), first));
  }

  private static double cutInThreeWeeks(Plan plan) {
    return plan.harvests().stream()
        .filter(line -> line.step() < 3)
        .mapToDouble(Plan.Harvest::volumeM3)
        .sum();
  }

  @Test
  void aReplanFillsTheWeekAfterTheFirmDaysSoThatLaterWeeksHaveRoom() {
    Plan plan = replanned("0.01");
    assertThat(cutInThreeWeeks(plan)).isCloseTo(300, within(0.01));
    assertThat(plan.value().changeCost()).isZero();
    assertThat(Plans.limit(plan, "crews").planned()).isCloseTo(3000, within(0.01));
  }

  @Test
  void itKeepsOnlyTheReserveThatTheGapCanPayFor() {
    Plan plan = replanned("0.0001");
    assertThat(cutInThreeWeeks(plan)).isBetween(10.0, 290.0);
    assertThat(plan.value().gap()).isLessThanOrEqualTo(0.0001);
    assertThat(cutInThreeWeeks(replanned("0"))).isZero();
  }
}
