package drave.planner.search;

import drave.plan.Plan;
import drave.plan.Work;
import drave.planner.model.Lane;
import drave.planner.model.Lot;
import drave.planner.model.Model;
import drave.planner.model.Stand;
import drave.planner.solver.LivingLp;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Fills the working set with the columns that earlier plans used, whatever their steps were. */
public final class Seeds {
  private Seeds() {}

  /**
   * Adds what makes any working set feasible: all stock, and all that is on its way, may stay put.
   */
  public static void leaveStock(Model model, LivingLp lp) {
    for (Lot lot : model.lots()) {
      if (lot.leftColumn() != Model.NONE) {
        lp.add(lot.leftColumn());
      }
      boolean arrived = false;
      for (int step = 0; step < model.steps().size(); step++) {
        arrived |= model.program().rowLower(lot.row(step)) < (step == 0 ? -lot.opening() : 0);
        if (arrived) {
          lp.add(lot.stockColumn(step));
        }
      }
    }
  }

  /** Adds a plan's harvests and hauls in the steps that share days with them. */
  public static void from(Plan plan, Model model, LivingLp lp) {
    Map<Work, BitSet> steps = stepsOfWork(plan, model);
    Map<Work, Set<String>> products = new HashMap<>();
    for (Plan.Haul haul : plan.hauls()) {
      for (String product : haul.products().keySet()) {
        products
            .computeIfAbsent(Work.haul(model.season(), haul, product), work -> new HashSet<>())
            .add(product);
      }
    }
    for (Stand stand : model.stands()) {
      int[] firstStep = new int[stand.lots().size()];
      Arrays.setAll(firstStep, i -> stand.lots().get(i).opening() > 0 ? 0 : Integer.MAX_VALUE);
      for (Stand.Cut cut : stand.cuts()) {
        BitSet cutIn = steps.get(Work.harvest(stand.block().id(), cut.pattern()));
        if (cutIn != null && add(cut.columns(), cutIn, 0, lp) != Model.NONE) {
          cut.lots()
              .forEach(
                  lot ->
                      firstStep[lot.index()] =
                          Math.min(firstStep[lot.index()], cutIn.nextSetBit(0)));
        }
      }
      for (Lot lot : stand.lots()) {
        if (firstStep[lot.index()] != Integer.MAX_VALUE) {
          haul(lot, firstStep[lot.index()], steps, products, lp);
        }
      }
    }
  }

  private static void haul(
      Lot lot,
      int firstStep,
      Map<Work, BitSet> steps,
      Map<Work, Set<String>> products,
      LivingLp lp) {
    int lastStep = Model.NONE;
    for (Lane lane : lot.lanes()) {
      Work work = lane.work();
      BitSet hauledIn = steps.get(work);
      if (hauledIn != null && products.getOrDefault(work, Set.of()).stream().anyMatch(lot::holds)) {
        lastStep = Math.max(lastStep, add(lane.columns(), hauledIn, firstStep, lp));
      }
    }
    for (int step = firstStep; step < lastStep; step++) {
      lp.add(lot.stockColumn(step));
    }
  }

  /** Adds the columns of these steps from one on, and gives the last step that had one. */
  private static int add(int[] columns, BitSet steps, int from, LivingLp lp) {
    int last = Model.NONE;
    for (int step = steps.nextSetBit(from); step >= 0; step = steps.nextSetBit(step + 1)) {
      if (columns[step] != Model.NONE) {
        lp.add(columns[step]);
        last = step;
      }
    }
    return last;
  }

  private static Map<Work, BitSet> stepsOfWork(Plan plan, Model model) {
    BitSet[] shared = new BitSet[plan.steps().size()];
    for (int old = 0; old < shared.length; old++) {
      shared[old] = new BitSet();
      for (int step = 0; step < model.steps().size(); step++) {
        shared[old].set(step, plan.steps().get(old).overlap(model.steps().get(step)) > 0);
      }
    }
    Map<Work, BitSet> steps = new HashMap<>();
    Work.in(model.season(), plan)
        .forEach(
            (work, byStep) -> {
              BitSet used = new BitSet();
              for (int old = 0; old < byStep.length; old++) {
                if (byStep[old] > 0) {
                  used.or(shared[old]);
                }
              }
              steps.put(work, used);
            });
    return steps;
  }
}
