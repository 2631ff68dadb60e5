package drave.simulation.backtest;

import static java.util.Objects.requireNonNull;

import drave.event.Event;
import drave.event.Fact;
import drave.ledger.Ledger;
import drave.ledger.LedgerDocument;
import drave.plan.Departure;
import drave.plan.Opening;
import drave.plan.Plan;
import drave.plan.check.PlanChecker;
import drave.planner.PlanRequest;
import drave.planner.Planner;
import drave.revision.Decision;
import drave.revision.Published;
import drave.revision.Review;
import drave.revision.Reviser;
import drave.season.Season;
import drave.simulation.Conditions;
import drave.simulation.Score;
import drave.simulation.SimulatedSeason;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Plays a season under a policy. The planner sees what the service would: the season's tables and
 * the events. Immutable, so runs may go on side by side.
 *
 * @param everyDays how often a rolling policy replans; it also does on the morning after an
 *     amendment
 */
public record Backtest(Season season, Conditions conditions, int everyDays) {
  public Run run(long seed, Policy policy) {
    var world = new SimulatedSeason(season, conditions, seed);
    return policy == Policy.HINDSIGHT ? hindsight(seed, world.truth()) : play(seed, policy, world);
  }

  /** Operating rules are left out: they are for plans that someone must follow. */
  private static Run hindsight(long seed, Season truth) {
    Season free = Season.of(truth.tables().set("max_open_blocks", "").set("whole_loads", "off"));
    var planner = new Planner();
    Plan plan =
        planner
            .plan(new PlanRequest(free, free.days().first(), Opening.untouched(free), null))
            .plan();
    PlanChecker.check(free, plan).orThrow();
    Map<String, Double> shortfalls =
        plan.limits().stream()
            .collect(Collectors.toMap(Plan.LimitUse::limit, Plan.LimitUse::shortfall));
    return new Run(
        seed,
        Policy.HINDSIGHT,
        Score.of(free, plan.value().net(), plan.value().penalty(), shortfalls),
        1,
        0,
        null);
  }

  private Run play(long seed, Policy policy, SimulatedSeason world) {
    var ledger =
        new Ledger(
            Season.of(season.tables().set("learning", policy == Policy.LEARNING ? "on" : "off")));
    double wholeM3 = world.standingM3();
    Published inForce = null;
    Run.StandingError error = null;
    double churnM3 = 0;
    boolean amended = false;
    var reviser = new Reviser(new Planner(), false);
    for (LocalDate day : season.days().each()) {
      boolean due = amended || ChronoUnit.DAYS.between(season.days().first(), day) % everyDays == 0;
      if ((inForce == null || (due && policy != Policy.FIRST_PLAN))
          && reviser.review(new Review(ledger.season(), day, ledger.opening(day), inForce))
              instanceof Decision.Publish revised) {
        churnM3 +=
            inForce == null
                ? 0
                : Departure.between(ledger.season(), inForce.plan(), revised.plan()).movedM3();
        inForce = revised.published();
        ledger.adopt(inForce.plan());
      }
      List<Event> events = world.playDay(day, requireNonNull(inForce).plan());
      events.forEach(ledger::add);
      amended = events.stream().anyMatch(event -> event.fact() instanceof Fact.Amendment);
      if (error == null && world.standingM3() < wholeM3 * 2 / 3) {
        error = standingError(ledger, world.standingM3());
      }
    }
    return new Run(
        seed, policy, world.score(), requireNonNull(inForce).plan().revision(), churnM3, error);
  }

  private static Run.StandingError standingError(Ledger ledger, double trueM3) {
    List<LedgerDocument.BlockEntry> blocks = ledger.blocks();
    double believedM3 = blocks.stream().mapToDouble(block -> block.forecast().standingM3()).sum();
    double uncorrectedM3 =
        blocks.stream()
            .mapToDouble(block -> (1 - block.cutShare()) * block.forecast().forecastM3())
            .sum();
    return new Run.StandingError(trueM3, believedM3 - trueM3, uncorrectedM3 - trueM3);
  }
}
