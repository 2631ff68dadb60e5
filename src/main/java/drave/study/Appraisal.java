package drave.study;

import drave.plan.Plan;
import drave.plan.check.Audit;
import drave.plan.check.Breakdown;
import drave.plan.check.Fault;
import drave.plan.check.LimitOutcome;
import drave.plan.check.PlanChecker;
import drave.revision.Logs;
import drave.revision.Notice;
import drave.revision.Outlook;
import drave.season.InvalidInputException;
import drave.season.Limit;
import drave.season.Season;
import drave.season.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A plan with its value recomputed under its season.
 *
 * @param breaches the rules that a manual plan breaks, and what of it cannot be carried out
 */
public record Appraisal(
    String name, Method method, Season season, Plan plan, Audit audit, List<Notice> breaches) {
  /** Who made the plan's decisions. */
  public enum Method {
    OPTIMUM,
    MANUAL,
    USUAL,
    /** A plan made earlier, valued as it is. */
    GIVEN;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A plan that the planner has just made, which must pass its check. */
  public static Appraisal ofOptimum(String name, Season season, Plan plan) {
    return new Appraisal(
        name, Method.OPTIMUM, season, plan, PlanChecker.check(season, plan).orThrow(), List.of());
  }

  /**
   * A plan from a file, at this season's prices, with any maximum or pile rule that it breaks.
   *
   * @throws InvalidInputException if it cannot be carried out in this season at all
   */
  public static Appraisal ofGiven(String name, Season season, Plan plan) {
    Audit audit = PlanChecker.check(season, plan);
    for (Fault fault : audit.faults()) {
      if (!Breaches.leavesValueSound(fault)) {
        throw new InvalidInputException(
            name,
            "the plan does not fit the season " + Spelling.quote(season.id()) + " (" + fault + ")",
            "give the season and the scenarios that it was made for");
      }
    }
    return new Appraisal(
        name, Method.GIVEN, season, plan, audit, Breaches.ofRules(season, plan, audit));
  }

  public List<Notice> warnings() {
    return Outlook.warnings(season, plan, audit);
  }

  /** The logs that the plan hauls to a site, from anywhere. */
  public double deliveredM3(String site) {
    return plan.hauls().stream()
        .filter(haul -> haul.to().equals(site))
        .flatMap(haul -> haul.products().entrySet().stream())
        .filter(product -> Logs.isLog(season, product.getKey()))
        .mapToDouble(Map.Entry::getValue)
        .sum();
  }

  /** What a total limit comes to, actuals included; null if this plan's season lacks it. */
  public @Nullable Double countedBy(Limit limit) {
    LimitOutcome outcome = audit.limits().get(limit.id());
    return outcome == null ? null : outcome.done() + outcome.planned();
  }

  public Breakdown value() {
    return audit.breakdown();
  }
}
