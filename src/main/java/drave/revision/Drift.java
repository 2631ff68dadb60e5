package drave.revision;

import static java.util.Objects.requireNonNullElse;

import drave.plan.Opening;
import drave.plan.Plan;
import drave.plan.Work;
import drave.season.Days;
import drave.season.Mode;
import drave.season.Season;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How far an opening is from the one that the plan in force started from. Work on the plan's first
 * day moves the opening too, and is no drift as long as it stays within that day's quantities.
 */
final class Drift {
  /** Of the volume to cut and haul in the firm days. */
  private static final double MATERIAL_SHARE = 0.01;

  private static final int FEW_LOADS = 2;

  /** Above the rounding of a stored plan. */
  private static final double SAME_WITHIN = 1e-4;

  private final Season season;
  private final Map<String, Double> cutToday = new HashMap<>();
  private final Map<String, Double> inToday = new HashMap<>();
  private final Map<String, Double> outToday = new HashMap<>();
  private final Map<String, Double> driftByPlace = new TreeMap<>();
  private double firmM3;

  private Drift(Season season, Plan plan) {
    this.season = season;
    Days firm = Days.of(plan.firstDay(), Math.max(1, season.settings().firmDays()));
    double perDay = 1.0 / plan.steps().get(0).length();
    Work.in(season, plan)
        .forEach(
            (work, byStep) -> {
              for (int step = 0; step < byStep.length; step++) {
                firmM3 +=
                    byStep[step]
                        * plan.steps().get(step).overlap(firm)
                        / plan.steps().get(step).length();
              }
              double today = byStep[0] * perDay;
              (work.isHarvest() ? cutToday : outToday).merge(work.from(), today, Double::sum);
              inToday.merge(requireNonNullElse(work.to(), work.from()), today, Double::sum);
            });
    for (Plan.Processing line : plan.processing()) {
      if (line.step() == 0) {
        outToday.merge(
            line.site(), line.quantity() * perDay * Logs.takenBy(season, line), Double::sum);
      }
    }
    for (Plan.Sale line : plan.sales()) {
      if (line.step() == 0 && Logs.isLog(season, line.product())) {
        outToday.merge(line.site(), line.quantity() * perDay, Double::sum);
      }
    }
  }

  /** A reason to publish, if the opening has moved materially. */
  static @Nullable Notice beyondPlan(Season season, Plan plan, Opening now) {
    Drift drift = new Drift(season, plan);
    drift.compare(standing(plan.opening()), standing(now), drift.cutToday, Map.of());
    drift.compare(drift.logs(plan.opening()), drift.logs(now), drift.outToday, drift.inToday);
    double totalM3 = drift.driftByPlace.values().stream().mapToDouble(Double::doubleValue).sum();
    if (totalM3 <= Math.max(MATERIAL_SHARE * drift.firmM3, fewLoadsM3(season))) {
      return null;
    }
    String place =
        Collections.max(drift.driftByPlace.entrySet(), Map.Entry.comparingByValue()).getKey();
    return Notice.of(Notice.Code.OPENING_MOVED).with("moved_m3", totalM3).with("place", place);
  }

  /** A volume too small to be worth anyone's attention, however small the season. */
  static double fewLoadsM3(Season season) {
    return FEW_LOADS * season.modes().values().stream().mapToDouble(Mode::payload).min().orElse(1);
  }

  /** Whether two openings state the same, whatever their order of lines and their rounding. */
  static boolean same(Opening a, Opening b) {
    if (a.equals(b)) {
      return true;
    }
    Map<List<Object>, Double> difference = new HashMap<>();
    tally(a, 1, difference);
    tally(b, -1, difference);
    return difference.values().stream().allMatch(amount -> Math.abs(amount) < SAME_WITHIN);
  }

  private static void tally(Opening opening, int sign, Map<List<Object>, Double> sums) {
    opening
        .standing()
        .forEach(
            line ->
                sums.merge(
                    List.of("standing", line.block(), line.pattern(), line.product()),
                    sign * line.volumeM3(),
                    Double::sum));
    opening
        .stock()
        .forEach(
            line ->
                sums.merge(
                    List.of("stock", line.site(), line.product()),
                    sign * line.quantity(),
                    Double::sum));
    opening
        .arrivals()
        .forEach(
            line ->
                sums.merge(
                    List.of("arrival", line.site(), line.product(), line.day()),
                    sign * line.quantity(),
                    Double::sum));
    opening.served().forEach(line -> sums.merge(List.of(line), (double) sign, Double::sum));
    opening
        .done()
        .forEach((limit, done) -> sums.merge(List.of("done", limit), sign * done, Double::sum));
  }

  private void compare(
      Map<String, Double> then,
      Map<String, Double> now,
      Map<String, Double> mayFall,
      Map<String, Double> mayRise) {
    Set<String> places = new HashSet<>(then.keySet());
    places.addAll(now.keySet());
    for (String place : places) {
      double change = now.getOrDefault(place, 0.0) - then.getOrDefault(place, 0.0);
      double expected = (change < 0 ? mayFall : mayRise).getOrDefault(place, 0.0);
      driftByPlace.merge(place, Math.max(0, Math.abs(change) - expected), Double::sum);
    }
  }

  /** By block, under the pattern that yields most. */
  private static Map<String, Double> standing(Opening opening) {
    Map<List<String>, Double> byPattern = new HashMap<>();
    opening
        .standing()
        .forEach(
            line ->
                byPattern.merge(
                    List.of(line.block(), line.pattern()), line.volumeM3(), Double::sum));
    Map<String, Double> byBlock = new HashMap<>();
    byPattern.forEach((key, volume) -> byBlock.merge(key.get(0), volume, Math::max));
    return byBlock;
  }

  private Map<String, Double> logs(Opening opening) {
    return opening.stock().stream()
        .filter(line -> Logs.isLog(season, line.product()))
        .collect(Collectors.toMap(Opening.Stock::site, Opening.Stock::quantity, Double::sum));
  }
}
