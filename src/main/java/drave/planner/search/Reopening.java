package drave.planner.search;

import drave.planner.model.Model;
import drave.planner.solver.Restriction;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Picks decisions of a solution to undo, the costliest most often. Seeded, so solves repeat. */
final class Reopening {
  /** The largest share of piles that is reopened whatever it costs, to make room for the others. */
  private static final double MOST_REOPENED_AT_RANDOM = 0.3;

  private final Model model;
  private final Rules rules;
  private final Relaxation relaxation;
  private final SplittableRandom random = new SplittableRandom(1);

  Reopening(Model model, Rules rules, Relaxation relaxation) {
    this.model = model;
    this.rules = rules;
    this.relaxation = relaxation;
  }

  /** The solution's restriction with some rules' closures lifted; null if none costs anything. */
  @Nullable Restriction next(Dive.Result best) {
    double[] margins = relaxation.at(best.point()).margins();
    List<Map.Entry<Rule, Double>> costly = new ArrayList<>();
    List<Rule> undone = new ArrayList<>();
    double others = random.nextDouble(MOST_REOPENED_AT_RANDOM);
    for (Pile pile : rules.piles) {
      if (pile.quota().isRestricted(best.restriction())) {
        double regret = new Destinations(pile, margins, model.steps().size()).regret(best.point());
        if (random.nextDouble() < others) {
          undone.add(pile.quota());
        } else if (regret > Model.NEGLIGIBLE) {
          costly.add(Map.entry(pile.quota(), regret * Math.pow(random.nextDouble(), 2)));
        }
      }
    }
    costly.sort(Map.Entry.<Rule, Double>comparingByValue().reversed());
    int count = 1 + random.nextInt(Math.max(2, costly.size() / 3));
    costly.stream().limit(count).forEach(rule -> undone.add(rule.getKey()));
    List<Quota> steps =
        rules.openBlocks.stream().filter(step -> step.isRestricted(best.restriction())).toList();
    if (!steps.isEmpty()) {
      undone.add(steps.get(random.nextInt(steps.size())));
    }
    if (random.nextBoolean()) {
      rules.truckloads.stream().filter(pile -> random.nextBoolean()).forEach(undone::add);
    }
    if (undone.isEmpty() && rules.truckloads.isEmpty()) {
      return null;
    }
    Restriction restriction = best.restriction().copy();
    undone.forEach(rule -> restriction.revert(rule.columns(), rules.given));
    return restriction;
  }
}
