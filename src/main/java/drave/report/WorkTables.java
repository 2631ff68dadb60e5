package drave.report;

import drave.plan.Plan;
import drave.plan.check.PlanChecker;
import drave.revision.Dispatch;
import drave.season.Block;
import drave.season.Days;
import drave.season.Season;
import drave.season.Site;
import drave.study.Allotment;
import drave.study.Appraisal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A plan's tables for the forest and the trucks. */
record WorkTables(Appraisal appraisal, Labels labels) {
  /** A row for each block that is worked, and a column for each site that blocks feed. */
  Section allocation() {
    Season season = appraisal.season();
    Map<List<String>, Double> hauled = new HashMap<>();
    Allotment.in(season, appraisal.plan())
        .forEach(
            (what, volume) -> hauled.merge(List.of(what.block(), what.to()), volume, Double::sum));
    Map<String, Double> cut =
        appraisal.plan().harvests().stream()
            .collect(Collectors.toMap(Plan.Harvest::block, Plan.Harvest::volumeM3, Double::sum));
    Map<String, Double> fromBlock = sumBy(hauled, 0);
    Map<String, Double> toSite = sumBy(hauled, 1);
    List<Site> sites =
        season.sites().values().stream().filter(site -> toSite.containsKey(site.id())).toList();
    Section table = labels.section("allocation", "block", "sector", "cut", "hauled");
    sites.forEach(site -> table.addColumn(labels.say("col.named_m3", "name", site.name())));
    for (Block block : season.blocks().values()) {
      if (cut.containsKey(block.id()) || fromBlock.containsKey(block.id())) {
        table.add(
            block.id(),
            block.sector(),
            orBlank(cut.get(block.id())),
            orBlank(fromBlock.get(block.id())));
        sites.forEach(site -> table.append(orBlank(hauled.get(List.of(block.id(), site.id())))));
      }
    }
    table.addTotal(labels.item("total"), null, sum(cut), sum(toSite));
    sites.forEach(site -> table.append(orBlank(toSite.get(site.id()))));
    return table;
  }

  /** In the form of a manual plan, so that it can be edited and valued. */
  Section piles() {
    Section table = labels.section("allocation_by_pile", "block", "pile", "destination", "volume");
    Allotment.in(appraisal.season(), appraisal.plan())
        .forEach(
            (what, volume) ->
                table.add(what.block(), what.pile(), what.to(), Figure.whole(volume)));
    return table;
  }

  Section harvest() {
    Section table =
        labels.section("harvest", "first_day", "last_day", "block", "pattern", "volume");
    for (Plan.Harvest line : appraisal.plan().harvests()) {
      Days days = appraisal.plan().steps().get(line.step());
      if (line.volumeM3() > PlanChecker.TOLERANCE) {
        table.add(
            days.first(), days.last(), line.block(), line.pattern(), Figure.whole(line.volumeM3()));
      }
    }
    return table;
  }

  Section dispatch() {
    Section table =
        labels.section(
            "dispatch",
            "first_day",
            "last_day",
            "from",
            "pile",
            "destination",
            "mode",
            "quantity",
            "unit",
            "loads",
            "loads_per_day",
            "firm");
    for (Dispatch.Trip trip : Dispatch.of(appraisal.season(), appraisal.plan()).all()) {
      table.add(
          trip.firstDay(),
          trip.lastDay(),
          trip.from(),
          trip.pile(),
          trip.to(),
          trip.mode(),
          Figure.whole(trip.quantity()),
          labels.unit(trip.unit()),
          Figure.of(trip.loads(), 1),
          Figure.of(trip.loadsPerDay(), 1),
          trip.firm() ? labels.item("yes") : null);
    }
    return table;
  }

  private static Map<String, Double> sumBy(Map<List<String>, Double> volumes, int part) {
    return volumes.entrySet().stream()
        .collect(
            Collectors.toMap(each -> each.getKey().get(part), Map.Entry::getValue, Double::sum));
  }

  private static Figure sum(Map<String, Double> volumes) {
    return Figure.whole(volumes.values().stream().mapToDouble(Double::doubleValue).sum());
  }

  private static @Nullable Figure orBlank(@Nullable Double volume) {
    return volume == null ? null : Figure.whole(volume);
  }
}
