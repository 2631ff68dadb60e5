package drave.planner.search;

import drave.planner.model.Model;
import drave.planner.model.Program;
import drave.planner.solver.Point;
import drave.planner.solver.WholeModel;
import org.jspecify.annotations.Nullable;

/** The whole model with every rule as yes-or-no decisions, for a general solver. */
public final class Exact {
  private Exact() {}

  /** The mixed-integer program, with nothing to start from. */
  public static WholeModel of(Model model) {
    return of(model, new Rules(model), null);
  }

  static WholeModel of(Model model, Rules rules, @Nullable Point hint) {
    WholeModel whole = new WholeModel(model.program(), rules.given, Program.INFINITY);
    rules.all().forEach(rule -> rule.writeTo(whole, hint));
    if (hint != null) {
      for (int column = 0; column < hint.quantities().length; column++) {
        whole.hint(column, hint.quantities()[column]);
      }
    }
    return whole;
  }
}
