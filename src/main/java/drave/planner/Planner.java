package drave.planner;

import drave.plan.Commitments;
import drave.plan.Departure;
import drave.plan.Plan;
import drave.planner.model.Model;
import drave.planner.model.Names;
import drave.planner.model.Program;
import drave.planner.search.Search;
import drave.planner.search.Seeds;
import drave.planner.search.Settled;
import drave.planner.solver.LivingLp;
import drave.planner.solver.Point;
import drave.planner.solver.Watch;
import drave.season.Days;
import drave.season.Settings;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Plans one season, again and again. It keeps its basis between calls, so a replan that resembles
 * the last one is quick. Use it from one thread at a time; only {@link #interrupt} is for others.
 */
public final class Planner {
  /** Per m³: more than any departure could gain, the default penalty on a limit included. */
  private static final double CARRY_ON_COST = 5000;

  private static final double SKETCH_GAP = 0.008;

  private final Consumer<Progress> listener;
  private final Names names = new Names();
  private final Settled settled = new Settled();
  private LivingLp lp = new LivingLp();
  private @Nullable Plan last;
  private Program.Size size = Program.Size.UNKNOWN;
  private volatile Watch watch = new Watch(Duration.ZERO);

  private enum Aim {
    BEST,
    BEST_FROM_COLD,
    CARRY_ON
  }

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
   * @throws InvalidInputException if the season allows a profit without end
   */
  public Solved plan(PlanRequest request) {
    return guarded(request, Aim.BEST);
  }

  /**
   * A plan that keeps the prior's firm harvests and hauls wherever that is still possible, and is
   * otherwise near the best. It has no bound.
   */
  public Solved carryOn(PlanRequest request) {
    // The next replan will resemble the best plan more than this one.
    LivingLp living = lp;
    Plan best = last;
    lp = living.fork();
    Solved solved = guarded(request, Aim.CARRY_ON);
    lp = living;
    last = best;
    return solved;
  }

  /** The same as {@link #plan}, but with nothing taken from any earlier plan as a start. */
  public static Solved planCold(PlanRequest request) {
    Planner planner = new Planner();
    return planner.guarded(request, Aim.BEST_FROM_COLD);
  }

  private Solved guarded(PlanRequest request, Aim aim) {
    watch = new Watch(Duration.ofMillis((long) (1000 * request.season().settings().timeLimitS())));
    try {
      Solved solved = solve(request, aim);
      last = solved.plan();
      return solved;
    } catch (RuntimeException e) {
      // Whatever state the solver was left in, the next solve starts without it.
      lp = new LivingLp();
      throw e;
    }
  }

  private Solved solve(PlanRequest request, Aim aim) {
    boolean carryOn = aim == Aim.CARRY_ON;
    Settings settings = request.season().settings();
    List<Plan> starts = Stream.of(last, request.prior()).filter(Objects::nonNull).toList();
    boolean warm = !starts.isEmpty() && aim != Aim.BEST_FROM_COLD;
    if (!warm) {
      starts = List.of(sketch(request));
    }
    Duration sketched = watch.elapsed();

    Model model = modelOf(request, carryOn ? CARRY_ON_COST : settings.changeCost(), names, size);
    size = model.program().size();

    Search search = start(model, starts, settings.gap());
    Duration built = watch.elapsed();

    report("allocating the wood", null);
    Point root = search.relax();
    Duration relaxed = watch.elapsed();

    Point point = carryOn ? search.obey(root) : search.optimise(root);
    Duration searched = watch.elapsed();

    Plan plan =
        valued(
            model.plan(point.quantities(), point.prices()),
            request,
            carryOn ? null : Double.valueOf(search.bound()));
    Duration modelling = built.minus(sketched).plus(watch.elapsed().minus(searched));
    return new Solved(
        plan,
        warm,
        search.reserveCost(),
        new Timings(modelling, sketched.plus(relaxed.minus(built)), searched.minus(relaxed)));
  }

  static Model modelOf(PlanRequest request, double changeCost, Names names, Program.Size expected) {
    List<Days> steps = Steps.of(request.season(), request.today());
    Plan prior = request.prior();
    Commitments commitments =
        prior == null ? null : new Commitments(request.season(), prior, steps, request.opening());
    return new Model(
        request.season(), request.opening(), steps, commitments, changeCost, names, expected);
  }

  /** A rough plan on a few long steps, whose columns and basis the real model starts from. */
  private Plan sketch(PlanRequest request) {
    report("sketching the season", null);
    Model model =
        new Model(
            request.season(),
            request.opening(),
            Steps.coarse(request.season(), request.today()),
            null,
            0,
            names,
            Program.Size.UNKNOWN);
    Point point = start(model, List.of(), SKETCH_GAP).relax();
    return model.plan(point.quantities(), point.prices());
  }

  private Search start(Model model, List<Plan> starts, double gap) {
    lp.load(model);
    Seeds.leaveStock(model, lp);
    for (int i = 0; i < starts.size(); i++) {
      // The plan in force is most often the last one solved, under a revision number.
      if (i == 0 || !starts.get(i).hauls().equals(starts.get(0).hauls())) {
        Seeds.from(starts.get(i), model, lp);
      }
    }
    return new Search(model, lp, settled, gap, watch, this::report);
  }

  private static Plan valued(Plan plan, PlanRequest request, @Nullable Double bound) {
    Plan prior = request.prior();
    double perM3 = request.season().settings().changeCost();
    double changeCost =
        prior == null || perM3 == 0
            ? 0
            : perM3 * Departure.between(request.season(), prior, plan).movedM3();
    Plan.Value value = plan.value();
    // Rounding can leave a tight bound a hair under the objective.
    Double stated =
        bound == null ? null : Double.valueOf(Math.max(bound, value.objective() - changeCost));
    return plan.withValue(new Plan.Value(value.net(), value.penalty(), changeCost, stated));
  }

  private void report(String stage, @Nullable Double gap) {
    listener.accept(new Progress(watch.elapsed(), stage, gap));
  }

  /** Makes the solve under way, if any, fail soon. */
  public void interrupt() {
    watch.interrupt();
  }
}
