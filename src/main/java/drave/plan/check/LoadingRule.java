package drave.plan.check;

import static java.util.Objects.requireNonNullElse;

import drave.plan.Opening;
import drave.plan.Plan;
import drave.season.Product;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Under mixed loading a haul from a block is a blend of the block's lots, and no lot gives more
 * than was cut or on hand by the step's end.
 */
final class LoadingRule {
  private final Walk walk;
  private final HarvestRules harvests;
  private final Map<String, Map<String, Double>> roadside = new HashMap<>();

  LoadingRule(Walk walk, HarvestRules harvests) {
    this.walk = walk;
    this.harvests = harvests;
    for (Opening.Stock stock : walk.plan().opening().stock()) {
      roadside
          .computeIfAbsent(stock.site(), place -> new HashMap<>())
          .put(stock.product(), stock.quantity());
    }
  }

  void check() {
    Map<String, List<Plan.Haul>> byBlock = new LinkedHashMap<>();
    for (Plan.Haul haul : walk.plan().hauls()) {
      if (walk.season().blocks().containsKey(haul.from()) && walk.hasStep(haul.step())) {
        byBlock.computeIfAbsent(haul.from(), block -> new ArrayList<>()).add(haul);
      }
    }
    for (var block : byBlock.entrySet()) {
      block.getValue().sort(Comparator.comparingInt(Plan.Haul::step));
      for (List<String> stack : stacks(block.getKey())) {
        check(block.getKey(), stack, block.getValue());
      }
    }
  }

  /** The groups of products that a truck takes as they come: one pile and one length. */
  private Collection<List<String>> stacks(String block) {
    Map<List<Object>, List<String>> stacks = new LinkedHashMap<>();
    for (Product product : walk.season().products().values()) {
      String pile = requireNonNullElse(walk.season().pileOf(block, product.id()), "");
      stacks
          .computeIfAbsent(List.of(pile, product.lengthCm()), key -> new ArrayList<>())
          .add(product.id());
    }
    return stacks.values();
  }

  private void check(String block, List<String> stack, List<Plan.Haul> hauls) {
    List<HarvestRules.Stand> stands = List.copyOf(harvests.standsOf(block));
    double[][] lots = new double[stands.size() + 1][];
    for (int i = 0; i < stands.size(); i++) {
      lots[i] = mix(stack, stands.get(i).yields);
    }
    lots[stands.size()] = mix(stack, roadside.getOrDefault(block, Map.of()));
    Blend blend = new Blend(lots);
    double[] unlimited = new double[lots.length];
    Arrays.fill(unlimited, Double.POSITIVE_INFINITY);
    double[] soFar = new double[stack.size()];
    for (Plan.Haul haul : hauls) {
      double[] taken = mix(stack, haul.products());
      if (sum(taken) == 0) {
        continue;
      }
      for (int i = 0; i < soFar.length; i++) {
        soFar[i] += taken[i];
      }
      if (!blend.makes(taken, unlimited, tolerance(taken))) {
        walk.fault(
            Fault.Rule.LOADING,
            block,
            haul.step(),
            "the haul from %s to %s picks logs out of a mixed pile",
            block,
            haul.to());
        return;
      }
      if (!blend.makes(soFar, sharesOnHand(stands, haul.step()), tolerance(soFar))) {
        walk.fault(
            Fault.Rule.LOADING,
            block,
            haul.step(),
            "the haul from %s to %s takes more of a lot than there is",
            block,
            haul.to());
        return;
      }
    }
  }

  private static double[] sharesOnHand(List<HarvestRules.Stand> stands, int step) {
    double[] shares = new double[stands.size() + 1];
    for (int i = 0; i < stands.size(); i++) {
      shares[i] = Math.max(0, stands.get(i).shareCutBy(step));
    }
    shares[stands.size()] = 1;
    return shares;
  }

  private static double[] mix(List<String> stack, Map<String, Double> quantities) {
    double[] mix = new double[stack.size()];
    for (int i = 0; i < mix.length; i++) {
      Double quantity = quantities.get(stack.get(i));
      mix[i] = quantity == null ? 0 : quantity;
    }
    return mix;
  }

  private static double tolerance(double[] mix) {
    return PlanChecker.TOLERANCE + 1e-4 * sum(mix);
  }

  private static double sum(double[] mix) {
    double sum = 0;
    for (double quantity : mix) {
      sum += quantity;
    }
    return sum;
  }
}
