package drave.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import drave.plan.Opening;
import drave.plan.Plan;
import drave.revision.Decision;
import drave.revision.Review;
import drave.revision.Reviser;
import drave.season.Season;
import drave.season.Seasons;
import drave.season.Tables;
import java.time.LocalDate;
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
      limit,activity,product,per,first_day,last_day,max
      crews,harvest,,week,,,300
      no-market,sale,boards,day,2026-06-01,2026-08-23,0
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

  /** A buyer turns up for a few logs in the firm days, as the horizon rolls. */
  private static Decision.Publish revised(String gap) {
    Tables tables =
        Seasons.twoMills(LATE_MARKET).tables().set("last_day", "2026-08-30").set("gap", gap);
    Season season = Season.of(tables);
    LocalDate first = season.days().first();
    Opening opening = Opening.untouched(season);
    var reviser = new Reviser();
    var inForce = (Decision.Publish) reviser.review(new Review(season, first, opening, null));
    Tables buyer =
        Seasons.parse(
            """
            # markets
            site,product,price,last_day
            M1,spruce,300,2026-06-07
            # limits
            limit,activity,product,max
            buyer,sale,spruce,40
            """);
    return (Decision.Publish)
        reviser.review(
            new Review(
                Season.of(tables.put(buyer)), first.plusDays(1), opening, inForce.published()));
  }

  @Test
  void whatTheReserveCostsIsNotTakenOffARevisionsGain() {
    Decision.Publish exact = revised("0");
    Decision.Publish hedged = revised("0.01");
    assertThat(exact.solved().reserveCost()).isZero();
    assertThat(hedged.solved().reserveCost()).isGreaterThan(5);
    assertThat(hedged.revision().gain())
        .isGreaterThan(5_000)
        .isCloseTo(exact.revision().gain(), within(0.5));
  }

  @Test
  void itKeepsOnlyTheReserveThatTheGapCanPayFor() {
    Plan plan = replanned("0.0001");
    assertThat(cutInThreeWeeks(plan)).isBetween(10.0, 290.0);
    assertThat(plan.value().gap()).isLessThanOrEqualTo(0.0001);
    assertThat(cutInThreeWeeks(replanned("0"))).isZero();
  }
}
