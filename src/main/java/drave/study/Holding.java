package drave.study;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import drave.plan.Plan;
import drave.plan.check.PlanChecker;
import drave.revision.Notice;
import drave.season.Block;
import drave.season.Limit;
import drave.season.Row;
import drave.season.Season;
import drave.season.Settings;
import drave.season.Table;
import drave.season.Tables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Holds a manual plan's decisions, as limits added to the season.
 *
 * <p>The decisions outrank the season's rules of policy: the pile rule is lifted, and a cap on a
 * total is raised as far as they need. They do not outrank what is physical (routes, windows,
 * acceptance, paces), so part of a manual plan may stay undelivered.
 */
final class Holding {
  private static final String PREFIX = "manual plan ";

  /** Per m³ short of a decision, by no more than its rounding. */
  private static final double PENALTY = 1000;

  /** Per m³ beyond that. A few m³ can be all that stands between a block and a richer pattern. */
  private static final double FIRM_PENALTY = 100_000;

  /** A table rounded to whole m³ is not at fault for it. */
  private static final double ROUNDING_M3 = 2;

  private static final double TIGHT_GAP = 1e-4;
  private static final int MOST_RAISES = 3;

  private final Outset outset;
  private final Season season;
  private final Forest forest;
  private final Map<String, BlockOrders> orders = new LinkedHashMap<>();
  private final Map<String, Row> limits = new LinkedHashMap<>();

  Holding(Outset outset, ManualPlan manual) {
    this.outset = outset;
    season = outset.season();
    forest = new Forest(outset);
    season.tables().rows(Table.LIMITS).forEach(row -> limits.put(row.get("limit"), row));
    Map<String, List<ManualPlan.Line>> byBlock =
        manual.lines().stream().collect(Collectors.groupingBy(ManualPlan.Line::block));
    for (Block block : season.blocks().values()) {
      BlockOrders forBlock =
          new BlockOrders(forest, block.id(), byBlock.getOrDefault(block.id(), List.of()));
      orders.put(block.id(), forBlock);
      holdPatterns(block, forBlock);
      holdHauls(block.id(), forBlock);
    }
  }

  /** The best plan that keeps to the decisions as far as they can be kept. */
  Plan solve(Function<Tables, Plan> planner) {
    Plan plan = planner.apply(tables());
    for (int raise = 0; raise < MOST_RAISES && raiseCaps(plan); raise++) {
      plan = planner.apply(tables());
    }
    // The gap is relative to the penalties too, so those on what cannot be done would blunt it.
    return settleForWhatWasDone(plan) ? planner.apply(tables()) : plan;
  }

  List<Notice> undelivered(Plan plan) {
    List<Notice> notices = new ArrayList<>();
    Map<Allotment, Double> missing = shortfalls(plan);
    missing.values().removeIf(volume -> volume <= ROUNDING_M3);
    missing.forEach(
        (what, volume) ->
            notices.add(
                Notice.of(requireNonNullElse(obstacle(what), Notice.Code.NOT_DELIVERED))
                    .with("block", what.block())
                    .with("pile", what.pile())
                    .with("to", what.to())
                    .with("volume_m3", volume)));
    return notices;
  }

  private void holdPatterns(Block block, BlockOrders forBlock) {
    Set<String> barred = new TreeSet<>(block.patterns().keySet());
    forBlock.patterns().forEach(barred::remove);
    if (!barred.isEmpty()) {
      add("harvest", block.id(), 0, 0, "pattern", String.join("|", barred));
    }
    forBlock
        .leastByPattern()
        .forEach(
            (pattern, least) ->
                add(
                    "harvest",
                    block.id(),
                    least - forest.roadsideM3(block.id()),
                    forest.standingM3(block.id(), pattern),
                    "pattern",
                    pattern));
  }

  private void holdHauls(String block, BlockOrders forBlock) {
    Set<String> barredSites = new TreeSet<>(season.sites().keySet());
    forBlock
        .bySite()
        .forEach(
            (site, range) -> {
              barredSites.remove(site);
              Set<String> barredPiles = forest.piles(block);
              double slack = 0;
              for (String pile : forest.piles(block)) {
                BlockOrders.Range ofPile = forBlock.byPile().get(new Allotment(block, pile, site));
                if (ofPile != null) {
                  barredPiles.remove(pile);
                  slack += ofPile.most() - ofPile.least();
                  add("haul", block, ofPile.least(), ofPile.most(), "to", site, "pile", pile);
                }
              }
              if (!barredPiles.isEmpty()) {
                add("haul", block, 0, 0, "to", site, "pile", String.join("|", barredPiles));
              }
              if (slack > range.most() - range.least() + PlanChecker.TOLERANCE) {
                add("haul", block, range.least(), range.most(), "to", site);
              }
            });
    if (!barredSites.isEmpty()) {
      add("haul", block, 0, 0, "to", String.join("|", barredSites));
    }
  }

  private void add(String activity, String block, double least, double most, String... filters) {
    Row row = Row.of(PREFIX, filters).with("activity", activity).with("site", block);
    add(row.with("max", Edits.cell(most)), Math.min(least, most), PENALTY);
    if (least > ROUNDING_M3) {
      add(row, least - ROUNDING_M3 / 2, FIRM_PENALTY);
    }
  }

  private void add(Row row, double least, double penalty) {
    String id = PREFIX + limits.size();
    limits.put(
        id,
        row.with("limit", id)
            .with("min", least > 0 ? Edits.cell(least) : "")
            .with("penalty", Edits.cell(penalty)));
  }

  /** Raises each cap that keeps decisions from being carried out, by what is missing. */
  private boolean raiseCaps(Plan plan) {
    double[] missing =
        shortfalls(plan).entrySet().stream()
            .filter(what -> obstacle(what.getKey()) == null)
            .mapToDouble(Map.Entry::getValue)
            .toArray();
    if (Arrays.stream(missing).allMatch(volume -> volume <= ROUNDING_M3)) {
      return false;
    }
    boolean raised = false;
    for (Plan.LimitUse use : plan.limits()) {
      Limit limit = season.limits().get(use.limit());
      if (limit != null && isCap(limit) && use.marginalValue() > PENALTY && use.shortfall() == 0) {
        double reached = outset.opening().done().getOrDefault(limit.id(), 0.0) + use.planned();
        double max = Math.max(requireNonNull(limit.max()), reached + Arrays.stream(missing).sum());
        limits.computeIfPresent(limit.id(), (id, row) -> row.with("max", Edits.cell(max)));
        raised = true;
      }
    }
    return raised;
  }

  private static boolean isCap(Limit limit) {
    return limit.isTotal()
        && limit.max() != null
        && limit.resource() == null
        && (limit.activity() == Limit.Activity.HARVEST || limit.activity() == Limit.Activity.HAUL);
  }

  private boolean settleForWhatWasDone(Plan plan) {
    boolean lowered = false;
    for (Plan.LimitUse use : plan.limits()) {
      if (!season.limits().containsKey(use.limit()) && use.shortfall() > ROUNDING_M3 / 2) {
        limits.computeIfPresent(
            use.limit(), (id, row) -> row.with("min", Edits.cell(Math.max(0, use.planned()))));
        lowered = true;
      }
    }
    return lowered;
  }

  private Map<Allotment, Double> shortfalls(Plan plan) {
    Map<Allotment, Double> delivered = Allotment.in(season, plan);
    Map<Allotment, Double> missing = new LinkedHashMap<>();
    orders
        .values()
        .forEach(
            forBlock ->
                forBlock
                    .byPile()
                    .forEach(
                        (what, range) ->
                            missing.put(what, range.least() - delivered.getOrDefault(what, 0.0))));
    missing.values().removeIf(volume -> volume <= 0);
    return missing;
  }

  private Notice.@Nullable Code obstacle(Allotment what) {
    return requireNonNull(orders.get(what.block())).obstacle(season, what);
  }

  /**
   * Tight, lest the solver's leeway be read as the planner's fault; operating rules make that dear.
   */
  private double gap() {
    Settings settings = season.settings();
    return settings.wholeLoads() || settings.maxOpenBlocks() != Settings.NO_LIMIT
        ? settings.gap()
        : Math.min(settings.gap(), TIGHT_GAP);
  }

  private Tables tables() {
    return Edits.setAll(season.tables(), Table.BLOCKS, "max_destinations_per_pile", row -> "")
        .with(Table.LIMITS, List.copyOf(limits.values()))
        .set("max_destinations_per_pile", "")
        .set("gap", Edits.cell(gap()));
  }
}
