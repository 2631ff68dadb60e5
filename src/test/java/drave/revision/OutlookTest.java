package drave.revision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import drave.event.Event;
import drave.event.Fact;
import drave.plan.Opening;
import drave.plan.Plan;
import drave.plan.check.Audit;
import drave.plan.check.LimitOutcome;
import drave.plan.check.PlanChecker;
import drave.planner.PlanRequest;
import drave.planner.Planner;
import drave.season.Season;
import drave.season.Seasons;
import drave.season.Tables;
import drave.wording.Language;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutlookTest {
  private Season season;
  private Plan plan;

  private List<String> warnings(String rows) {
    Audit audit = planAndCheck(Seasons.twoMills(rows));
    return english(Outlook.warnings(season, plan, audit));
  }

  private Audit planAndCheck(Season planned) {
    season = planned;
    Planner planner = new Planner();
    plan =
        planner
            .plan(new PlanRequest(season, season.days().first(), Opening.untouched(season), null))
            .plan();
    return PlanChecker.check(season, plan).orThrow();
  }

  private static List<String> english(List<Notice> notices) {
    return notices.stream().map(notice -> notice.text(Language.EN)).toList();
  }

  @Test
  void warnsOfAGuaranteeThatWillBeMissed() {
    assertThat(warnings("# limits\nlimit,activity,to,min\nsupply,haul,M1,3500"))
        .contains("M1 will miss its guarantee (supply) by 500 m³: 3,000 of 3,500.");
  }

  @Test
  void saysWhenAMillRunsOutOfLogs() {
    // 1,000 m³ in the yard at 100 a day last ten days, and no more can come.
    assertThat(
            warnings(
                """
        # stock
        site,product,quantity
        M1,spruce,1000
        # sites
        site,kind,holding_cost
        M1,mill,0.01
        # limits
        limit,activity,site,to,per,min,max
        thaw,haul,,M1,day,,0
        line,process,M1,,day,100,100
        """))
        .contains("M1 will run out of logs around 11 June 2026.");
  }

  @Test
  void takesNeitherAnOutageNorJustInTimeDeliveryForAShortage() {
    assertThat(
            warnings(
                """
        # sites
        site,kind,holding_cost
        M1,mill,5
        M2,mill,5
        # limits
        limit,activity,site,first_day,last_day,per,max
        one,process,M1,,,week,200
        two,process,M2,,,week,200
        outage,process,M1,2026-06-08,2026-06-14,day,0
        """))
        .isEmpty();
  }

  @Test
  void warnsOfAYardThatWillOverflow() {
    assertThat(
            warnings(
                """
        # stock
        site,product,quantity
        M1,spruce,1000
        # limits
        limit,activity,site,kind,per,max
        yard,stock,M1,log,,500
        line,process,M1,,week,200
        """))
        .contains("The yard of M1 will overflow (yard) from 1 June 2026, by up to 300 m³.");
  }

  @Test
  void saysWhatOneMoreUnitOfABindingLimitIsWorth() {
    warnings(
        "# limits\nlimit,activity,resource,per,max\nfleet,haul,hours,week,10\nidle,harvest,,day,9000");
    // An hour hauls 20 m³ of North's wood, which nets 56 a m³, in each of four weeks.
    assertThat(english(Outlook.bindingLimits(season, plan)))
        .containsExactly("Raising the maximum of fleet by 1 h a week is worth $4,480.");
    assertThat(Dispatch.of(season, plan).to("M1"))
        .hasSize(4)
        .allSatisfy(trip -> assertThat(trip.loads()).isEqualTo(5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"small-1", "small-4"})
  void thePlannerAndTheCheckerAgreeOnEachLimit(String name) {
    Audit audit = planAndCheck(Season.of(Seasons.bundled(name).set("gap", "0.2")));
    assertThat(plan.limits())
        .hasSameSizeAs(audit.limits().values())
        .allSatisfy(
            use -> {
              LimitOutcome outcome = audit.limits().get(use.limit());
              assertThat(use.planned()).as(use.limit()).isCloseTo(outcome.planned(), within(0.01));
              assertThat(use.shortfall())
                  .as(use.limit())
                  .isCloseTo(outcome.shortfall() + outcome.excess(), within(0.01));
            });
  }

  @Test
  void sumsUpTheEventsBehindARevision() {
    Tables limits = Seasons.parse("# limits\nlimit,activity\nx,harvest");
    List<Event> events =
        Stream.<Fact>of(
                new Fact.HarvestReport("North", "1", Map.of("fir", 1200.0), null, null),
                new Fact.BlockFinished("North", false),
                new Fact.Amendment(limits, Tables.EMPTY, "Bridge out, {day} and $1 stay text"))
            .map(fact -> new Event("crew", "1", "two-mills", Instant.EPOCH, 1, fact))
            .toList();
    assertThat(english(Causes.of(events)))
        .containsExactly(
            "Amended (limits): Bridge out, {day} and $1 stay text",
            "Finished: North.",
            "Harvest reports: 1, for 1,200 m³.");
  }
}
