package drave.report;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import drave.json.PlanJson;
import drave.plan.Plan;
import drave.plan.check.Breakdown;
import drave.plan.check.LimitOutcome;
import drave.revision.LimitTerms;
import drave.revision.Notice;
import drave.revision.Outlook;
import drave.season.Limit;
import drave.season.Season;
import drave.season.Site;
import drave.study.Appraisal;
import drave.study.ValuePart;
import drave.wording.Language;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** One plan. */
public final class PlanReport extends Report {
  private static final int LIMITS_ON_SCREEN = 6;

  private final Appraisal appraisal;
  private final Season season;
  private final Plan plan;
  private final List<Notice> remarks;

  /**
   * A report of this plan.
   *
   * @param remarks to show with its warnings, such as how it differs from the previous plan
   */
  public PlanReport(Appraisal appraisal, List<Notice> remarks, Language language) {
    super(new Labels(language, appraisal.season()));
    this.appraisal = appraisal;
    this.remarks = remarks;
    season = appraisal.season();
    plan = appraisal.plan();
  }

  @Override
  public byte[] json() {
    return PlanJson.bytes(plan);
  }

  @Override
  List<Section> sections() {
    WorkTables work = new WorkTables(appraisal, labels);
    MillTables mills = new MillTables(appraisal, labels);
    return List.of(
        summary(),
        work.allocation(),
        work.piles(),
        work.harvest(),
        work.dispatch(),
        guarantees(),
        mills.stocks(),
        mills.production(),
        limits());
  }

  @Override
  List<Section> brief() {
    Section binding = labels.section("binding_limits");
    binding
        .notes()
        .addAll(
            labels.texts(
                Outlook.bindingLimits(season, plan).stream().limit(LIMITS_ON_SCREEN).toList()));
    return List.of(summary(), guarantees(), binding);
  }

  @Override
  Section mainTable() {
    return new WorkTables(appraisal, labels).dispatch();
  }

  private Section summary() {
    Section summary = labels.section("summary", "item", "value", "unit");
    String currency = labels.currency();
    Breakdown value = appraisal.value();
    summary.add(labels.item("season"), season.settings().name());
    summary.add(labels.item("first_day"), plan.firstDay());
    summary.add(labels.item("last_day"), season.days().last());
    summary.add(labels.item("harvested"), Figure.whole(value.harvestedM3()), labels.unit("m3"));
    for (ValuePart part : ValuePart.values()) {
      if (part.of(value) != 0) {
        summary.add(
            labels.item(part.label()),
            Figure.whole(part.isCost() ? -part.of(value) : part.of(value)),
            currency);
      }
    }
    summary.addTotal(labels.item("net"), Figure.whole(value.net()), currency);
    summary.add(labels.item("per_m3"), Figure.of(value.netPerM3(), 2), currency + "/m³");
    double changeCost = plan.value().changeCost();
    if (value.penalty() + changeCost >= 0.5) {
      summary.add(labels.item("penalty"), Figure.whole(-value.penalty()), currency);
      if (changeCost > 0) {
        summary.add(labels.item("change_cost"), Figure.whole(-changeCost), currency);
      }
      summary.addTotal(
          labels.item("objective"), Figure.whole(value.worth() - changeCost), currency);
    }
    if (plan.value().gap() != null) {
      summary.add(labels.item("gap"), Figure.share(plan.value().gap(), 1, 3));
    }
    Stream.of(remarks, appraisal.breaches(), appraisal.warnings())
        .forEach(notices -> summary.notes().addAll(labels.texts(notices)));
    return summary;
  }

  private Section guarantees() {
    Section table =
        labels.section(
            "guarantees",
            "mill",
            "guarantee",
            "unit",
            "guaranteed",
            "done",
            "planned",
            "of_guarantee",
            "shortfall");
    for (LimitOutcome outcome : appraisal.audit().limits().values()) {
      Limit limit = outcome.limit();
      Site site = season.sites().get(requireNonNullElse(LimitTerms.guaranteed(season, limit), ""));
      if (site != null) {
        double min = requireNonNull(limit.min());
        table.add(
            site.name(),
            limit.id(),
            labels.unit(LimitTerms.unit(season, limit)),
            Figure.whole(min),
            Figure.whole(outcome.done()),
            Figure.whole(outcome.planned()),
            Figure.share(outcome.done() + outcome.planned(), min, 1),
            Figure.whole(outcome.shortfall()));
      }
    }
    return table;
  }

  private Section limits() {
    Section table =
        labels.section(
            "binding_limits",
            "limit",
            "min",
            "max",
            "unit",
            "planned_in_all",
            "shortfall",
            "excess",
            "worth");
    List<Plan.LimitUse> uses =
        plan.limits().stream()
            .sorted(Comparator.comparingDouble(Plan.LimitUse::marginalValue).reversed())
            .toList();
    for (Plan.LimitUse use : uses) {
      LimitOutcome outcome = appraisal.audit().limits().get(use.limit());
      if (outcome != null
          && (use.marginalValue() >= 0.005 || outcome.isShort() || outcome.isOver())) {
        Limit limit = outcome.limit();
        table.add(
            limit.id(),
            Figure.fitting(limit.min()),
            Figure.fitting(limit.max()),
            labels.unit(LimitTerms.unit(season, limit)) + labels.unit(LimitTerms.period(limit)),
            Figure.whole(outcome.planned()),
            Figure.whole(outcome.shortfall()),
            Figure.whole(outcome.excess()),
            Figure.of(use.marginalValue(), 2));
      }
    }
    return table;
  }
}
