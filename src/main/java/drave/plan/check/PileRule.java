package drave.plan.check;

import static java.util.Objects.requireNonNull;

import drave.plan.Opening;
import drave.plan.Plan;
import drave.season.Block;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** A block's pile goes to few sites. Those that it has been hauled to count, and stay allowed. */
final class PileRule {
  private final Walk walk;

  PileRule(Walk walk) {
    this.walk = walk;
  }

  void check() {
    Map<List<String>, Set<String>> served = new HashMap<>();
    for (Opening.Served past : walk.plan().opening().served()) {
      served
          .computeIfAbsent(List.of(past.block(), past.pile()), key -> new HashSet<>())
          .add(past.to());
    }
    for (var pile : plannedDestinations().entrySet()) {
      Block block = requireNonNull(walk.season().blocks().get(pile.getKey().get(0)));
      Set<String> before = served.getOrDefault(pile.getKey(), Set.of());
      Set<String> all = new TreeSet<>(before);
      all.addAll(pile.getValue());
      if (all.size() > Math.max(before.size(), block.maxDestinations())) {
        walk.fault(
            Fault.Rule.PILE_RULE,
            block.id(),
            Fault.WHOLE_PLAN,
            "pile %s of %s goes to %s, and may go to %d sites",
            pile.getKey().get(1),
            block.id(),
            String.join(", ", all),
            block.maxDestinations());
      }
    }
  }

  private Map<List<String>, Set<String>> plannedDestinations() {
    Map<List<String>, Set<String>> planned = new LinkedHashMap<>();
    for (Plan.Haul haul : walk.plan().hauls()) {
      if (!walk.season().blocks().containsKey(haul.from())) {
        continue;
      }
      for (var product : haul.products().entrySet()) {
        String pile = walk.season().pileOf(haul.from(), product.getKey());
        if (pile != null && product.getValue() > PlanChecker.TOLERANCE) {
          planned
              .computeIfAbsent(List.of(haul.from(), pile), key -> new HashSet<>())
              .add(haul.to());
        }
      }
    }
    return planned;
  }
}
