package drave.planner.search;

import static java.util.Objects.requireNonNull;

import drave.planner.model.Model;
import drave.planner.model.Program;
import drave.planner.solver.LivingLp;
import drave.planner.solver.Point;
import drave.planner.solver.Restriction;
import drave.planner.solver.SolveException;
import drave.planner.solver.Watch;
import drave.planner.solver.WholeModel;
import java.util.List;

/** Finds a plan that obeys every rule and is proven within the gap, or the best in the time. */
public final class Search {
  private final Model model;
  private final Rules rules;
  private final Relaxation relaxation;
  private final Watch watch;
  private final double gap;

  /** The best solution, and a bound on every solution. */
  public record Outcome(Point point, double bound) {}

  public Search(Model model, LivingLp lp, double gap, Watch watch) {
    this.model = model;
    this.gap = gap;
    this.watch = watch;
    rules = new Rules(model, true);
    relaxation = new Relaxation(model, lp, rules.given, watch);
  }

  /** The optimum without the yes-or-no rules. */
  public Point relax() {
    Point root = relaxation.solve(rules.given, 0.6 * gap, 0);
    if (root == null) {
      throw new SolveException("no plan");
    }
    return root;
  }

  public Outcome finish(Point root) {
    Point point = root;
    Restriction restriction = rules.given.copy();
    List<Rule> all = rules.all();
    while (true) {
      Point at = point;
      List<Rule> broken = all.stream().filter(rule -> rule.excess(at) > 0).toList();
      if (Boolean.getBoolean("trace")) System.err.println("    broken " + broken.size());
      if (broken.isEmpty()) {
        break;
      }
      broken.forEach(rule -> rule.enforce(at, restriction));
      point = requireNonNull(relaxation.solve(restriction, 0.2 * gap, 0.9 * gap));
    }
    if (relaxation.bound() - point.objective() > gap * model.scale(point.quantities())
        && !Boolean.getBoolean("noscip")) {
      WholeModel whole = new WholeModel(model.program(), rules.given, Program.INFINITY);
      for (Rule rule : all) {
        rule.writeTo(whole, point);
      }
      WholeModel.Result result = whole.solve(WholeModel.Engine.SCIP, gap, watch);
      if (result.quantities() != null) {
        relaxation.lowerBound(result.bound());
        point =
            new Point(
                result.quantities(),
                point.prices(),
                model.program().objective(result.quantities()));
      }
    }
    return new Outcome(point, relaxation.bound());
  }
}
