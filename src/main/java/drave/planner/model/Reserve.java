package drave.planner.model;

import static java.util.Objects.requireNonNull;

import drave.plan.Commitments;
import drave.plan.Work;
import drave.season.Limit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The crews' time kept in reserve. To save on holding, the optimum cuts as late as it can: it
 * spends all the slack under a limit on the pace of cutting first, and leaves none to make up a
 * closed road or a block that holds more than was thought. Putting that slack off by a few weeks
 * costs little.
 *
 * <p>For each such limit, a column stands for what is cut in the firm steps and the next. It has no
 * value, so it changes neither the optimum nor the bound; a search may require some of it. The
 * amount is what keeping the published pace and filling the next step would give. The solver may
 * still find it cheaper to cut some of it in the firm days, and then pays the change cost.
 */
final class Reserve {
  /** The later steps should have room for this much more than they cut. Chosen by backtest. */
  private static final double SHARE = 0.12;

  private final Program program;
  private final Calendar calendar;
  private final @Nullable Commitments commitments;
  private final int firstFreeStep;
  private final Map<Gauge, Pace> paces = new LinkedHashMap<>();

  /**
   * One limit's row and column.
   *
   * @param published by step in which anything can be cut, what the published pace would cut there
   */
  private record Pace(int row, int column, Map<Integer, Double> published) {}

  Reserve(Draft draft, Limits limits, @Nullable Commitments commitments) {
    this.commitments = commitments;
    program = draft.program();
    calendar = draft.calendar();
    firstFreeStep =
        (int)
            IntStream.range(0, calendar.size())
                .filter(step -> commitments != null && commitments.firmDays(step) > 0)
                .count();
    for (Gauge gauge : limits.gauges()) {
      Limit limit = gauge.limit;
      if (commitments != null
          && limit.activity() == Limit.Activity.HARVEST
          && limit.isRate()
          && limit.max() != null) {
        long name = draft.names().of("pace", limit.id());
        int row = program.addRow(name, 0, Program.INFINITY, false);
        paces.put(
            gauge,
            new Pace(row, program.addColumn(name, 0, Program.INFINITY, false), new TreeMap<>()));
        program.add(row, -1);
      }
    }
  }

  /** Counts the harvest column being written. */
  void count(Work work, List<Limits.Count> counts, int step) {
    for (Limits.Count count : counts) {
      Pace pace = paces.get(count.gauge());
      if (pace != null && count.amount() > 0 && count.gauge().row(step) != Model.NONE) {
        pace.published.merge(step, count.amount() * published(work, step), Double::sum);
        program.add(pace.row, step <= firstFreeStep ? count.amount() : 0);
      }
    }
  }

  private double published(Work work, int step) {
    Commitments firm = requireNonNull(commitments);
    double quantity = 0;
    for (Commitments.Span span : firm.spans().getOrDefault(work, List.of())) {
      quantity +=
          span.step() == step ? span.least() * calendar.length(step) / firm.firmDays(step) : 0;
    }
    return quantity;
  }

  /** What to require of each column, at these rows' levels, to make up a share of what it lacks. */
  Map<Integer, Double> floors(double[] levels, double share) {
    Map<Integer, Double> floors = new LinkedHashMap<>();
    paces.forEach(
        (gauge, pace) -> {
          double more = toBringForward(gauge, pace, levels);
          if (share * more > 1) {
            floors.put(pace.column, levels[pace.row] + share * more - Model.NEGLIGIBLE);
          }
        });
    return floors;
  }

  private double toBringForward(Gauge gauge, Pace pace, double[] levels) {
    double room = 0;
    double lacking = 0;
    for (Map.Entry<Integer, Double> published : pace.published.entrySet()) {
      int step = published.getKey();
      double level = levels[gauge.row(step)];
      double spare = program.rowUpper(gauge.row(step)) - level;
      if (step < firstFreeStep) {
        room += Math.min(spare, Math.max(0, published.getValue() - level));
      } else if (step == firstFreeStep) {
        room += spare;
      } else {
        lacking += SHARE * level - spare;
      }
    }
    return Math.min(room, lacking);
  }
}
