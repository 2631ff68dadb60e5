package drave.bench;

import drave.ledger.Ledger;
import drave.plan.Plan;
import drave.planner.Baseline;
import drave.planner.PlanRequest;
import drave.planner.Planner;
import drave.planner.Solved;
import drave.planner.solver.Natives;
import drave.planner.solver.WholeModel;
import drave.season.Season;
import drave.simulation.Conditions;
import drave.simulation.SimulatedSeason;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Plays simulated seasons with a replan after each day's events, then solves some states cold. */
public final class Bench {
  private static final Conditions CONDITIONS = Conditions.TYPICAL.withNewBlocks(3);

  private static final Duration OVERRUN = Duration.ofSeconds(15);

  private final Season season;
  private final Options options;
  private final Consumer<String> progress;
  private final List<Sample> warm = new ArrayList<>();
  private final List<State> states = new ArrayList<>();
  private final List<Report.Memory> memory = new ArrayList<>();

  /**
   * What to measure.
   *
   * @param days how much of the season to play
   * @param seasons how many times, with one planner and successive seeds
   * @param comparisons how many states, evenly spaced from the first day, to solve cold as well
   * @param cap the longest that a general solver may take on one state
   */
  public record Options(
      int days,
      int seasons,
      long seed,
      int comparisons,
      List<WholeModel.Engine> solvers,
      Duration cap) {}

  private record State(PlanRequest request, @Nullable Sample warm) {}

  private Bench(Season season, Options options, Consumer<String> progress) {
    this.season = season;
    this.options = options;
    this.progress = progress;
  }

  public static Report run(Season season, Options options, Consumer<String> progress) {
    return new Bench(season, options, progress).run();
  }

  private Report run() {
    Natives.load();
    Planner planner = new Planner();
    for (int round = 0; round < options.seasons; round++) {
      play(planner, round);
      residentMemory().ifPresent(memory::add);
    }
    List<Report.Comparison> comparisons = states.stream().map(this::solveCold).toList();
    for (WholeModel.Engine solver :
        options.solvers.stream()
            .sorted(Comparator.comparing(solver -> solver == WholeModel.Engine.CBC))
            .toList()) {
      compareWith(solver, comparisons);
    }
    return new Report(
        season.id(),
        Runtime.getRuntime().availableProcessors(),
        List.copyOf(warm),
        comparisons,
        List.copyOf(memory));
  }

  private void play(Planner planner, int round) {
    SimulatedSeason world = new SimulatedSeason(season, CONDITIONS, options.seed + round);
    Ledger ledger = new Ledger(season);
    List<LocalDate> days =
        season.days().each().subList(0, Math.min(options.days, season.days().length()));
    Plan inForce = null;
    for (int i = 0; i < days.size(); i++) {
      LocalDate day = days.get(i);
      PlanRequest request = new PlanRequest(ledger.season(), day, ledger.opening(day), inForce);
      Solved solved = planner.plan(request);
      Sample sample = Sample.of(request, solved);
      if (solved.warm()) {
        warm.add(sample);
      }
      if (round == 0
          && states.size() < options.comparisons
          && i >= states.size() * days.size() / options.comparisons) {
        states.add(new State(request, solved.warm() ? sample : null));
      }
      if (day.getDayOfMonth() == 1) {
        progress.accept("replanning daily: " + day);
      }
      inForce = solved.plan();
      ledger.adopt(inForce);
      world.playDay(day, inForce).forEach(ledger::add);
    }
  }

  private Report.Comparison solveCold(State state) {
    PlanRequest request = state.request;
    progress.accept("solving " + request.today() + " cold");
    return new Report.Comparison(
        request.today(),
        state.warm,
        Sample.of(request, Planner.planCold(request)),
        new ArrayList<>());
  }

  /**
   * Runs a general solver on each state. CBC can ignore its time limit and cannot be stopped, so it
   * goes last, on a thread that is left behind if it overruns; nothing is timed after that.
   */
  private void compareWith(WholeModel.Engine solver, List<Report.Comparison> comparisons) {
    for (int i = 0; i < states.size(); i++) {
      PlanRequest request = states.get(i).request;
      Report.Comparison comparison = comparisons.get(i);
      // Only the fastest counts, so none need be waited for longer than an earlier one took.
      Duration cap =
          comparison
              .fastest()
              .filter(run -> !run.capped())
              .map(run -> Duration.ofMillis((long) run.ms()))
              .orElse(options.cap);
      progress.accept("solving " + request.today() + " with " + solver);
      Baseline.Run overrun = new Baseline.Run(solver, cap, true, null);
      Baseline.Run run =
          CompletableFuture.supplyAsync(
                  () -> Baseline.run(request, solver, cap), Bench::inBackground)
              .completeOnTimeout(overrun, cap.plus(OVERRUN).toMillis(), TimeUnit.MILLISECONDS)
              .join();
      comparison
          .general()
          .add(
              new Report.General(
                  solver.name(), Sample.millis(run.time()), run.capped(), run.objective()));
      if (run.equals(overrun)) {
        progress.accept(solver + " ignores its time limit, and is left out of the later days");
        return;
      }
    }
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work, "general-solver");
    thread.setDaemon(true);
    thread.start();
  }

  private Optional<Report.Memory> residentMemory() {
    try {
      List<String> status = Files.readAllLines(Path.of("/proc/self/status"));
      return Optional.of(
          new Report.Memory(warm.size(), megabytes(status, "VmRSS:"), megabytes(status, "VmHWM:")));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static long megabytes(List<String> status, String field) throws IOException {
    String line =
        status.stream()
            .filter(each -> each.startsWith(field))
            .findFirst()
            .orElseThrow(() -> new IOException("no " + field));
    return Long.parseLong(line.replaceAll("\\D", "")) / 1024;
  }
}
