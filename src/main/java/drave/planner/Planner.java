package drave.planner;

import drave.plan.Commitments;
import drave.plan.Departure;
import drave.plan.Plan;
import drave.planner.model.Model;
import drave.planner.model.Names;
import drave.planner.search.Search;
import drave.planner.search.Seeds;
import drave.planner.solver.LivingLp;
import drave.planner.solver.Point;
import drave.planner.solver.Watch;
import drave.season.Days;
import drave.season.Season;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Plans one season, again and again. It keeps its solver between calls, so a replan that resembles
 * the last one is quick. Use it from one thread at a time; only {@link #interrupt} is for others.
 * Close it to free the solver's native memory.
 */
public final class Planner implements AutoCloseable {
  /** Per m³: more than any departure could gain, the default penalty on a limit included. */
  private static final double CARRY_ON_COST = 5000;

  private static final double SKETCH_GAP =
      Double.parseDouble(System.getProperty("sketch", "0.005"));

  private final Consumer<Progress> listener;
  private final Names names = new Names();
  private @Nullable LivingLp lp;
  private @Nullable Plan last;
  private volatile @Nullable Watch watch;

  public Planner() {
    this(progress -> {});
  }

  public Planner(Consumer<Progress> listener) {
    this.listener = listener;
  }

  /**
   * The best plan, within the season's gap or time limit.
   *
   * @throws SolveException if the solver fails or is interrupted; the planner stays usable
   */
  public Solved plan(PlanRequest request) {
    return solve(request, request.season().settings().changeCost());
  }

  /** The best plan that keeps the prior's firm harvests and hauls wherever that is possible. */
  public Solved carryOn(PlanRequest request) {
    return solve(request, CARRY_ON_COST);
  }

  private Solved solve(PlanRequest request, double changeCost) {
    Season season = request.season();
    Plan prior = request.prior();
    Watch clock = new Watch(Duration.ofMillis((long) (1000 * season.settings().timeLimitS())));
    watch = clock;
    boolean warm = last != null || prior != null;
    Plan start = last != null ? last : prior != null ? prior : sketch(request, clock);
    Duration began = clock.elapsed();
    List<Days> steps = Steps.of(season, request.today());
    Commitments commitments =
        prior == null ? null : new Commitments(season, prior, steps, request.opening());
    Model model = new Model(season, request.opening(), steps, commitments, changeCost, names);
    LivingLp living = lp != null ? lp : new LivingLp();
    lp = living;
    living.load(model.program());
    Seeds.leaveRoadside(model, living);
    Seeds.from(start, model, living);
    if (prior != null && !prior.harvests().equals(start.harvests())) {
      Seeds.from(prior, model, living);
    }
    Search search = new Search(model, living, season.settings().gap(), clock);
    Duration built = clock.elapsed();
    listener.accept(new Progress(built, "allocating the wood", null));
    Point root = search.relax();
    Duration relaxed = clock.elapsed();
    Search.Outcome outcome = search.finish(root);
    Duration searched = clock.elapsed();
    Plan plan = model.plan(outcome.point().quantities(), outcome.point().prices());
    double charged =
        prior == null
            ? 0
            : season.settings().changeCost() * Departure.between(season, prior, plan).movedM3();
    Plan.Value value =
        new Plan.Value(
            plan.value().net(),
            plan.value().penalty(),
            charged,
            changeCost == CARRY_ON_COST
                ? null
                : Double.valueOf(Math.max(outcome.bound(), plan.value().objective() - charged)));
    plan = plan.withValue(value);
    last = plan;
    return new Solved(
        plan,
        warm,
        new Timings(
            built.minus(began).plus(clock.elapsed().minus(searched)),
            began.plus(relaxed.minus(built)),
            searched.minus(relaxed)));
  }

  private Plan sketch(PlanRequest request, Watch clock) {
    Model model =
        new Model(
            request.season(),
            request.opening(),
            Steps.coarse(request.season(), request.today()),
            null,
            0,
            names);
    try (LivingLp coarse = new LivingLp()) {
      coarse.load(model.program());
      Seeds.leaveRoadside(model, coarse);
      Point point = new Search(model, coarse, SKETCH_GAP, clock).relax();
      return model.plan(point.quantities(), point.prices());
    }
  }

  /** Makes the solve under way, if any, fail soon. */
  public void interrupt() {
    Watch running = watch;
    if (running != null) {
      running.interrupt();
    }
  }

  @Override
  public void close() {
    if (lp != null) {
      lp.close();
      lp = null;
    }
  }
}
