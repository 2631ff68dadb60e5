package drave.planner.search;

import static java.util.Objects.requireNonNull;

import drave.plan.Plan;
import drave.planner.model.Model;
import drave.planner.solver.Restriction;
import drave.planner.solver.SolveException;
import drave.planner.solver.Watch;
import drave.planner.solver.WholeModel;
import drave.season.InvalidInputException;
import drave.season.Spelling;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;

/** Explains a model that has no optimum. Doing nothing is always feasible, so it is unbounded. */
final class Runaway {
  private static final double CEILING = 1e9;

  private Runaway() {}

  static RuntimeException explain(Model model, Watch watch) {
    double[] quantities =
        new WholeModel(model.program(), new Restriction(), CEILING)
            .solve(WholeModel.Engine.GLOP, 0, watch)
            .quantities();
    if (quantities != null
        && Arrays.stream(quantities).anyMatch(quantity -> quantity > CEILING / 2)) {
      Plan plan = model.plan(quantities, new double[model.program().rows()]);
      Optional<Plan.Processing> process =
          plan.processing().stream()
              .filter(line -> line.quantity() > CEILING / 1e3)
              .min(
                  Comparator.comparingInt(
                      line ->
                          requireNonNull(model.season().recipe(line.site(), line.process()))
                              .inputs()
                              .size()));
      if (process.isPresent()) {
        return new InvalidInputException(
            "processes",
            "process "
                + Spelling.quote(process.get().process())
                + " at "
                + Spelling.quote(process.get().site())
                + " makes money without end",
            "give it a limit with a max, or check its cost and its recipe");
      }
      return new InvalidInputException(
          "routes",
          "hauling in a circle makes money without end",
          "check for negative costs, or limit the haul");
    }
    return new SolveException(
        "the solver lost its precision; look for quantities, prices or penalties that are many orders of magnitude apart");
  }
}
