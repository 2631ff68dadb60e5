package drave.ledger.mills;

import drave.ledger.mills.Operation.Term;
import drave.season.Limit;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the maximums leave for presumed work today, and how much of it each total limit has seen.
 */
final class Capacity {
  private final List<Limit> limits;
  private final double[] reported;
  private final double[] presumed;
  private final double[] left;
  private final boolean[] inWindow;

  Capacity(List<Limit> limits, Map<String, Double> reportedByLimit) {
    this.limits = limits;
    reported =
        limits.stream()
            .mapToDouble(limit -> reportedByLimit.getOrDefault(limit.id(), 0.0))
            .toArray();
    presumed = new double[limits.size()];
    left = new double[limits.size()];
    inWindow = new boolean[limits.size()];
  }

  void startDay(LocalDate day) {
    for (int i = 0; i < left.length; i++) {
      Limit limit = limits.get(i);
      Double max = limit.max();
      inWindow[i] = limit.days().contains(day);
      if (max == null || !inWindow[i]) {
        left[i] = Double.POSITIVE_INFINITY;
      } else {
        left[i] = limit.isRate() ? max / limit.periodDays() : max - reported[i] - presumed[i];
      }
    }
  }

  double mostRuns(Operation operation) {
    double runs = Double.POSITIVE_INFINITY;
    for (Term limit : operation.limits()) {
      runs = Math.min(runs, left[limit.number()] / limit.perRun());
    }
    return Math.max(0, runs);
  }

  /** Scales down the wanted runs, those that share a limit all in the same proportion. */
  void share(List<Operation> operations, double[] wanted) {
    double[] load = new double[left.length];
    for (Operation operation : operations) {
      for (Term limit : operation.limits()) {
        load[limit.number()] += wanted[operation.index()] * limit.perRun();
      }
    }
    for (Operation operation : operations) {
      double fits = 1;
      for (Term limit : operation.limits()) {
        fits =
            load[limit.number()] > 0
                ? Math.min(fits, Math.max(0, left[limit.number()]) / load[limit.number()])
                : fits;
      }
      wanted[operation.index()] *= fits;
    }
  }

  void use(Operation operation, double runs) {
    for (Term limit : operation.limits()) {
      left[limit.number()] -= runs * limit.perRun();
      presumed[limit.number()] += inWindow[limit.number()] ? runs * limit.perRun() : 0;
    }
  }

  Map<String, Double> presumedByTotalLimit() {
    Map<String, Double> byLimit = new LinkedHashMap<>();
    for (int i = 0; i < presumed.length; i++) {
      if (limits.get(i).isTotal()) {
        byLimit.put(limits.get(i).id(), presumed[i]);
      }
    }
    return byLimit;
  }
}
