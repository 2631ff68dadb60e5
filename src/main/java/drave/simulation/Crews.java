package drave.simulation;

import static java.util.Objects.requireNonNull;

import drave.ledger.forest.Mix;
import drave.plan.Plan;
import drave.season.Block;
import drave.season.Flow;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the planned volumes. Crews make up lost days, finish the blocks that the plan means to clear
 * even if they hold more than it thinks, and, once the plan has grown old, cut in other blocks what
 * the planned ones turned out not to hold.
 */
final class Crews {
  private static final double WHOLE = 0.99;
  private static final double ALL_CUT = 1e-9;

  /** The least pace at which the end of a block is cut. */
  private static final double MOPPING_UP_M3 = 200;

  private record Line(String block, String pattern) {}

  private final World world;
  private final Reporter reporter;
  private final Map<String, Double> sharesLeft = new HashMap<>();
  private final Map<String, String> lastPatterns = new TreeMap<>();
  private final Map<Line, Double> sharesCutToday = new LinkedHashMap<>();
  private final Map<String, Double> plannedShares = new HashMap<>();
  private final Set<String> thoughtStanding = new HashSet<>();
  private double madeUpM3;
  private Orders<Line> orders = new Orders<>(List.of());

  Crews(World world, Reporter reporter) {
    this.world = world;
    this.reporter = reporter;
  }

  void follow(Plan plan) {
    Map<Line, Double> standingM3 = new HashMap<>();
    plan.opening()
        .standing()
        .forEach(
            line ->
                standingM3.merge(
                    new Line(line.block(), line.pattern()), line.volumeM3(), Double::sum));
    thoughtStanding.clear();
    standingM3.keySet().forEach(line -> thoughtStanding.add(line.block));
    plannedShares.clear();
    madeUpM3 = 0;
    orders = new Orders<>(plan.steps());
    for (Plan.Harvest harvest : plan.harvests()) {
      var line = new Line(harvest.block(), harvest.pattern());
      if (wholeM3(line) > 0) {
        orders.add(line, harvest.step(), harvest.volumeM3());
        plannedShares.merge(
            line.block,
            harvest.volumeM3() / standingM3.getOrDefault(line, harvest.volumeM3()),
            Double::sum);
      }
    }
  }

  void work(LocalDate day, boolean improvising) {
    orders.startDay(day);
    sharesCutToday.clear();
    Map<String, Double> sharesOrdered = new HashMap<>();
    orders
        .lines()
        .forEach(
            (line, order) ->
                sharesOrdered.merge(
                    line.block, (order.owed + order.later) / wholeM3(line), Double::sum));
    orders.lines().forEach((line, order) -> order.owed -= cut(line, order.pace, day));
    orders.lines().forEach((line, order) -> order.owed -= cut(line, order.owed, day));
    orders
        .lines()
        .forEach(
            (line, order) ->
                keepToTheEndDate(line, order, sharesOrdered.getOrDefault(line.block, 0.0), day));
    if (improvising) {
      makeUpElsewhere(sharesOrdered, day);
    }
    List.copyOf(lastPatterns.keySet())
        .forEach(block -> mopUp(block, sharesOrdered.getOrDefault(block, 0.0), day));
    report(day);
  }

  private void keepToTheEndDate(Line line, Orders.Order order, double shareOrdered, LocalDate day) {
    if (order.pace > 0 && shareOrdered > 0 && meantToClear(line.block)) {
      double shareThisMorning = shareLeft(line.block) + shareCutToday(line.block);
      cut(line, order.pace * (shareThisMorning / shareOrdered - 1), day);
    }
  }

  /** Blocks that close soonest go first, as their wood is otherwise lost. */
  private void makeUpElsewhere(Map<String, Double> sharesOrdered, LocalDate day) {
    double missingM3 = orders.lines().values().stream().mapToDouble(order -> order.owed).sum();
    List<Block> blocks =
        world.season.blocks().values().stream()
            .filter(block -> !block.patterns().isEmpty())
            .sorted(
                Comparator.comparing((Block block) -> block.days().last())
                    .thenComparing(Block::harvestCost))
            .toList();
    for (Block block : blocks) {
      var line = new Line(block.id(), block.patterns().firstKey());
      double spareM3 =
          (shareLeft(block.id()) - sharesOrdered.getOrDefault(block.id(), 0.0)) * wholeM3(line);
      madeUpM3 += cut(line, Math.min(missingM3 - madeUpM3, spareM3), day);
    }
  }

  private void mopUp(String block, double shareOrdered, LocalDate day) {
    if (shareOrdered < ALL_CUT && (meantToClear(block) || !thoughtStanding.contains(block))) {
      var line = new Line(block, requireNonNull(lastPatterns.get(block)));
      cut(line, Math.max(MOPPING_UP_M3, wholeM3(line) * (1 - WHOLE)), day);
    }
  }

  private boolean meantToClear(String block) {
    return plannedShares.getOrDefault(block, 0.0) >= WHOLE;
  }

  /** Cuts as much of this volume as the block and the limits allow, and says how much. */
  private double cut(Line line, double wantedM3, LocalDate day) {
    Block block = requireNonNull(world.season.blocks().get(line.block));
    if (wantedM3 <= 0 || shareLeft(line.block) <= ALL_CUT || !block.days().contains(day)) {
      return 0;
    }
    Mix shares = whole(line).scaledTo(1);
    double[] perM3 =
        world.meter.perUnit(
            shares, product -> Flow.harvest(line.block, line.pattern, product), product -> 0);
    double volumeM3 =
        Math.min(
            Math.min(wantedM3, shareLeft(line.block) * wholeM3(line)),
            world.meter.most(perM3, false));
    if (volumeM3 > 0) {
      world.meter.use(perM3, volumeM3);
      world.stockAt(line.block).add(shares, volumeM3);
      shares.forEach(
          (product, share) ->
              world.earn(-volumeM3 * share * block.cuttingCost(line.pattern, product)));
      sharesLeft.put(line.block, shareLeft(line.block) - volumeM3 / wholeM3(line));
      sharesCutToday.merge(line, volumeM3 / wholeM3(line), Double::sum);
      lastPatterns.put(line.block, line.pattern);
    }
    return volumeM3;
  }

  private void report(LocalDate day) {
    Set<String> finished = new HashSet<>();
    sharesCutToday.forEach(
        (line, share) -> {
          Block block = requireNonNull(world.season.blocks().get(line.block));
          if (share * wholeM3(line) > World.NOTHING) {
            reporter.harvest(day, block, line.pattern, new Mix().plus(whole(line), share), share);
          }
          if (shareLeft(line.block) <= ALL_CUT && finished.add(line.block)) {
            reporter.finished(day, block);
          }
        });
  }

  double shareLeft(String block) {
    return sharesLeft.getOrDefault(block, 1.0);
  }

  /** Whether more wood is likely at this block's roadside tomorrow. */
  boolean stillCutting(String block) {
    return shareLeft(block) > ALL_CUT && shareCutToday(block) > 0;
  }

  private double shareCutToday(String block) {
    return sharesCutToday.entrySet().stream()
        .filter(cut -> cut.getKey().block.equals(block))
        .mapToDouble(Map.Entry::getValue)
        .sum();
  }

  private Mix whole(Line line) {
    return Mix.of(requireNonNull(pattern(line)));
  }

  private double wholeM3(Line line) {
    Block.Pattern pattern = pattern(line);
    return pattern == null ? 0 : pattern.totalM3();
  }

  private Block.@Nullable Pattern pattern(Line line) {
    Block block = world.season.blocks().get(line.block);
    return block == null ? null : block.patterns().get(line.pattern);
  }
}
