package drave.simulation;

import static java.util.Objects.requireNonNullElse;

import drave.ledger.forest.Mix;
import drave.season.Flow;
import drave.season.Limit;
import drave.season.Recipe;
import drave.season.Season;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Holds the day's work to the season's maximums, and charges for the minimums and stock limits that
 * it misses.
 */
final class Meter {
  private final Season season;
  private final List<Limit> limits;
  private final Map<Flow, int[]> matching = new HashMap<>();
  private final IdentityHashMap<Recipe, double[]> perRun = new IdentityHashMap<>();
  private final double[] usedToday;
  private final double[] usedInAll;
  private final double[] left;
  private final double[] shortfalls;

  Meter(Season season) {
    this.season = season;
    limits = List.copyOf(season.limits().values());
    usedToday = new double[limits.size()];
    usedInAll = new double[limits.size()];
    left = new double[limits.size()];
    shortfalls = new double[limits.size()];
  }

  /** What one unit of this mix adds to each limit. */
  double[] perUnit(Mix shares, Function<String, Flow> flow, ToDoubleFunction<String> hoursPerUnit) {
    double[] perUnit = new double[limits.size()];
    shares.forEach(
        (product, share) -> {
          for (int i : matching.computeIfAbsent(flow.apply(product), this::limitsOn)) {
            perUnit[i] +=
                share
                    * (limits.get(i).resource() == null ? 1 : hoursPerUnit.applyAsDouble(product));
          }
        });
    return perUnit;
  }

  double[] perRun(Recipe recipe) {
    return perRun.computeIfAbsent(
        recipe,
        unused -> limits.stream().mapToDouble(limit -> season.measure(limit, recipe)).toArray());
  }

  private int[] limitsOn(Flow flow) {
    return IntStream.range(0, limits.size())
        .filter(i -> season.matches(limits.get(i), flow))
        .toArray();
  }

  void startDay(LocalDate day) {
    for (int i = 0; i < left.length; i++) {
      Limit limit = limits.get(i);
      Double max = limit.max();
      usedToday[i] = 0;
      if (max == null || !limit.days().contains(day)) {
        left[i] = Double.POSITIVE_INFINITY;
      } else {
        // What yesterday's last truck took beyond a rate comes off today's.
        left[i] =
            limit.isRate() ? Math.min(0, left[i]) + max / limit.periodDays() : max - usedInAll[i];
      }
    }
  }

  /**
   * The most that the maximums still allow today.
   *
   * @param wholeLoad a truck leaves full as long as a rate has any room at all
   */
  double most(double[] perUnit, boolean wholeLoad) {
    double most = Double.POSITIVE_INFINITY;
    for (int i = 0; i < left.length; i++) {
      if (perUnit[i] > 0 && !(wholeLoad && limits.get(i).isRate() && left[i] > 0)) {
        most = Math.min(most, Math.max(0, left[i]) / perUnit[i]);
      }
    }
    return most;
  }

  void use(double[] perUnit, double quantity) {
    for (int i = 0; i < left.length; i++) {
      usedToday[i] += perUnit[i] * quantity;
      left[i] -= perUnit[i] * quantity;
    }
  }

  /** Judges the day as a step of its own. The evening's stocks are to be {@link #use}d first. */
  void endDay(LocalDate day) {
    for (int i = 0; i < left.length; i++) {
      Limit limit = limits.get(i);
      if (limit.days().contains(day)) {
        usedInAll[i] += usedToday[i];
        double min = requireNonNullElse(limit.min(), 0.0);
        if (!limit.isTotal()) {
          shortfalls[i] += Math.max(0, min / limit.periodDays() - usedToday[i]);
        } else if (day.equals(season.days().clamp(limit.days().last()))) {
          shortfalls[i] = Math.max(0, min - usedInAll[i]);
        }
        Double max = limit.max();
        shortfalls[i] +=
            limit.activity() == Limit.Activity.STOCK && max != null
                ? Math.max(0, usedToday[i] - max)
                : 0;
      }
    }
  }

  Score score(double net) {
    Map<String, Double> byLimit = new HashMap<>();
    double penalty = 0;
    for (int i = 0; i < left.length; i++) {
      byLimit.put(limits.get(i).id(), shortfalls[i]);
      penalty += shortfalls[i] * limits.get(i).penalty();
    }
    return Score.of(season, net, penalty, byLimit);
  }
}
