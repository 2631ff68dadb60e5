package drave.planner.search;

import drave.planner.model.Model;
import drave.planner.model.Program;
import drave.planner.model.Stand;
import drave.planner.solver.Restriction;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The bound of {@link Pricing}, with each block's own problem held to the pile rule. It is slower,
 * and tighter wherever the lots of one pile would rather go to more sites than they may.
 */
final class PileBound {
  private final Model model;
  private final Pricing pricing;
  private final Restriction given;
  private final Map<String, List<Pile>> piles;

  PileBound(Model model, Rules rules, Pricing pricing) {
    this.model = model;
    this.pricing = pricing;
    given = rules.given;
    piles = rules.piles.stream().collect(Collectors.groupingBy(pile -> pile.stand().block().id()));
  }

  /** At the prices last set. */
  double bound() {
    return pricing.common() + model.stands().stream().mapToDouble(this::most).sum();
  }

  private double most(Stand stand) {
    List<Pile> limited = piles.getOrDefault(stand.block().id(), List.of());
    List<Destinations> choices =
        limited.stream()
            .map(pile -> new Destinations(pile, pricing.margins(), model.steps().size()))
            .toList();
    double best = -Program.INFINITY;
    for (Pricing.Use use : pricing.uses(stand, given)) {
      if (use.earnings() <= best) {
        break;
      }
      best =
          Math.max(
              best,
              use.earnings()
                  - choices.stream()
                      .mapToDouble(pile -> pile.leastLoss(use.cut(), use.step()))
                      .sum());
    }
    return best;
  }
}
