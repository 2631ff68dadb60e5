package drave.planner;

import static drave.planner.Plans.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import drave.plan.Departure;
import drave.plan.Opening;
import drave.plan.Plan;
import drave.season.Season;
import drave.season.Seasons;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The change cost and the operating rules, on a season that takes all four weeks to cut. */
class SteadinessTest {
  private static final String STEADY_PACE =
      """
      # limits
      limit,activity,site,per,max
      north-crew,harvest,North,week,250
      south-crew,harvest,South,week,500
      """;

  private static final Season SEASON = exact(STEADY_PACE);

  private static Season with(String rows) {
    return Season.of(SEASON.tables().put(Seasons.parse(rows)));
  }

  private static PlanRequest after(Plan prior, Season season) {
    return new PlanRequest(season, season.days().first(), Opening.untouched(season), prior);
  }

  @Test
  void aSmallGainMovesNothingInTheFirmDays() {
    Plan prior = best(firstDay(SEASON));
    Season season =
        with(
            "# routes\nfrom,to,mode,cost\nNorth,M2,truck,9\n# settings\nsetting,value\nchange_cost,2\n");
    Plan plan = best(after(prior, season));
    assertThat(plan.value().changeCost()).isCloseTo(0, within(1e-4));
    assertThat(hauls(plan)).endsWith("South>M2 2000").contains("North>M2");
  }

  @Test
  void aNecessaryChangeGoesThroughAndIsCharged() {
    Plan prior = best(firstDay(with("# blocks\nblock,harvest_cost,holding_cost\nNorth,20,1\n")));
    Season season =
        with(
            """
        # blocks
        block,harvest_cost,holding_cost
        North,20,1
        # limits
        limit,activity,site,to,per,max
        washout,haul,North,M1,day,0
        # settings
        setting,value
        change_cost,2
        """);
    Plan plan = best(after(prior, season));
    assertThat(hauls(plan)).isEqualTo("North>M2 1000, South>M2 2000");
    // Two weeks of 250 m³ leave one route and join another.
    assertThat(plan.value().changeCost()).isCloseTo(2 * 1000, within(1e-3));
    assertThat(plan.value().gap()).isCloseTo(0, within(1e-7));
  }

  @Test
  void carryingOnForgoesEvenALargeGain() {
    Plan prior = best(firstDay(with("# blocks\nblock,harvest_cost,holding_cost\nNorth,20,1\n")));
    PlanRequest request = after(prior, with("# routes\nfrom,to,mode,cost\nNorth,M1,truck,50\n"));
    Planner planner = new Planner();
    assertThat(hauls(checked(request, planner.plan(request)))).startsWith("North>M2 1000");
    assertThat(hauls(checked(request, planner.carryOn(request))))
        .startsWith("North>M1 500, North>M2 500");
  }

  @Test
  void haulsOfLumberAreNoChange() {
    Plan prior = best(firstDay(SEASON));
    Season season =
        with(
            """
        # sites
        site,kind
        Store,customer
        # routes
        from,to,mode,cost
        M1,Store,truck,1
        # markets
        site,product,last_day,price
        Store,boards,2026-06-14,401.1
        # settings
        setting,value
        change_cost,2
        """);
    Plan plan = best(after(prior, season));
    assertThat(hauls(plan)).contains("M1>Store");
    assertThat(plan.value().changeCost()).isCloseTo(0, within(1e-4));
  }

  @Test
  void workAlreadyDoneIsNoChange() {
    Plan prior = best(firstDay(SEASON));
    // In a week, North's crew has cut the whole block and South's has kept its pace.
    List<Opening.Standing> standing =
        List.of(
            new Opening.Standing("South", "16ft", "spruce", 750),
            new Opening.Standing("South", "16ft", "fir", 750));
    var progress =
        new Opening.Progress(
            List.of(new Opening.Cut("North", 1000), new Opening.Cut("South", 500)), List.of());
    Opening opening = new Opening(standing, List.of(), List.of(), List.of(), Map.of(), progress);
    Plan plan = best(new PlanRequest(SEASON, LocalDate.parse("2026-06-08"), opening, prior));
    assertThat(blocksCut(plan, 0)).containsExactly("South");
    assertThat(Departure.between(SEASON, prior, plan).changes())
        .noneMatch(change -> change.work().isHarvest());
  }

  @Test
  void openBlocksAreLimitedInTheFirmDaysOnly() {
    Plan plan = best(firstDay(with("# settings\nsetting,value\nmax_open_blocks,1\n")));
    assertThat(List.of(blocksCut(plan, 0), blocksCut(plan, 1), blocksCut(plan, 2)))
        .containsExactly(Set.of("South"), Set.of("South"), Set.of("North", "South"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"North", "South"})
  void aStartedBlockIsFinishedFirst(String started) {
    Season season =
        Seasons.twoMills(
            "# limits\nlimit,activity,per,max\ncrew,harvest,week,750\n# settings\nsetting,value\nmax_open_blocks,1\nfirm_days,7\n");
    var progress = new Opening.Progress(List.of(new Opening.Cut(started, 10)), List.of());
    Opening opening =
        new Opening(
            Opening.untouched(season).standing(),
            List.of(),
            List.of(),
            List.of(),
            Map.of(),
            progress);
    assertThat(blocksCut(best(new PlanRequest(season, season.days().first(), opening, null)), 0))
        .containsExactly(started);
  }

  @Test
  void noFirmHaulIsUnderATruckloadUnlessItEmptiesThePile() {
    Season season =
        exact(
            """
        # stock
        site,product,quantity
        North,spruce,500
        South,spruce,15
        # blocks
        block,holding_cost,first_day
        North,0.1,2026-06-22
        South,0.1,2026-06-22
        # limits
        limit,activity,site,to,per,max
        narrow-bridge,haul,North,M1,week,30
        slow-road,haul,North,M2,week,100
        # settings
        setting,value
        whole_loads,on
        """);
    assertThat(best(firstDay(season)).hauls())
        .filteredOn(haul -> haul.step() == 0)
        .extracting(Plan.Haul::from, Plan.Haul::to, haul -> Math.round(haul.quantity()))
        .containsExactlyInAnyOrder(tuple("North", "M2", 100L), tuple("South", "M2", 15L));
  }
}
