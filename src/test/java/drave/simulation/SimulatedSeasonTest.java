package drave.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import drave.event.Event;
import drave.event.Fact;
import drave.json.EventJson;
import drave.ledger.Ledger;
import drave.ledger.LedgerDocument;
import drave.ledger.forest.Mix;
import drave.plan.Opening;
import drave.plan.Plan;
import drave.planner.PlanRequest;
import drave.planner.Planner;
import drave.season.Season;
import drave.season.Seasons;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SimulatedSeasonTest {
  private static final Season SEASON =
      Seasons.twoMills(
          "# limits\nlimit,activity,per,max\ncrews,harvest,day,150\nsaws,process,day,160\n");

  private static Plan firstPlan(Season season) {
    var planner = new Planner();
    return planner
        .plan(new PlanRequest(season, season.days().first(), Opening.untouched(season), null))
        .plan();
  }

  private static List<Event> play(Season season, SimulatedSeason world, Plan plan) {
    return season.days().each().stream().flatMap(day -> world.playDay(day, plan).stream()).toList();
  }

  private static double volumeM3(Season season, String species) {
    return Opening.untouched(season).standing().stream()
        .filter(line -> line.product().startsWith(species))
        .mapToDouble(Opening.Standing::volumeM3)
        .sum();
  }

  @Test
  void theForestIsAboutAFifthShortFirMostOfAll() {
    Season forecast = Season.of(Seasons.bundled("five-mills"));
    List<Season> truths =
        IntStream.range(0, 6)
            .mapToObj(seed -> new SimulatedSeason(forecast, Conditions.TYPICAL, seed).truth())
            .toList();
    ToDoubleFunction<String> ratio =
        species ->
            truths.stream().mapToDouble(truth -> volumeM3(truth, species)).average().orElseThrow()
                / volumeM3(forecast, species);
    assertThat(ratio.applyAsDouble("")).isCloseTo(0.78, within(0.025));
    assertThat(ratio.applyAsDouble("SAB")).isLessThan(ratio.applyAsDouble("EPN") - 0.1);
  }

  @Test
  void anExactPlanEarnsWhatItPromised() {
    Plan plan = firstPlan(SEASON);
    var world = new SimulatedSeason(SEASON, Conditions.EXACT_FORECAST.withoutIncidents(), 1);
    Ledger ledger = Ledger.of(SEASON, play(SEASON, world, plan), null);
    assertThat(world.score().objective())
        .isCloseTo(plan.value().objective(), within(0.03 * plan.value().objective()));
    assertThat(ledger.blocks()).allMatch(LedgerDocument.BlockEntry::finished);
    assertThat(world.standingM3()).isCloseTo(0, within(0.01));
  }

  @Test
  void crewsCutNoMoreThanTheLimitsAndTheForestAllow() {
    var world = new SimulatedSeason(SEASON, Conditions.TYPICAL, 2);
    double trueM3 = world.standingM3();
    Map<LocalDate, Double> cutM3 = new HashMap<>();
    for (Event event : play(SEASON, world, firstPlan(SEASON))) {
      if (event.fact() instanceof Fact.HarvestReport report) {
        cutM3.merge(
            SEASON.settings().dayOf(event.time()), Mix.of(report.volumesM3()).total(), Double::sum);
      }
    }
    assertThat(cutM3.values()).allMatch(volumeM3 -> volumeM3 < 150.01);
    assertThat(cutM3.values().stream().mapToDouble(Double::doubleValue).sum())
        .isCloseTo(trueM3, within(0.1));
  }

  @Test
  void aSeedRepeatsAndTheLedgerTakesEveryEvent() {
    Season season = Season.of(Seasons.bundled("small-5"));
    Plan plan = firstPlan(season);
    Conditions conditions = Conditions.TYPICAL.withNewBlocks(2);
    List<Event> events = play(season, new SimulatedSeason(season, conditions, 3), plan);
    assertThat(play(season, new SimulatedSeason(season, conditions, 3), plan)).isEqualTo(events);
    assertThat(play(season, new SimulatedSeason(season, conditions, 4), plan)).isNotEqualTo(events);
    Ledger ledger =
        Ledger.of(
            season, events.stream().map(EventJson::write).map(EventJson::parse).toList(), null);
    assertThat(ledger.rejected()).isEmpty();
    assertThat(ledger.season().blocks()).hasSize(season.blocks().size() + 2);
  }
}
