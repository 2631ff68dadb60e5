package drave.plan.check;

import drave.plan.Opening;
import drave.plan.Plan;
import drave.season.Block;
import drave.season.Flow;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** A block is cut inside its window, and its patterns' shares add up to at most the whole. */
final class HarvestRules {
  private final Walk walk;
  private final Map<String, Map<String, Stand>> stands = new HashMap<>();
  private double cost;
  private double volumeM3;

  /** What the rest of a block yields under one pattern, and the share of it cut in each step. */
  static final class Stand {
    final Map<String, Double> yields = new LinkedHashMap<>();
    final double[] shareByStep;
    double totalM3;

    private Stand(int steps) {
      shareByStep = new double[steps];
    }

    double shareCutBy(int step) {
      double share = 0;
      for (int i = 0; i <= step; i++) {
        share += shareByStep[i];
      }
      return share;
    }
  }

  HarvestRules(Walk walk) {
    this.walk = walk;
    int steps = walk.plan().steps().size();
    for (Opening.Standing line : walk.plan().opening().standing()) {
      Stand stand =
          stands
              .computeIfAbsent(line.block(), block -> new LinkedHashMap<>())
              .computeIfAbsent(line.pattern(), pattern -> new Stand(steps));
      stand.yields.put(line.product(), line.volumeM3());
      stand.totalM3 += line.volumeM3();
    }
  }

  void check() {
    for (Plan.Harvest line : walk.plan().harvests()) {
      if (walk.usable(line.block(), line.step(), line.volumeM3())) {
        check(line);
      }
    }
    int lastStep = walk.plan().steps().size() - 1;
    for (String block : stands.keySet()) {
      double share = 0;
      double sizeM3 = 0;
      for (Stand stand : standsOf(block)) {
        share += stand.shareCutBy(lastStep);
        sizeM3 = Math.max(sizeM3, stand.totalM3);
      }
      if (PlanChecker.exceeds(share * sizeM3, sizeM3)) {
        walk.fault(
            Fault.Rule.STANDING,
            block,
            Fault.WHOLE_PLAN,
            "%s is cut to %.2f%% of what stands",
            block,
            100 * share);
      }
    }
  }

  Collection<Stand> standsOf(String block) {
    return stands.getOrDefault(block, Map.of()).values();
  }

  double cost() {
    return cost;
  }

  double volumeM3() {
    return volumeM3;
  }

  private void check(Plan.Harvest line) {
    Block block = walk.season().blocks().get(line.block());
    Stand stand = stands.getOrDefault(line.block(), Map.of()).get(line.pattern());
    if (block == null) {
      walk.fault(
          Fault.Rule.LINE, line.block(), line.step(), "the season has no block %s", line.block());
      return;
    }
    if (stand == null || stand.totalM3 <= 0) {
      walk.fault(
          Fault.Rule.STANDING,
          block.id(),
          line.step(),
          "%s has nothing standing under pattern %s",
          block.id(),
          line.pattern());
      return;
    }
    if (!block.days().covers(walk.step(line.step()))) {
      walk.fault(
          Fault.Rule.WINDOW,
          block.id(),
          line.step(),
          "%s is cut outside its window, %s",
          block.id(),
          block.days());
    }
    double share = line.volumeM3() / stand.totalM3;
    stand.shareByStep[line.step()] += share;
    volumeM3 += line.volumeM3();
    LimitRules.Meters meters = walk.limits().on(Flow.harvest(block.id(), line.pattern(), null));
    for (var product : stand.yields.entrySet()) {
      double cutM3 = share * product.getValue();
      cost += cutM3 * block.cuttingCost(line.pattern(), product.getKey());
      walk.balances().add(block.id(), product.getKey(), line.step(), cutM3);
      meters.add(line.step(), product.getKey(), cutM3, 0);
    }
  }
}
