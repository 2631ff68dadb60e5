package drave.planner;

import drave.planner.model.Model;
import drave.planner.model.Names;
import drave.planner.model.Program;
import drave.planner.search.Exact;
import drave.planner.solver.Restriction;
import drave.planner.solver.Watch;
import drave.planner.solver.WholeModel;
import drave.season.Settings;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The whole model handed cold to a general solver, which is what the planner is measured against.
 */
public final class Baseline {
  private Baseline() {}

  /**
   * How a general solver did.
   *
   * @param capped whether it was stopped before it proved the gap
   * @param objective null if it had no solution by then
   */
  public record Run(
      WholeModel.Engine engine, Duration time, boolean capped, @Nullable Double objective) {}

  /** Solves the mixed-integer program to the season's gap or, with GLOP, only its relaxation. */
  public static Run run(PlanRequest request, WholeModel.Engine engine, Duration cap) {
    Settings settings = request.season().settings();
    Model model =
        Planner.modelOf(request, settings.changeCost(), new Names(), Program.Size.UNKNOWN);
    WholeModel whole =
        engine == WholeModel.Engine.GLOP
            ? new WholeModel(model.program(), new Restriction(), Program.INFINITY)
            : Exact.of(model);
    Watch watch = new Watch(cap);
    WholeModel.Result result = whole.solve(engine, settings.gap(), watch);
    double[] quantities = result.quantities();
    return new Run(
        engine,
        watch.elapsed(),
        !result.finished(),
        quantities == null ? null : Double.valueOf(model.program().objective(quantities)));
  }
}
