package drave.plan.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import drave.json.PlanJson;
import drave.plan.Opening;
import drave.plan.Plan;
import drave.plan.check.Fault.Rule;
import drave.season.Days;
import drave.season.Season;
import drave.season.Seasons;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanCheckerTest {
  private static final Season PLAIN = Seasons.twoMills("");
  private static final Map<String, Double> NORTH_MIX = Map.of("spruce", 400.0, "fir", 100.0);

  /** Half of North is cut, hauled to M1, sawn and sold in the first week. */
  private static final class Draft {
    Season season;
    List<Days> steps =
        IntStream.range(0, 4)
            .mapToObj(week -> Days.of(LocalDate.of(2026, 6, 1).plusWeeks(week), 7))
            .toList();
    List<Plan.Harvest> harvests =
        new ArrayList<>(List.of(new Plan.Harvest(0, "North", "16ft", 500)));
    List<Plan.Haul> hauls = new ArrayList<>(List.of(haul(0, "M1", NORTH_MIX)));
    List<Plan.Processing> processing =
        new ArrayList<>(
            List.of(
                new Plan.Processing(0, "M1", "saw-spruce", 400),
                new Plan.Processing(0, "M1", "saw-fir", 100)));
    List<Plan.Sale> sales = new ArrayList<>(List.of(new Plan.Sale(0, "M1", "boards", 120)));
    List<Opening.Served> served = List.of();
    List<Opening.Arrival> arrivals = List.of();
    Map<String, Double> done = Map.of();
    Plan.Value value = new Plan.Value(28_000, 0, 0, null);

    Draft(String rows) {
      season = Seasons.twoMills(rows);
    }

    Draft unsawn() {
      processing.clear();
      sales.clear();
      return this;
    }

    Audit audit() {
      Opening fresh = Opening.untouched(season);
      Opening opening = new Opening(fresh.standing(), fresh.stock(), arrivals, served, done, null);
      return PlanChecker.check(
          season,
          new Plan(
              "two-mills",
              1,
              steps,
              opening,
              harvests,
              hauls,
              processing,
              sales,
              List.of(),
              value));
    }

    /** The rules broken, but for the stated value, which almost any change upsets. */
    List<Rule> broken() {
      return audit().faults().stream()
          .map(Fault::rule)
          .filter(rule -> rule != Rule.VALUE)
          .distinct()
          .toList();
    }
  }

  private static Plan.Haul haul(int step, String to, Map<String, Double> products) {
    return new Plan.Haul(step, "North", to, "truck", "softwood", 0, products);
  }

  private static Draft limited(String columns, String row) {
    return new Draft("# limits\nlimit,activity," + columns + "\nit," + row);
  }

  @Test
  void valuesASoundPlan() {
    Audit audit = new Draft("").audit();
    assertThat(audit.faults()).isEmpty();
    assertThat(audit.breakdown())
        .isEqualTo(new Breakdown(48_000, 0, 0, 10_000, 5_000, 5_000, 0, 0, 500));
  }

  @ParameterizedTest
  @ValueSource(strings = {"small-1", "small-5"})
  void agreesWithPlansMadeAndValuedByAnotherSolver(String name) {
    Plan plan = PlanJson.read(Path.of("src/test/resources/plans", name + ".json"));
    Audit audit = PlanChecker.check(Season.of(Seasons.bundled(name)), plan);
    assertThat(audit.faults()).isEmpty();
    assertThat(audit.breakdown().net()).isCloseTo(plan.value().net(), within(0.01));
    assertThat(audit.breakdown().penalty()).isCloseTo(plan.value().penalty(), within(0.01));
  }

  @Test
  void catchesStepsWithAGapOrAnEarlyEnd() {
    Draft draft = new Draft("");
    List<Days> weeks = draft.steps;
    for (List<Days> steps :
        List.of(
            List.<Days>of(),
            weeks.subList(0, 3),
            List.of(weeks.get(0), weeks.get(2), weeks.get(3)),
            List.of(PLAIN.days()))) {
      draft.steps = steps;
      assertThat(draft.broken()).containsExactly(Rule.STEPS);
    }
  }

  @Test
  void requiresACutAtADatedRowOnlyInTheFirstFourteenDays() {
    String price = "# markets\nsite,product,first_day,price\nM2,boards,%s,410";
    assertThat(new Draft(price.formatted("2026-06-14")).broken()).containsExactly(Rule.STEPS);
    assertThat(new Draft(price.formatted("2026-06-16")).broken()).isEmpty();
  }

  @Test
  void catchesLinesThatMakeNoSense() {
    for (Plan.Harvest line :
        List.of(
            new Plan.Harvest(4, "North", "16ft", 1),
            new Plan.Harvest(0, "West", "16ft", 1),
            new Plan.Harvest(0, "North", "16ft", -1),
            new Plan.Harvest(0, "North", "16ft", Double.NaN))) {
      Draft draft = new Draft("");
      draft.harvests.add(line);
      assertThat(draft.broken()).as("%s", line).containsExactly(Rule.LINE);
    }
  }

  @Test
  void catchesAHaulWithTheWrongPileOrLoads() {
    Draft draft = new Draft("");
    draft.hauls.set(0, new Plan.Haul(0, "North", "M1", "truck", "softwood", 12.5, NORTH_MIX));
    assertThat(draft.broken()).isEmpty();
    draft.hauls.set(0, new Plan.Haul(0, "North", "M1", "truck", "softwood", 12, NORTH_MIX));
    assertThat(draft.broken()).containsExactly(Rule.LINE);
    draft.hauls.set(0, new Plan.Haul(0, "North", "M1", "truck", "hardwood", 12.5, NORTH_MIX));
    assertThat(draft.broken()).containsExactly(Rule.LINE);
  }

  @Test
  void catchesCuttingOutsideTheWindowOrBeyondTheBlock() {
    assertThat(new Draft("# blocks\nblock,first_day\nNorth,2026-06-08").broken())
        .containsExactly(Rule.WINDOW);
    Draft twice = new Draft("# inventory\nblock,pattern,product,volume_m3\nNorth,18ft,spruce,900");
    twice.harvests.add(new Plan.Harvest(1, "North", "18ft", 450));
    assertThat(twice.broken()).isEmpty();
    twice.harvests.add(new Plan.Harvest(2, "North", "18ft", 1));
    assertThat(twice.broken()).containsExactly(Rule.STANDING);
  }

  @Test
  void catchesARouteOrMarketClosedForPartOfAStep() {
    Draft road =
        new Draft("# routes\nfrom,to,mode,last_day,cost\nNorth,M1,truck,2026-06-27,10").unsawn();
    road.hauls.set(0, haul(3, "M1", NORTH_MIX));
    assertThat(road.broken()).containsExactly(Rule.ROUTE);
    Draft market = new Draft("# markets\nsite,product,last_day,price\nM1,boards,2026-06-27,400");
    market.sales.set(0, new Plan.Sale(3, "M1", "boards", 120));
    assertThat(market.broken()).containsExactly(Rule.MARKET);
  }

  @Test
  void catchesADestinationThatRefusesPartOfALoad() {
    Draft draft =
        new Draft(
                "# sites\nsite,kind\nC,customer\n# markets\nsite,product,price\nC,spruce,50\n# routes\nfrom,to,mode,cost\nNorth,C,truck,1")
            .unsawn();
    draft.hauls.set(0, haul(0, "C", NORTH_MIX));
    assertThat(draft.broken()).containsExactly(Rule.ACCEPTANCE);
  }

  @Test
  void averagesCostsAndPricesOverAStep() {
    Draft draft =
        new Draft(
            "# routes\nfrom,to,mode,product,first_day,cost\nNorth,M1,truck,,2026-06-27,17\nNorth,M1,truck,fir,,30\n"
                + "# markets\nsite,product,first_day,price\nM1,boards,2026-06-28,470");
    draft.hauls.set(0, haul(3, "M1", NORTH_MIX));
    draft.sales.set(0, new Plan.Sale(3, "M1", "boards", 120));
    assertThat(draft.audit().breakdown().hauling()).isCloseTo(400 * 12 + 100 * 30, within(1e-6));
    assertThat(draft.audit().breakdown().sales()).isCloseTo(120 * 410, within(1e-6));
  }

  @Test
  void countsTransitDelaysAndArrivals() {
    String transit = "# routes\nfrom,to,mode,transit_days\nNorth,M1,truck,2";
    assertThat(new Draft(transit).broken()).containsExactly(Rule.STOCK);
    assertThat(new Draft("# processes\nsite,process,delay_days\nM1,saw-fir,1").broken())
        .containsExactly(Rule.STOCK);
    Draft draft = new Draft(transit).unsawn();
    draft.arrivals = List.of(new Opening.Arrival("M1", "fir", LocalDate.of(2026, 6, 8), 9));
    Stocks stocks = draft.audit().stocks();
    assertThat(stocks.logsM3(draft.season, "M1", 0)).isCloseTo(500 * 5 / 7.0, within(1e-9));
    assertThat(stocks.logsM3(draft.season, "M1", 1)).isCloseTo(509, within(1e-9));
  }

  @Test
  void chargesHoldingOnTheMeanStock() {
    Draft draft = new Draft("# sites\nsite,kind,holding_cost\nM1,mill,0.1").unsawn();
    assertThat(draft.audit().breakdown().holding())
        .isCloseTo(0.1 * (250 * 7 + 500 * 21), within(1e-9));
  }

  @Test
  void catchesPickingLogsOutOfAMixedPile() {
    for (String loading : List.of("mixed", "by_product")) {
      Draft draft = new Draft("# settings\nsetting,value\nloading," + loading).unsawn();
      draft.hauls.set(0, haul(0, "M1", Map.of("spruce", 400.0)));
      assertThat(draft.broken())
          .isEqualTo(loading.equals("mixed") ? List.of(Rule.LOADING) : List.of());
    }
  }

  @Test
  void catchesALotThatIsTakenBeforeItIsCut() {
    Draft draft =
        new Draft("# stock\nsite,product,quantity\nNorth,spruce,100\nNorth,fir,100").unsawn();
    draft.harvests.set(0, new Plan.Harvest(1, "North", "16ft", 500));
    draft.hauls.set(0, haul(0, "M1", Map.of("spruce", 80.0, "fir", 20.0)));
    assertThat(draft.broken()).containsExactly(Rule.LOADING);
    draft.hauls.set(0, haul(1, "M1", Map.of("spruce", 130.0, "fir", 70.0)));
    assertThat(draft.broken()).isEmpty();
  }

  @Test
  void countsPastDestinationsInThePileRule() {
    Draft draft = new Draft("# settings\nsetting,value\nmax_destinations_per_pile,1");
    assertThat(draft.broken()).isEmpty();
    draft.served = List.of(new Opening.Served("North", "softwood", "M2"));
    assertThat(draft.broken()).containsExactly(Rule.PILE_RULE);
    draft.served =
        List.of(
            new Opening.Served("North", "softwood", "M2"),
            new Opening.Served("North", "softwood", "M1"));
    assertThat(draft.broken()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "per,max; harvest,week; 500",
        "species,max; harvest,fir; 100",
        "resource,per,max; haul,hours,week; 25",
        "to,product,max; haul,M1,spruce; 400",
        "site,species,max; process,M1,spruce; 400",
        "kind,max; sale,lumber; 120"
      })
  void holdsEachMaximumToTheUnit(String columns, String row, int used) {
    assertThat(limited(columns, row + "," + used).broken()).isEmpty();
    assertThat(limited(columns, row + "," + (used - 1)).broken()).containsExactly(Rule.LIMIT);
  }

  @Test
  void countsActualsAndOnlyTheDaysInsideATotal() {
    Draft draft = limited("last_day,min,max,penalty", "harvest,2026-06-02,300,300,2");
    draft.done = Map.of("it", 100.0);
    assertThat(draft.audit().breakdown().penalty())
        .isCloseTo(2 * (200 - 500 * 2 / 7.0), within(1e-9));
    draft.done = Map.of("it", 400.0);
    assertThat(draft.broken()).containsExactly(Rule.LIMIT);
  }

  @Test
  void penalisesRatesAndStocksByTheDay() {
    LimitOutcome pace = limited("per,min,penalty", "harvest,day,10,3").audit().limits().get("it");
    assertThat(pace)
        .extracting(LimitOutcome::shortfall, LimitOutcome::penalty, LimitOutcome::firstMissedStep)
        .containsExactly(210.0, 630.0, 1);
    Draft yard = limited("site,max,penalty", "stock,M1,300,0.5").unsawn();
    assertThat(yard.broken()).isEmpty();
    assertThat(yard.audit().limits().get("it"))
        .extracting(LimitOutcome::planned, LimitOutcome::excess, LimitOutcome::penalty)
        .containsExactly(500.0, 200.0, 2800.0);
  }

  @Test
  void catchesAMisstatedValue() {
    for (Plan.Value value :
        List.of(
            new Plan.Value(28_005, 0, 0, null),
            new Plan.Value(28_000, 5, 0, null),
            new Plan.Value(28_000, 0, 0, 27_000.0),
            new Plan.Value(Double.NaN, 0, 0, null))) {
      Draft draft = new Draft("");
      draft.value = value;
      assertThat(draft.audit().faults()).extracting(Fault::rule).containsExactly(Rule.VALUE);
      assertThatThrownBy(draft.audit()::orThrow).hasMessageContaining("withheld");
    }
  }
}
