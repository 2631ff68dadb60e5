package drave.web.board;

import static java.util.Objects.requireNonNull;

import drave.ledger.History;
import drave.ledger.LedgerDocument;
import drave.plan.Plan;
import drave.plan.check.Audit;
import drave.plan.check.LimitOutcome;
import drave.plan.check.Stocks;
import drave.revision.LimitTerms;
import drave.revision.Logs;
import drave.season.Limit;
import drave.season.Product;
import drave.season.Season;
import drave.season.Site;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Puts each site's {@link Supply} together.
 *
 * @param audit of the plan in force
 * @param sincePlan deliveries after the plan's first day
 */
public record Supplies(
    Season season,
    Plan plan,
    Audit audit,
    LedgerDocument ledger,
    Map<String, List<History.StockDay>> stocks,
    List<History.Delivery> sincePlan) {

  /** The mills, and any other site that has logs, gets some or is promised some. */
  public List<Supply> all() {
    Map<String, Double> toCome = new HashMap<>();
    for (Plan.Haul haul : plan.hauls()) {
      haul.products()
          .forEach(
              (product, quantity) ->
                  toCome.merge(haul.to(), Logs.isLog(season, product) ? quantity : 0, Double::sum));
    }
    sincePlan.forEach(load -> toCome.merge(load.to(), -load.volumeM3(), Double::sum));
    return ledger.sites().stream()
        .map(site -> supply(site, Math.max(0, toCome.getOrDefault(site.site(), 0.0))))
        .filter(this::matters)
        .toList();
  }

  private boolean matters(Supply supply) {
    Site site = season.sites().get(supply.site());
    return (site != null && site.kind() == Site.Kind.MILL)
        || supply.deliveredM3() + supply.plannedM3() + supply.logsM3() > 0
        || !supply.guarantees().isEmpty();
  }

  private Supply supply(LedgerDocument.SiteEntry entry, double plannedM3) {
    String site = entry.site();
    Collection<Limit> limits = season.limits().values();
    return new Supply(
        site,
        entry.deliveredM3(),
        plannedM3,
        entry.logsM3(),
        entry.presumedUseM3(),
        entry.lastCounted(),
        limits.stream()
            .filter(limit -> site.equals(LimitTerms.guaranteed(season, limit)))
            .map(this::guarantee)
            .toList(),
        stocks.getOrDefault(site, List.of()),
        projection(site),
        limits.stream()
            .filter(limit -> boundsYard(limit, site))
            .map(
                limit ->
                    new Supply.YardLimit(
                        limit.id(),
                        limit.days().first(),
                        limit.days().last(),
                        limit.min(),
                        limit.max()))
            .toList(),
        limits.stream()
            .filter(limit -> stops(limit, site) && !limit.days().last().isBefore(ledger.today()))
            .map(limit -> new Supply.Stop(limit.id(), limit.days().first(), limit.days().last()))
            .sorted(Comparator.comparing(Supply.Stop::firstDay))
            .toList());
  }

  private static boolean stops(Limit limit, String site) {
    return limit.activity() == Limit.Activity.PROCESS
        && limit.resource() == null
        && Double.valueOf(0).equals(limit.max())
        && limit.filters().size() == 1
        && limit.filters().getOrDefault(Limit.Filter.SITE, Set.of()).contains(site);
  }

  private Supply.Guarantee guarantee(Limit limit) {
    double delivered = ledger.done().getOrDefault(limit.id(), 0.0);
    LimitOutcome outcome = audit.limits().get(limit.id());
    return new Supply.Guarantee(
        limit.id(),
        LimitTerms.unit(season, limit),
        limit.days().first(),
        limit.days().last(),
        requireNonNull(limit.min()),
        delivered,
        outcome == null ? 0 : Math.max(0, outcome.done() + outcome.planned() - delivered));
  }

  /** Empty if the plan has nothing there, or no longer fits the season's days. */
  private List<Supply.Level> projection(String site) {
    if (audit.stocks().products(site).isEmpty()) {
      return List.of();
    }
    return IntStream.range(Stocks.OPENING, plan.steps().size())
        .mapToObj(
            step ->
                new Supply.Level(
                    step == Stocks.OPENING
                        ? plan.firstDay().minusDays(1)
                        : plan.steps().get(step).last(),
                    Math.rint(audit.stocks().logsM3(season, site, step))))
        .toList();
  }

  /** A limit on one species, or on several sites together, is no line on this yard's chart. */
  private static boolean boundsYard(Limit limit, String site) {
    Map<Limit.Filter, Set<String>> filters = new HashMap<>(limit.filters());
    filters.remove(Limit.Filter.KIND, Set.of(Product.Kind.LOG.label()));
    filters.remove(Limit.Filter.SITE_KIND);
    return limit.activity() == Limit.Activity.STOCK
        && filters.equals(Map.of(Limit.Filter.SITE, Set.of(site)));
  }
}
