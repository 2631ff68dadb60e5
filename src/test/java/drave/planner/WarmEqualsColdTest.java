package drave.planner;

import static org.assertj.core.api.Assertions.assertThat;

import drave.event.Event;
import drave.event.Fact;
import drave.ledger.Ledger;
import drave.ledger.Outcome;
import drave.plan.Plan;
import drave.season.Row;
import drave.season.Season;
import drave.season.Seasons;
import drave.season.Table;
import drave.season.Tables;
import drave.simulation.Conditions;
import drave.simulation.SimulatedSeason;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever a planner has been through, it finds what a new one finds. */
class WarmEqualsColdTest {
  private static final double GAP = 0.005;

  @ParameterizedTest
  @CsvSource({"small-1,mixed,1", "small-4,mixed,3", "small-6,by_product,4"})
  void afterRandomEventsAndAmendments(String name, String loading, long seed) {
    Random random = new Random(seed);
    Season season =
        Season.of(
            Seasons.bundled(name)
                .set("loading", loading)
                .set("learning", "on")
                .set("max_destinations_per_pile", "2")
                .set("gap", "" + GAP));
    SimulatedSeason world = new SimulatedSeason(season, Conditions.TYPICAL.withNewBlocks(1), seed);
    Ledger ledger = new Ledger(season);
    Plan inForce = null;
    int compared = 0;
    Planner planner = new Planner();
    for (LocalDate day : season.days().each()) {
      if (inForce == null || random.nextInt(3) == 0) {
        assertThat(ledger.add(amendment(ledger.season(), day, random)).kind())
            .isEqualTo(Outcome.Kind.NEW);
        var request = new PlanRequest(ledger.season(), day, ledger.opening(day), inForce);
        inForce = Plans.checked(request, planner.plan(request));
        Plan cold = Plans.checked(request, Planner.planCold(request));
        assertAgree(inForce.value(), cold.value());
        assertAgree(cold.value(), inForce.value());
        ledger.adopt(inForce);
        compared++;
      }
      world.playDay(day, inForce).forEach(ledger::add);
    }
    assertThat(compared).isGreaterThan(5);
  }

  private static void assertAgree(Plan.Value one, Plan.Value other) {
    assertThat(one.gap()).isLessThanOrEqualTo(GAP * 1.001);
    assertThat(one.bound()).isGreaterThan(other.objective() - 1e-6 * one.scale());
  }

  /** A new price, a dearer road, or a few days without cutting. */
  private static Event amendment(Season season, LocalDate day, Random random) {
    String from = day.plusDays(random.nextInt(5)).toString();
    Tables put =
        switch (random.nextInt(3)) {
          case 0 -> rescaled(season, Table.MARKETS, "price", from, random);
          case 1 -> rescaled(season, Table.ROUTES, "cost", from, random);
          default ->
              Tables.of(
                  Table.LIMITS,
                  Row.of(
                      "test",
                      "limit",
                      "ban-" + day,
                      "activity",
                      "harvest",
                      "per",
                      "day",
                      "max",
                      "0",
                      "first_day",
                      from,
                      "last_day",
                      day.plusDays(6).toString()));
        };
    Instant morning = day.atStartOfDay(season.settings().timeZone()).toInstant();
    return new Event(
        "test",
        day.toString(),
        season.id(),
        morning,
        1,
        new Fact.Amendment(put, Tables.EMPTY, null));
  }

  private static Tables rescaled(
      Season season, Table table, String column, String from, Random random) {
    List<Row> rows = season.tables().rows(table);
    Row row = rows.get(random.nextInt(rows.size()));
    double value = Double.parseDouble(row.get(column)) * random.nextDouble(0.6, 1.4);
    return Tables.of(
        table, row.with("first_day", from).with("last_day", "").with(column, "" + value));
  }
}
