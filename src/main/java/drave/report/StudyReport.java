package drave.report;

import static java.util.Objects.requireNonNull;

import drave.json.Json;
import drave.plan.check.Breakdown;
import drave.plan.check.LimitOutcome;
import drave.revision.LimitTerms;
import drave.season.Limit;
import drave.study.Appraisal;
import drave.study.Comparison;
import drave.study.InventoryError;
import drave.study.Study;
import drave.study.ValuePart;
import drave.wording.Language;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A study's scenarios. */
public final class StudyReport extends Report {
  private final Study study;

  public StudyReport(Study study, Language language) {
    super(new Labels(language, study.reference().season()));
    this.study = study;
  }

  Study study() {
    return study;
  }

  @Override
  public byte[] json() {
    return Json.bytes(study.toJson());
  }

  /** One page with charts, which needs no other file and no network. */
  public String html() {
    return new StudyPage(this).html();
  }

  @Override
  List<Section> sections() {
    return Stream.of(
            summary(), value(), guarantees(), blocks(), inventory(), inventoryCost(), findings())
        .filter(section -> !section.rows().isEmpty())
        .toList();
  }

  @Override
  List<Section> brief() {
    Section findings = labels.section("findings");
    findings().rows().forEach(row -> findings.notes().add("(" + row.get(0) + ") " + row.get(1)));
    return List.of(summary(), inventory(), inventoryCost(), findings);
  }

  Section summary() {
    Section table =
        labels.section(
            "summary", "scenario", "title", "net", "against_reference", "per_m3", "cut", "penalty");
    double reference = study.reference().value().net();
    for (Study.Result result : study.results()) {
      Breakdown value = result.plan().value();
      table.add(
          result.scenario().id(),
          title(result),
          Figure.whole(value.net()),
          Figure.share(value.net() - reference, reference, 2),
          Figure.of(value.netPerM3(), 2),
          Figure.whole(value.harvestedM3()),
          Figure.whole(value.penalty()));
    }
    table.notes().addAll(labels.texts(study.notes()));
    study.results().stream()
        .map(result -> result.plan().plan().value().gap())
        .filter(Objects::nonNull)
        .max(Comparator.naturalOrder())
        .ifPresent(
            gap ->
                table.notes().add(labels.say("page.tolerance", "gap", Math.ceil(gap * 1e4) / 1e4)));
    return table;
  }

  /** A baseline is never passed off as the planners' own plan. */
  private String title(Study.Result result) {
    String title = result.scenario().title(labels.language());
    return result.plan().method() == Appraisal.Method.USUAL
        ? title + " (" + labels.say("method.usual") + ")"
        : title;
  }

  Section value() {
    Section table = labels.section("value", "scenario");
    List<ValuePart> parts =
        Arrays.stream(ValuePart.values())
            .filter(
                part ->
                    study.results().stream()
                        .anyMatch(result -> part.of(result.plan().value()) != 0))
            .toList();
    parts.forEach(
        part -> table.addColumn(labels.say("col.named_money", "name", labels.item(part.label()))));
    table.addColumn(labels.say("col.net"));
    for (Study.Result result : study.results()) {
      table.add(result.scenario().id());
      parts.forEach(part -> table.append(Figure.whole(part.of(result.plan().value()))));
      table.append(Figure.whole(result.plan().value().net()));
    }
    return table;
  }

  Section guarantees() {
    Section table = labels.section("guarantees", "site", "guarantee", "guaranteed");
    study.results().forEach(result -> table.addColumn(result.scenario().id()));
    for (LimitOutcome reference : study.reference().audit().limits().values()) {
      Limit limit = reference.limit();
      String site = LimitTerms.guaranteed(study.reference().season(), limit);
      if (site != null) {
        double min = requireNonNull(limit.min());
        table.add(site, limit.id(), Figure.whole(min));
        study
            .results()
            .forEach(result -> table.append(Figure.share(result.plan().countedBy(limit), min, 1)));
      }
    }
    return table;
  }

  Section blocks() {
    Section table =
        labels.section(
            "blocks_by_mill",
            "scenario",
            "compared_with",
            "mill",
            "identical",
            "other_proportions",
            "different");
    for (Study.Result result : study.results()) {
      Comparison comparison = result.comparison();
      for (Comparison.Mill mill :
          comparison == null ? List.<Comparison.Mill>of() : comparison.mills()) {
        table.add(
            result.scenario().id(),
            result.scenario().comparedWith(),
            mill.name(),
            Figure.whole(mill.identical().size()),
            Figure.whole(mill.otherProportions().size()),
            Figure.whole(mill.onlyInA().size() + mill.onlyInB().size()));
      }
    }
    return table;
  }

  /** Scenarios usually share one measured forest, and it is shown once. */
  List<Study.Result> measuredForests() {
    Set<List<InventoryError.Species>> seen = new HashSet<>();
    return study.results().stream()
        .filter(
            result ->
                result.inventoryError() != null && seen.add(result.inventoryError().species()))
        .toList();
  }

  Section inventory() {
    Section table =
        labels.section(
            "forecast_and_measured", "scenario", "species", "forecast", "measured", "change");
    for (Study.Result result : measuredForests()) {
      InventoryError error = requireNonNull(result.inventoryError());
      String id = result.scenario().id();
      error
          .species()
          .forEach(
              each -> table.add(volumes(id, each.species(), each.forecastM3(), each.measuredM3())));
      table.addTotal(
          volumes(
              id,
              labels.item("measured_blocks"),
              error.species().stream().mapToDouble(InventoryError.Species::forecastM3).sum(),
              error.species().stream().mapToDouble(InventoryError.Species::measuredM3).sum()));
      table.addTotal(
          volumes(id, labels.item("forest"), error.forestForecastM3(), error.forestMeasuredM3()));
    }
    return table;
  }

  private static @Nullable Object[] volumes(
      String scenario, String what, double forecast, double measured) {
    return new @Nullable Object[] {
      scenario,
      what,
      Figure.whole(forecast),
      Figure.whole(measured),
      Figure.share(measured - forecast, forecast, 1)
    };
  }

  Section inventoryCost() {
    Section table =
        labels.section(
            "inventory_cost",
            "scenario",
            "compared_with",
            "harvest_change",
            "net_change",
            "change");
    for (Study.Result result : study.results()) {
      InventoryError error = result.inventoryError();
      if (error != null) {
        table.add(
            result.scenario().id(),
            result.scenario().comparedWith(),
            Figure.whole(error.harvestChangeM3()),
            Figure.whole(error.netChange()),
            Figure.share(error.netChangeShare(), 1, 2));
      }
    }
    return table;
  }

  Section findings() {
    Section table = labels.section("findings", "scenario", "note");
    for (Study.Result result : study.results()) {
      Stream.concat(result.plan().breaches().stream(), result.plan().warnings().stream())
          .forEach(notice -> table.add(result.scenario().id(), notice.text(labels.language())));
    }
    return table;
  }
}
