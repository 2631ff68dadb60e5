package drave.report;

import drave.json.Json;
import drave.revision.Difference;
import drave.revision.Notice;
import drave.study.Appraisal;
import drave.study.Comparison;
import drave.wording.Language;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Two plans side by side. */
public final class ComparisonReport extends Report {
  private final Comparison comparison;

  public ComparisonReport(Comparison comparison, Language language) {
    super(new Labels(language, comparison.currency()));
    this.comparison = comparison;
  }

  @Override
  public byte[] json() {
    return Json.bytes(comparison.toJson());
  }

  @Override
  List<Section> sections() {
    return List.of(summary(), guarantees(), mills(), blocks(), changes());
  }

  @Override
  List<Section> brief() {
    return List.of(summary(), guarantees(), mills());
  }

  private Section summary() {
    Comparison.Side a = comparison.a();
    Comparison.Side b = comparison.b();
    String currency = labels.currency();
    Section table = labels.section("summary", "item", "unit", "a", "b", "difference", "change");
    table.add(labels.item("plan"), null, a.name(), b.name());
    table.add(
        labels.item("method"),
        null,
        labels.say("method." + a.method()),
        labels.say("method." + b.method()));
    table.add(row("harvested", labels.unit("m3"), a.harvestedM3(), b.harvestedM3(), 0));
    for (Comparison.Part part : comparison.parts()) {
      if (part.a() != 0 || part.b() != 0) {
        table.add(row(part.part(), currency, part.a(), part.b(), 0));
      }
    }
    table.addTotal(row("net", currency, a.net(), b.net(), 0));
    table.add(row("per_m3", currency + "/m³", a.netPerM3(), b.netPerM3(), 2));
    table.add(row("penalty", currency, Math.rint(a.penalty()), Math.rint(b.penalty()), 0));
    table.notes().addAll(labels.texts(comparison.notes()));
    if (Stream.of(a, b).anyMatch(side -> side.method().equals(Appraisal.Method.USUAL.label()))) {
      table.notes().add(Notice.of(Notice.Code.USUAL_METHOD).text(labels.language()));
    }
    addFindings("A", a, table);
    addFindings("B", b, table);
    return table;
  }

  private @Nullable Object[] row(String item, String unit, double a, double b, int decimals) {
    return new @Nullable Object[] {
      labels.item(item),
      unit,
      Figure.of(a, decimals),
      Figure.of(b, decimals),
      Figure.of(b - a, decimals),
      Figure.share(b - a, a, 2)
    };
  }

  private void addFindings(String name, Comparison.Side side, Section table) {
    Stream.concat(side.breaches().stream(), side.warnings().stream())
        .forEach(notice -> table.notes().add("(" + name + ") " + notice.text(labels.language())));
  }

  private Section guarantees() {
    Section table =
        labels.section(
            "guarantees", "site", "guarantee", "guaranteed", "a", "b", "a_share", "b_share");
    for (Comparison.Guarantee each : comparison.guarantees()) {
      table.add(
          each.site(),
          each.limit(),
          Figure.whole(each.min()),
          Figure.fitting(each.a()),
          Figure.fitting(each.b()),
          Figure.share(each.a(), each.min(), 1),
          Figure.share(each.b(), each.min(), 1));
    }
    return table;
  }

  private Section mills() {
    Section table =
        labels.section(
            "mills", "mill", "a_m3", "b_m3", "identical", "other_proportions", "only_a", "only_b");
    for (Comparison.Mill mill : comparison.mills()) {
      table.add(mill.name(), Figure.whole(mill.a()), Figure.whole(mill.b()));
      Stream.of(mill.identical(), mill.otherProportions(), mill.onlyInA(), mill.onlyInB())
          .forEach(blocks -> table.append(Figure.whole(blocks.size())));
    }
    return table;
  }

  private Section blocks() {
    Section table = labels.section("blocks_by_mill", "mill", "block", "allocated");
    for (Comparison.Mill mill : comparison.mills()) {
      BiConsumer<String, List<String>> list =
          (how, blocks) -> blocks.forEach(block -> table.add(mill.name(), block, labels.say(how)));
      list.accept("item.identically", mill.identical());
      list.accept("col.other_proportions", mill.otherProportions());
      list.accept("col.only_a", mill.onlyInA());
      list.accept("col.only_b", mill.onlyInB());
    }
    return table;
  }

  private Section changes() {
    Section table =
        labels.section(
            "changes", "from", "pattern", "pile", "destination", "mode", "added", "dropped");
    for (Difference.Line line : comparison.changes().lines()) {
      table.add(
          line.from(),
          line.pattern(),
          line.pile(),
          line.to(),
          line.mode(),
          Figure.whole(line.addedM3()),
          Figure.whole(line.droppedM3()));
    }
    return table;
  }
}
