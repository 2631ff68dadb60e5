package drave.ledger.mills;

import drave.ledger.mills.Operation.Term;
import drave.ledger.tally.Daily;
import drave.ledger.tally.Moment;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Does on paper, for one site, the work that it did not report. */
final class Presumption {
  /**
   * Enough for a log to be sawn, dried and planed in one day, whatever the order of the processes.
   */
  private static final int PASSES = 4;

  private static final double NOTHING = 1e-9;

  /** A report accounts for the days since the one before it, back to at most this many. */
  private static final int DAYS_A_REPORT_COVERS = 31;

  private final Operations operations;
  private final List<Operation> possible;
  private final List<Yard> yards;
  private final Yard yard;
  private final Capacity capacity;
  private final Map<String, NavigableSet<Integer>> reportDays = new HashMap<>();
  private final List<List<Operation>> byKind;
  private final List<List<Operation>> unpromptedByKind;
  private final List<Operation> purchases;

  Presumption(Operations operations, List<Yard> yards, Yard yard, Capacity capacity) {
    this.operations = operations;
    this.yards = yards;
    this.yard = yard;
    this.capacity = capacity;
    possible = operations.at(yard.site());
    byKind = byKind(possible);
    unpromptedByKind = byKind(operations.unprompted(yard.site()));
    purchases = possible.stream().filter(Operation::isPurchase).toList();
  }

  private static List<List<Operation>> byKind(List<Operation> all) {
    return Arrays.stream(Operation.Kind.values())
        .map(kind -> all.stream().filter(operation -> operation.key().kind() == kind).toList())
        .toList();
  }

  void noteReports(String reportedAs, Daily reports, int through) {
    reports.forEachDay(
        through, reportDays.computeIfAbsent(reportedAs, unused -> new TreeSet<>())::add);
  }

  /** Moves an operation's inputs and outputs. */
  void perform(Operation operation, double runs, int day, boolean presumed) {
    for (Term input : operation.inputs()) {
      yard.move(input.number(), -runs * input.perRun(), presumed);
    }
    Yard receiver = yards.get(operation.outputSite());
    for (Term output : operation.outputs()) {
      if (operation.delayDays() == 0) {
        receiver.move(output.number(), runs * output.perRun(), presumed);
      } else {
        receiver.expect(
            day + operation.delayDays(), output.number(), runs * output.perRun(), presumed);
      }
    }
  }

  void workOn(LocalDate day, PlansInForce.@Nullable Step step) {
    boolean[] unreported = new boolean[possible.size()];
    for (Operation operation : possible) {
      unreported[operation.index()] = !isReported(operation, Moment.dayOf(day));
    }
    if (step == null) {
      double[] none = new double[operations.products.size()];
      unpromptedByKind.forEach(kind -> keepUp(kind, none, unreported, day));
    } else {
      follow(step.paces().getOrDefault(yard.site(), Map.of()), unreported, day);
      operations.ceilings(yard.site()).forEach(ceiling -> makeRoom(ceiling, unreported, day));
    }
    for (Operation operation : possible) {
      if (!unreported[operation.index()]) {
        operation.inputs().forEach(input -> yard.forgetBacklog(input.number()));
      }
    }
  }

  private boolean isReported(Operation operation, int day) {
    NavigableSet<Integer> days = reportDays.get(operation.reportedAs());
    Integer next = days == null ? null : days.ceiling(day);
    return next != null && next - day < DAYS_A_REPORT_COVERS;
  }

  private void follow(Map<Operation.Key, Double> paces, boolean[] unreported, LocalDate day) {
    double[] wanted = new double[possible.size()];
    paces.forEach(
        (key, runs) -> {
          for (Operation operation : operations.at(yard.site(), key)) {
            wanted[operation.index()] =
                unreported[operation.index()] && operation.open().test(day) ? runs : 0;
          }
        });
    capacity.share(possible, wanted);
    for (List<Operation> kind : byKind) {
      boolean moved = true;
      for (int pass = 0; pass < PASSES && moved; pass++) {
        moved = false;
        for (Operation operation : kind) {
          double runs = presume(operation, wanted[operation.index()], day);
          wanted[operation.index()] -= runs;
          moved |= runs > 0;
        }
      }
    }
  }

  /**
   * A mill that gets more than its plan foresaw works it off, if it can, before its yard overflows.
   */
  private void makeRoom(Operations.Ceiling ceiling, boolean[] unreported, LocalDate day) {
    double excess = -ceiling.max();
    double backlog = 0;
    for (int product : ceiling.products()) {
      excess += yard.available(product);
      backlog += yard.backlog(product);
    }
    if (excess > NOTHING && backlog > NOTHING && ceiling.days().contains(day)) {
      double[] kept = new double[operations.products.size()];
      Arrays.fill(kept, Double.POSITIVE_INFINITY);
      for (int product : ceiling.products()) {
        kept[product] = yard.backlog(product) * Math.max(0, 1 - excess / backlog);
      }
      unpromptedByKind.forEach(kind -> keepUp(kind, kept, unreported, day));
    }
  }

  /** Works each product's backlog down to what is to be kept of it. */
  private void keepUp(List<Operation> kind, double[] kept, boolean[] unreported, LocalDate day) {
    var supply =
        new Supply(
            yard,
            capacity,
            purchases.stream().filter(purchase -> unreported[purchase.index()]).toList(),
            (purchase, runs) -> presume(purchase, runs, day));
    boolean moved = !kind.isEmpty();
    for (int pass = 0; pass < PASSES && moved; pass++) {
      double[] wanted = new double[possible.size()];
      for (Operation operation : kind) {
        double runs = unreported[operation.index()] ? runsToClearBacklog(operation, kept) : 0;
        if (runs > NOTHING
            && capacity.mostRuns(operation) > NOTHING
            && operation.open().test(day)) {
          supply.orderAhead(operation, runs);
          wanted[operation.index()] = Math.min(runs, supply.mostRuns(operation));
        }
      }
      capacity.share(kind, wanted);
      moved = false;
      for (Operation operation : kind) {
        if (wanted[operation.index()] > NOTHING) {
          double runs = Math.min(wanted[operation.index()], runsToClearBacklog(operation, kept));
          moved |= presume(operation, supply.buyFor(operation, runs), day) > 0;
        }
      }
    }
  }

  private double runsToClearBacklog(Operation operation, double[] kept) {
    double runs = 0;
    for (Term input : operation.inputs()) {
      runs = Math.max(runs, (yard.backlog(input.number()) - kept[input.number()]) / input.perRun());
    }
    return runs;
  }

  private double runsInStock(Operation operation) {
    double runs = Double.POSITIVE_INFINITY;
    for (Term input : operation.inputs()) {
      runs = Math.min(runs, yard.available(input.number()) / input.perRun());
    }
    return runs;
  }

  /** Does as many of the wanted runs as stock and capacity allow, and says how many. */
  private double presume(Operation operation, double wanted, LocalDate day) {
    double runs =
        wanted <= NOTHING
            ? 0
            : Math.min(wanted, Math.min(runsInStock(operation), capacity.mostRuns(operation)));
    if (runs <= NOTHING) {
      return 0;
    }
    capacity.use(operation, runs);
    perform(operation, runs, Moment.dayOf(day), true);
    return runs;
  }
}
