package drave.plan;

import drave.season.Days;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What to harvest, haul, process and sell from today to the season's last day. A line's {@code
 * step} is an index into {@code steps}, and its quantity is spread evenly over that step's days.
 */
public record Plan(
    String season,
    int revision,
    List<Days> steps,
    Opening opening,
    List<Harvest> harvests,
    List<Haul> hauls,
    List<Processing> processing,
    List<Sale> sales,
    List<LimitUse> limits,
    Value value) {
  /** Volume cut in a block under one pattern. */
  public record Harvest(int step, String block, String pattern, double volumeM3) {}

  /**
   * What leaves on one route in one step, of one pile.
   *
   * @param pile null for products that have none, like lumber
   * @param loads the quantity over the mode's payload
   */
  public record Haul(
      int step,
      String from,
      String to,
      String mode,
      @Nullable String pile,
      double loads,
      Map<String, Double> products) {
    public double quantity() {
      return products.values().stream().mapToDouble(Double::doubleValue).sum();
    }
  }

  /** Runs of a process. */
  public record Processing(int step, String site, String process, double quantity) {}

  /** A quantity sold. */
  public record Sale(int step, String site, String product, double quantity) {}

  /**
   * How a limit fares: summed over the steps or, for a stock limit, in its worst step.
   *
   * @param shortfall by how much it is missed, on either side for a stock limit
   * @param marginalValue what the plan would gain if the limit were one unit looser, in the limit's
   *     own terms (one more hour a week, for a weekly limit on hours); 0 if it does not bind
   */
  public record LimitUse(String limit, double planned, double shortfall, double marginalValue) {}

  /**
   * What the steps are worth; the past is not included.
   *
   * @param bound a proven upper bound on the objective for these steps and this opening
   */
  public record Value(double net, double penalty, double changeCost, @Nullable Double bound) {
    public double objective() {
      return net - penalty - changeCost;
    }

    /** What gaps and gains are relative to. */
    public double scale() {
      return Math.max(1, Math.max(Math.abs(net), penalty));
    }

    /** How far from the best the plan is proven to be at most, or null without a bound. */
    public @Nullable Double gap() {
      return bound == null ? null : Math.max(0, bound - objective()) / scale();
    }
  }

  public LocalDate firstDay() {
    return steps.get(0).first();
  }

  public Plan withRevision(int number) {
    return new Plan(
        season, number, steps, opening, harvests, hauls, processing, sales, limits, value);
  }

  public Plan withValue(Value restated) {
    return new Plan(
        season, revision, steps, opening, harvests, hauls, processing, sales, limits, restated);
  }
}
