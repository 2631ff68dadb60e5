package drave.report;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import drave.plan.check.Breakdown;
import drave.season.Season;
import drave.season.Site;
import drave.study.Appraisal;
import drave.study.Comparison;
import drave.study.InventoryError;
import drave.study.Study;
import drave.study.ValuePart;
import drave.wording.Language;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A study as one HTML page, with no script and nothing to fetch. */
final class StudyPage {
  private static final int WIDE = 700;
  private static final int NARROW = 460;

  private final StudyReport report;
  private final Study study;
  private final Labels labels;
  private final Language language;
  private final Html page;

  StudyPage(StudyReport report) {
    this.report = report;
    study = report.study();
    labels = report.labels;
    language = labels.language();
    page = new Html(language);
  }

  String html() {
    head();
    page.list("lead", headlines()).table(report.summary());
    values();
    manualResults()
        .findFirst()
        .or(() -> study.results().stream().skip(1).findFirst())
        .map(Study.Result::comparison)
        .ifPresent(this::mills);
    inventory();
    Section findings = report.findings();
    if (!findings.rows().isEmpty()) {
      page.element("h2", "", findings.title()).table(findings);
    }
    page.element("h2", "", labels.say("page.method")).list("", report.summary().notes());
    return page.markup("</main></body></html>").toString();
  }

  private void head() {
    Season season = study.reference().season();
    String title = labels.say("page.title", "season", season.settings().name());
    page.markup(
            "<!doctype html><html lang=\"" + language.tag() + "\"><head><meta charset=\"utf-8\">")
        .markup("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">")
        .markup(
            "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">")
        .element("title", "", title)
        .markup("<style>" + styleSheet() + "</style></head><body><main>")
        .element("h1", "", title)
        .element(
            "p",
            "help",
            labels.say(
                "page.period",
                "first",
                study.reference().plan().firstDay(),
                "last",
                season.days().last()));
  }

  private List<String> headlines() {
    Breakdown reference = study.reference().value();
    List<String> lines = new ArrayList<>();
    lines.add(
        labels.say(
            "page.reference",
            "scenario",
            study.reference().name(),
            "net",
            reference.net(),
            "per_m3",
            reference.netPerM3()));
    manualResults()
        .forEach(
            result -> {
              double lead = result.plan().value().net() - reference.net();
              lines.add(
                  labels.say(
                      lead > 0 ? "page.ahead" : "page.behind",
                      "scenario",
                      result.scenario().id(),
                      "method",
                      labels.say("method." + result.plan().method().label()),
                      "share",
                      Math.abs(lead) / Math.max(1, Math.abs(reference.net())),
                      "amount",
                      Math.abs(lead)));
            });
    for (Study.Result result : study.results()) {
      InventoryError error = result.inventoryError();
      if (error != null) {
        lines.add(
            labels.say(
                "page.error",
                "scenario",
                result.scenario().id(),
                "other",
                result.scenario().comparedWith(),
                "share",
                error.netChangeShare(),
                "amount",
                error.netChange()));
      }
    }
    return lines;
  }

  private Stream<Study.Result> manualResults() {
    return study.results().stream()
        .skip(1)
        .filter(result -> result.scenario().manual() && result.inventoryError() == null);
  }

  private void values() {
    String title = labels.say("page.net", "scenario", study.reference().name());
    page.element("h2", "", title)
        .legend(labels.say("method.optimum"), manualLabel())
        .markup(againstReference(title, WIDE, Breakdown::net));
    page.element("h2", "", labels.say("page.parts", "scenario", study.reference().name()))
        .markup("<div class=\"pair\">");
    for (ValuePart part : ValuePart.values()) {
      if (part.of(study.reference().value()) != 0) {
        String name = labels.item(part.label());
        page.markup("<div>")
            .element("h3", "", name)
            .markup(againstReference(name, NARROW, part::of))
            .markup("</div>");
      }
    }
    page.markup("</div>").folded(labels.say("page.figures"), report.value());
  }

  private String manualLabel() {
    boolean usual =
        study.results().stream()
            .anyMatch(result -> result.plan().method() == Appraisal.Method.USUAL);
    return labels.say(usual ? "method.usual" : "method.manual");
  }

  private String againstReference(String title, int width, ToDoubleFunction<Breakdown> figure) {
    BarChart chart = new BarChart(title, width);
    double reference = figure.applyAsDouble(study.reference().value());
    for (Study.Result result : study.results().subList(1, study.results().size())) {
      double change =
          (figure.applyAsDouble(result.plan().value()) - reference)
              / Math.max(1, Math.abs(reference));
      String label =
          result.scenario().id() + (width == WIDE ? " " + result.scenario().title(language) : "");
      chart.add(label, signed(change), result.scenario().manual() ? 1 : 0, change);
    }
    return chart.svg();
  }

  private void mills(Comparison comparison) {
    BarChart volumes = new BarChart(labels.say("page.guarantees"), WIDE);
    volumes.markAt(1);
    for (Comparison.Guarantee each : comparison.guarantees()) {
      if (each.min() > 0) {
        double a = requireNonNullElse(each.a(), 0.0) / each.min();
        double b = requireNonNullElse(each.b(), 0.0) / each.min();
        Site site = study.reference().season().sites().get(each.site());
        volumes.add(site == null ? each.site() : site.name(), language.percent(a, 0), 0, a);
        volumes.add("", language.percent(b, 0), 1, b);
      }
    }
    if (!comparison.guarantees().isEmpty()) {
      page.element("h2", "", labels.say("page.guarantees"))
          .element("p", "help", labels.say("page.guarantees_help"));
      page.legend(comparison.a().name(), comparison.b().name())
          .markup(volumes.svg())
          .folded(labels.say("page.figures"), report.guarantees());
    }
    String title =
        labels.say("page.blocks", "a", comparison.a().name(), "b", comparison.b().name());
    BarChart blocks = new BarChart(title, WIDE);
    for (Comparison.Mill mill : comparison.mills()) {
      int identical = mill.identical().size();
      int shared = mill.otherProportions().size();
      int different = mill.onlyInA().size() + mill.onlyInB().size();
      blocks.add(
          mill.name(),
          identical + " / " + shared + " / " + different,
          0,
          identical,
          shared,
          different);
    }
    page.element("h2", "", title).element("p", "help", labels.say("page.blocks_help"));
    page.legend(
        labels.say("col.identical"),
        labels.say("col.other_proportions"),
        labels.say("col.different"));
    page.markup(blocks.svg()).folded(labels.say("page.figures"), report.blocks());
  }

  private void inventory() {
    if (report.measuredForests().isEmpty()) {
      return;
    }
    page.element("h2", "", labels.say("sheet.forecast_and_measured"));
    report.measuredForests().forEach(result -> species(requireNonNull(result.inventoryError())));
    page.folded(labels.say("page.figures"), report.inventory());
    BarChart costs = new BarChart(labels.say("sheet.inventory_cost"), WIDE);
    for (Study.Result result : study.results()) {
      InventoryError error = result.inventoryError();
      if (error != null) {
        costs.add(
            result.scenario().comparedWith() + " → " + result.scenario().id(),
            signed(error.netChangeShare())
                + " ("
                + language.money(error.netChange(), labels.currency())
                + ")",
            result.scenario().manual() ? 1 : 0,
            error.netChangeShare());
      }
    }
    page.element("h2", "", labels.say("sheet.inventory_cost"))
        .legend(labels.say("method.optimum"), manualLabel());
    page.markup(costs.svg()).folded(labels.say("page.figures"), report.inventoryCost());
  }

  private void species(InventoryError error) {
    BarChart chart = new BarChart(labels.say("sheet.forecast_and_measured"), WIDE);
    for (InventoryError.Species each : error.species()) {
      String change =
          each.forecastM3() > 0
              ? " (" + signed(each.measuredM3() / each.forecastM3() - 1) + ")"
              : "";
      chart.add(
          each.species(), language.number(each.forecastM3(), 0) + " m³", 0, each.forecastM3());
      chart.add("", language.number(each.measuredM3(), 0) + " m³" + change, 1, each.measuredM3());
    }
    page.element(
        "p",
        "help",
        labels.say(
            "page.inventory_help", "measured", error.blocksMeasured(), "blocks", error.blocks()));
    page.legend(labels.item("forecast"), labels.item("measured")).markup(chart.svg());
  }

  private String signed(double share) {
    return (share >= 0.00005 ? "+" : "") + language.percent(share, 2);
  }

  private static String styleSheet() {
    try (InputStream in = requireNonNull(StudyPage.class.getResourceAsStream("study.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
