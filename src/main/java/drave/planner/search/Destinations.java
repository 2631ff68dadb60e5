package drave.planner.search;

import drave.planner.model.Lane;
import drave.planner.model.Lot;
import drave.planner.model.Model;
import drave.planner.model.Program;
import drave.planner.model.Stand;
import drave.planner.solver.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What one pile is worth under each choice of its new destinations, at given margins. */
final class Destinations {
  /** With more ways than this to choose, a greedy choice is made and no bound is claimed. */
  private static final int MOST_CHOICES = 500;

  /**
   * Prices are those of a small change, and moving a lot of wood costs more than they say. This
   * much per m³ is added for leaving a haul where it is.
   */
  private static final double INERTIA = 1;

  private final Pile pile;
  private final int options;
  private final Map<String, Integer> optionOf = new HashMap<>();

  /** By lot, option and step: what a m³ is worth if that is the only new site it may go to. */
  private final double[][][] worth;

  /** Some of the options, and what they earn together. */
  record Choice(BitSet options, double earnings) {}

  Destinations(Pile pile, double[] margins, int steps) {
    this.pile = pile;
    options = pile.quota().options().size();
    pile.quota().options().forEach(option -> optionOf.put(option.name(), optionOf.size()));
    worth = new double[pile.stand().lots().size()][][];
    pile.lots().forEach(lot -> worth[lot.index()] = appraise(lot, margins, steps));
  }

  private double[][] appraise(Lot lot, double[] margins, int steps) {
    // The extra last line is for the sites already served, which are open under every option.
    double[][] values = new double[options + 1][steps + 1];
    for (double[] value : values) {
      Arrays.fill(value, 0, steps, -Program.INFINITY);
    }
    for (Lane lane : lot.lanes()) {
      double[] value = values[optionOf.getOrDefault(lane.route().to(), options)];
      for (int step = 0; step < steps; step++) {
        if (lane.columns()[step] != Model.NONE) {
          value[step] = Math.max(value[step], margins[lane.columns()[step]]);
        }
      }
    }
    for (double[] value : values) {
      for (int step = steps - 1; step >= 0; step--) {
        value[step] =
            Math.max(
                Math.max(value[step], values[options][step]),
                margins[lot.stockColumn(step)] + value[step + 1]);
      }
    }
    return values;
  }

  /** The pile rule costs its roadside stock and one cut, if any, at least this much. */
  double leastLoss(Stand.@Nullable Cut cut, int step) {
    List<double[]> parcels = new ArrayList<>();
    for (Lot lot : pile.lots()) {
      if (lot.opening() > 0) {
        parcels.add(parcel(lot, 0, lot.opening()));
      }
      int i = cut == null ? -1 : cut.lots().indexOf(lot);
      if (cut != null && i >= 0) {
        parcels.add(parcel(lot, step, cut.shares()[i] * cut.totalM3()));
      }
    }
    BitSet favourites = new BitSet();
    parcels.forEach(parcel -> favourites.set(favourite(parcel)));
    return favourites.cardinality() <= pile.quota().places() || hasTooManyChoices()
        ? 0
        : earnings(parcels, favourites) - choose(parcels).earnings;
  }

  /** The destinations to keep, so that the hauls of a solution lose least. */
  List<Quota.Option> rank(Point point) {
    BitSet chosen = choose(hauled(point, INERTIA)).options;
    return IntStream.range(0, options)
        .boxed()
        .sorted(Comparator.comparing(option -> !chosen.get(option)))
        .map(pile.quota().options()::get)
        .toList();
  }

  /** What the hauls of a solution would gain from the best choice of destinations. */
  double regret(Point point) {
    BitSet used = new BitSet();
    for (int option = 0; option < options; option++) {
      used.set(option, Quota.isUsed(pile.quota().options().get(option), point));
    }
    List<double[]> parcels = hauled(point, 0);
    return used.isEmpty() ? 0 : choose(parcels).earnings - earnings(parcels, used);
  }

  private List<double[]> hauled(Point point, double inertia) {
    List<double[]> parcels = new ArrayList<>();
    for (Lot lot : pile.lots()) {
      for (Lane lane : lot.lanes()) {
        Integer option = optionOf.get(lane.route().to());
        for (int step = 0; step < lane.columns().length; step++) {
          double quantity = Model.quantity(point.quantities(), lane.columns()[step]);
          if (quantity > 0) {
            double[] parcel = parcel(lot, step, quantity);
            if (option != null) {
              parcel[option] += inertia * quantity;
            }
            parcels.add(parcel);
          }
        }
      }
    }
    return parcels;
  }

  /** What some wood earns under each option. */
  private double[] parcel(Lot lot, int step, double quantity) {
    double[] earnings = new double[options];
    for (int option = 0; option < options; option++) {
      earnings[option] = quantity * worth[lot.index()][option][step];
    }
    return earnings;
  }

  private Choice choose(List<double[]> parcels) {
    if (!hasTooManyChoices()) {
      return extend(parcels, new BitSet(), 0, pile.quota().places());
    }
    Choice greedy = extend(parcels, new BitSet(), 0, 1);
    for (int place = 1; place < pile.quota().places(); place++) {
      greedy = extend(parcels, greedy.options, 0, 1);
    }
    return greedy;
  }

  /** The best way to add so many more options, from one on, to those chosen. */
  private Choice extend(List<double[]> parcels, BitSet chosen, int from, int more) {
    if (more == 0) {
      return new Choice((BitSet) chosen.clone(), earnings(parcels, chosen));
    }
    Choice best = new Choice(chosen, -Program.INFINITY);
    for (int option = chosen.nextClearBit(from);
        option < options;
        option = chosen.nextClearBit(option + 1)) {
      chosen.set(option);
      Choice choice = extend(parcels, chosen, option + 1, more - 1);
      chosen.clear(option);
      best = choice.earnings > best.earnings ? choice : best;
    }
    return best;
  }

  private boolean hasTooManyChoices() {
    double choices = 1;
    for (int i = 0; i < pile.quota().places(); i++) {
      choices *= (options - i) / (i + 1.0);
    }
    return choices > MOST_CHOICES;
  }

  private static double earnings(List<double[]> parcels, BitSet chosen) {
    double earnings = 0;
    for (double[] parcel : parcels) {
      double best = -Program.INFINITY;
      for (int option = chosen.nextSetBit(0); option >= 0; option = chosen.nextSetBit(option + 1)) {
        best = Math.max(best, parcel[option]);
      }
      earnings += best;
    }
    return earnings;
  }

  private static int favourite(double[] parcel) {
    int best = 0;
    for (int option = 1; option < parcel.length; option++) {
      best = parcel[option] > parcel[best] ? option : best;
    }
    return best;
  }
}
