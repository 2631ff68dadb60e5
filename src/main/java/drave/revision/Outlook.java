package drave.revision;

import static java.util.Objects.requireNonNull;

import drave.plan.Plan;
import drave.plan.check.Audit;
import drave.plan.check.LimitOutcome;
import drave.plan.check.PlanChecker;
import drave.season.Limit;
import drave.season.Season;
import drave.season.Site;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What a plan says of the rest of the season: the trouble ahead, and what its limits cost. */
public final class Outlook {
  private static final double LEAST_WORTH = 0.005;

  private Outlook() {}

  /** Each limit that will be missed and each mill that will run out of logs, the gravest first. */
  public static List<Notice> warnings(Season season, Plan plan, Audit audit) {
    List<Notice> warnings = new ArrayList<>(LogSupply.warnings(season, plan, audit));
    for (LimitOutcome outcome : audit.limits().values()) {
      Limit limit = outcome.limit();
      List<Notice> found = new ArrayList<>();
      if (outcome.isShort() && isWorthSaying(season, limit, outcome.shortfall())) {
        found.add(shortfall(season, outcome).with("shortfall", outcome.shortfall()));
      }
      if (outcome.isOver()
          && limit.activity() == Limit.Activity.STOCK
          && isWorthSaying(season, limit, outcome.excess())) {
        found.add(overflow(season, limit).with("excess", outcome.excess()));
      }
      Double max = limit.max();
      if (max != null && outcome.done() > max + PlanChecker.TOLERANCE) {
        found.add(
            Notice.of(Notice.Code.LIMIT_PASSED).with("done", outcome.done()).with("max", max));
      }
      for (Notice notice : found) {
        Notice named = naming(season, limit, notice);
        warnings.add(
            outcome.firstMissedStep() < 0
                ? named
                : named.with("day", firstMissedDay(plan, outcome)));
      }
    }
    warnings.sort(Comparator.comparing(Notice::code));
    return List.copyOf(warnings);
  }

  /** What easing each binding limit by one unit is worth to the rest of the season, most first. */
  public static List<Notice> bindingLimits(Season season, Plan plan) {
    return plan.limits().stream()
        .filter(
            use -> use.marginalValue() >= LEAST_WORTH && season.limits().containsKey(use.limit()))
        .sorted(Comparator.comparingDouble(Plan.LimitUse::marginalValue).reversed())
        .map(
            use ->
                worth(
                    season, requireNonNull(season.limits().get(use.limit())), use.marginalValue()))
        .toList();
  }

  static Notice at(Season season, String place, Notice.Code code) {
    Site site = season.sites().get(place);
    return Notice.of(code).with("site", place).with("name", site == null ? place : site.name());
  }

  /** Less than a m³ is not, unless a planner pinned it. */
  private static boolean isWorthSaying(Season season, Limit limit, double miss) {
    return miss >= 1
        || LimitTerms.isPin(season, limit)
        || !LimitTerms.unit(season, limit).equals("m3");
  }

  private static Notice worth(Season season, Limit limit, double value) {
    Notice.Code code =
        limit.min() == null
            ? Notice.Code.WORTH_MORE
            : limit.max() == null ? Notice.Code.WORTH_LESS : Notice.Code.WORTH_EASING;
    return naming(season, limit, Notice.of(code))
        .with("per", LimitTerms.period(limit))
        .with("value", value)
        .with("currency", season.settings().currency());
  }

  private static Notice shortfall(Season season, LimitOutcome outcome) {
    Limit limit = outcome.limit();
    if (limit.activity() == Limit.Activity.STOCK) {
      return Notice.of(Notice.Code.RESERVE_SHORT);
    }
    if (LimitTerms.isPin(season, limit)) {
      return Notice.of(Notice.Code.PIN_IMPOSSIBLE);
    }
    if (limit.isRate()) {
      return Notice.of(Notice.Code.PACE_SHORT);
    }
    String mill = LimitTerms.guaranteed(season, limit);
    return (mill == null
            ? Notice.of(Notice.Code.TOTAL_SHORT)
            : at(season, mill, Notice.Code.GUARANTEE_MISSED))
        .with("expected", outcome.done() + outcome.planned())
        .with("min", requireNonNull(limit.min()));
  }

  private static Notice overflow(Season season, Limit limit) {
    String site = LimitTerms.only(limit, Limit.Filter.SITE);
    return site != null && season.sites().containsKey(site)
        ? at(season, site, Notice.Code.YARD_OVERFLOWS)
        : Notice.of(Notice.Code.STOCK_OVER);
  }

  private static Notice naming(Season season, Limit limit, Notice notice) {
    return notice.with("limit", limit.id()).with("unit", LimitTerms.unit(season, limit));
  }

  /** A warning had better be early: the start of the step, though stock is measured at its end. */
  private static LocalDate firstMissedDay(Plan plan, LimitOutcome outcome) {
    return outcome.limit().days().clamp(plan.steps().get(outcome.firstMissedStep()).first());
  }
}
