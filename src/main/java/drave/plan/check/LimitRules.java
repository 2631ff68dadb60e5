package drave.plan.check;

import static java.util.Objects.requireNonNull;

import drave.season.Days;
import drave.season.Flow;
import drave.season.Limit;
import drave.season.Recipe;
import drave.season.Season;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Measures what each limit measures, then judges it as a rate, a total or a stock. */
final class LimitRules {
  private final Season season;
  private final List<Meter> all = new ArrayList<>();
  private final Map<Limit.Activity, List<Meter>> byActivity = new EnumMap<>(Limit.Activity.class);
  private double penaltyWithinTolerance;

  LimitRules(Season season, int steps) {
    this.season = season;
    for (Limit.Activity activity : Limit.Activity.values()) {
      byActivity.put(activity, new ArrayList<>());
    }
    for (Limit limit : season.limits().values()) {
      Meter meter = new Meter(limit, steps);
      all.add(meter);
      meters(limit.activity()).add(meter);
    }
  }

  /** The limits that may measure a flow, whatever its product. Worth keeping for its next line. */
  Meters on(Flow flow) {
    List<Meter> found = new ArrayList<>();
    for (Meter meter : meters(flow.activity())) {
      if (season.matchesSomeProduct(meter.limit, flow)) {
        found.add(meter);
      }
    }
    return new Meters(flow, found);
  }

  Map<String, LimitOutcome> judge(Walk walk) {
    Map<String, LimitOutcome> outcomes = new LinkedHashMap<>();
    List<Days> steps = walk.plan().steps();
    Days horizon = new Days(steps.get(0).first(), steps.get(steps.size() - 1).last());
    for (Meter meter : all) {
      if (meter.limit.days().overlap(horizon) > 0) {
        outcomes.put(meter.limit.id(), new Verdict(walk, meter).outcome());
      }
    }
    return outcomes;
  }

  double penaltyWithinTolerance() {
    return penaltyWithinTolerance;
  }

  private List<Meter> meters(Limit.Activity activity) {
    return requireNonNull(byActivity.get(activity));
  }

  private static final class Meter {
    final Limit limit;
    final double[] byStep;
    boolean byProduct;

    Meter(Limit limit, int steps) {
      this.limit = limit;
      byStep = new double[steps];
      for (Limit.Filter filter : limit.filters().keySet()) {
        byProduct |= filter.dependsOnProduct();
      }
    }
  }

  /** The limits on one harvest, route, process, market or place. */
  final class Meters {
    private final Flow flow;
    private final List<Meter> meters;

    private Meters(Flow flow, List<Meter> meters) {
      this.flow = flow;
      this.meters = meters;
    }

    void add(int step, String product, double quantity, double truckHours) {
      for (Meter meter : meters) {
        if (measures(meter, product)) {
          meter.byStep[step] += meter.limit.resource() == null ? quantity : truckHours;
        }
      }
    }

    void addRuns(int step, Recipe recipe, double runs) {
      for (Meter meter : meters) {
        meter.byStep[step] += runs * season.measure(meter.limit, recipe);
      }
    }

    void addLevels(String product, double[] openingThenSteps) {
      for (Meter meter : meters) {
        if (measures(meter, product)) {
          for (int step = 0; step < meter.byStep.length; step++) {
            meter.byStep[step] += openingThenSteps[step + 1];
          }
        }
      }
    }

    private boolean measures(Meter meter, String product) {
      return !meter.byProduct
          || season.matches(
              meter.limit,
              new Flow(
                  flow.activity(),
                  flow.site(),
                  product,
                  null,
                  flow.to(),
                  flow.mode(),
                  flow.pattern(),
                  null));
    }
  }

  /** One limit's judgement, step by step. */
  private final class Verdict {
    private final Walk walk;
    private final Limit limit;
    private final double[] byStep;
    private final boolean isStock;
    private double planned;
    private double shortfall;
    private double excess;
    private double penalty;
    private int firstMissed = -1;

    Verdict(Walk walk, Meter meter) {
      this.walk = walk;
      limit = meter.limit;
      byStep = meter.byStep;
      isStock = limit.activity() == Limit.Activity.STOCK;
    }

    LimitOutcome outcome() {
      double nearest = Double.POSITIVE_INFINITY;
      for (int step = 0; step < byStep.length; step++) {
        int inside = walk.step(step).overlap(limit.days());
        double length = walk.step(step).length();
        if (inside > 0 && isStock) {
          double room = compare(step, byStep[step], 1, 0, inside);
          planned = room < nearest ? byStep[step] : planned;
          nearest = Math.min(nearest, room);
        } else if (inside > 0) {
          planned += byStep[step] * inside / length;
          if (limit.isRate()) {
            compare(step, byStep[step], length / limit.periodDays(), 0, inside / length);
          }
        }
      }
      double done = 0;
      if (limit.isTotal()) {
        done = walk.plan().opening().done().getOrDefault(limit.id(), 0.0);
        compare(Fault.WHOLE_PLAN, planned, 1, done, 1);
      }
      List<Double> amounts = new ArrayList<>(byStep.length);
      for (double amount : byStep) {
        amounts.add(amount);
      }
      return new LimitOutcome(
          limit, done, planned, List.copyOf(amounts), shortfall, excess, penalty, firstMissed);
    }

    /**
     * Holds an amount against the limit's bounds, scaled to its days and less what is done, and
     * gives the room left to the nearer one.
     *
     * @param weight what a unit of miss counts for: days for a stock, else the share inside the
     *     window
     */
    private double compare(int step, double amount, double periods, double done, double weight) {
      Double min = limit.min();
      Double max = limit.max();
      double low = min == null ? -Double.MAX_VALUE : min * periods - done;
      double high = max == null ? Double.MAX_VALUE : Math.max(0, max * periods - done);
      double under = Math.max(0, low - amount);
      double over = Math.max(0, amount - high);
      boolean isOver = PlanChecker.exceeds(amount, high);
      boolean missed = isOver || PlanChecker.exceeds(low, amount);
      shortfall = isStock ? Math.max(shortfall, under) : shortfall + under * weight;
      excess = isStock ? Math.max(excess, over) : excess + over * weight;
      double charge = limit.penalty() * weight * (under + (isStock ? over : 0));
      penalty += charge;
      penaltyWithinTolerance += missed ? 0 : charge;
      if (isOver && !isStock) {
        walk.fault(
            Fault.Rule.LIMIT,
            limit.id(),
            step,
            "limit %s allows %.2f, and %.2f is planned",
            limit.id(),
            high,
            amount);
      }
      firstMissed = missed && firstMissed < 0 ? step : firstMissed;
      return Math.min(amount - low, high - amount);
    }
  }
}
