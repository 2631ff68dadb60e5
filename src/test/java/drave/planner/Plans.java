package drave.planner;

import static org.assertj.core.api.Assertions.assertThat;

import drave.plan.Opening;
import drave.plan.Plan;
import drave.plan.check.PlanChecker;
import drave.season.Season;
import drave.season.Seasons;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Solves and checks plans, and reads them the way a forester would. */
final class Plans {
  private Plans() {}

  static PlanRequest firstDay(Season season) {
    return new PlanRequest(season, season.days().first(), Opening.untouched(season), null);
  }

  /** The exact optimum of the two-mills season with these rows put. */
  static Plan best(String rows) {
    return best(firstDay(exact(rows)));
  }

  static Season exact(String rows) {
    return Season.of(Seasons.twoMills(rows).tables().set("gap", "0"));
  }

  static Plan best(PlanRequest request) {
    Planner planner = new Planner();
    return checked(request, planner.plan(request));
  }

  static Plan checked(PlanRequest request, Solved solved) {
    assertThat(PlanChecker.check(request.season(), solved.plan()).faults()).isEmpty();
    return solved.plan();
  }

  /** Such as "North>M1 1000, South>M2 2000", over the whole season. */
  static String hauls(Plan plan) {
    Map<String, Double> totals = new TreeMap<>();
    plan.hauls()
        .forEach(haul -> totals.merge(haul.from() + ">" + haul.to(), haul.quantity(), Double::sum));
    return totals.entrySet().stream()
        .map(total -> total.getKey() + " " + Math.round(total.getValue()))
        .collect(Collectors.joining(", "));
  }

  static Plan.LimitUse limit(Plan plan, String name) {
    return plan.limits().stream().filter(use -> use.limit().equals(name)).findFirst().orElseThrow();
  }

  static Set<String> blocksCut(Plan plan, int step) {
    return plan.harvests().stream()
        .filter(line -> line.step() == step)
        .map(Plan.Harvest::block)
        .collect(Collectors.toSet());
  }
}
