package drave.report;

import static java.util.Objects.requireNonNull;

import drave.plan.Plan;
import drave.plan.check.Stocks;
import drave.revision.Logs;
import drave.season.Days;
import drave.season.Product;
import drave.season.Recipe;
import drave.season.Season;
import drave.study.Appraisal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A plan's tables for the mills. */
record MillTables(Appraisal appraisal, Labels labels) {
  /** What a site does with one product, or with all its logs, in one step. */
  private static final class Turnover {
    double used;
    double made;
    double sold;
  }

  private record Key(String site, int step, String product) {}

  /** Logs on hand before the plan starts and at the end of each step. */
  Section stocks() {
    Season season = appraisal.season();
    Stocks stocks = appraisal.audit().stocks();
    List<Days> steps = appraisal.plan().steps();
    Section table = labels.section("log_stocks", "day", "roadside");
    season
        .sites()
        .values()
        .forEach(site -> table.addColumn(labels.say("col.named_m3", "name", site.name())));
    for (int step : IntStream.range(Stocks.OPENING, steps.size()).toArray()) {
      table.add(
          step == Stocks.OPENING ? steps.get(0).first().minusDays(1) : steps.get(step).last(),
          Figure.whole(
              season.blocks().keySet().stream()
                  .mapToDouble(block -> stocks.logsM3(season, block, step))
                  .sum()));
      season
          .sites()
          .keySet()
          .forEach(site -> table.append(Figure.whole(stocks.logsM3(season, site, step))));
    }
    return table;
  }

  /** By site and step: all logs as one line, and each other product as its own. */
  Section production() {
    Season season = appraisal.season();
    Section table =
        labels.section(
            "production",
            "site",
            "first_day",
            "last_day",
            "product",
            "unit",
            "used",
            "made",
            "sold",
            "end_stock");
    Stocks stocks = appraisal.audit().stocks();
    turnovers()
        .forEach(
            (key, turnover) -> {
              Days days = appraisal.plan().steps().get(key.step);
              Product product = season.products().get(key.product);
              table.add(
                  requireNonNull(season.sites().get(key.site)).name(),
                  days.first(),
                  days.last(),
                  product == null ? labels.item("logs") : product.id(),
                  labels.unit(product == null ? "m3" : product.unit()),
                  orBlank(turnover.used),
                  orBlank(turnover.made),
                  orBlank(turnover.sold),
                  Figure.whole(
                      product == null
                          ? stocks.logsM3(season, key.site, key.step)
                          : stocks.of(key.site, key.product, key.step)));
            });
    return table;
  }

  private Map<Key, Turnover> turnovers() {
    Map<Key, Turnover> all =
        new TreeMap<>(
            Comparator.comparing(Key::site)
                .thenComparingInt(Key::step)
                .thenComparing(Key::product));
    for (Plan.Processing line : appraisal.plan().processing()) {
      Recipe recipe = requireNonNull(appraisal.season().recipe(line.site(), line.process()));
      recipe
          .inputs()
          .forEach(
              (product, each) ->
                  of(all, line.site(), line.step(), product).used += each * line.quantity());
      recipe
          .outputs()
          .forEach(
              (product, each) ->
                  of(all, line.site(), line.step(), product).made += each * line.quantity());
    }
    appraisal
        .plan()
        .sales()
        .forEach(line -> of(all, line.site(), line.step(), line.product()).sold += line.quantity());
    return all;
  }

  private Turnover of(Map<Key, Turnover> all, String site, int step, String product) {
    return all.computeIfAbsent(
        new Key(site, step, Logs.isLog(appraisal.season(), product) ? "" : product),
        key -> new Turnover());
  }

  private static @Nullable Figure orBlank(double quantity) {
    return quantity == 0 ? null : Figure.whole(quantity);
  }
}
