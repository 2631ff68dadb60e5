package drave.revision;

import drave.plan.Plan;
import drave.season.Product;
import drave.season.Recipe;
import drave.season.Season;

/** Picks the logs out of a plan's lines. */
public final class Logs {
  private Logs() {}

  public static boolean isLog(Season season, String product) {
    Product found = season.products().get(product);
    return found != null && found.kind() == Product.Kind.LOG;
  }

  /** The m³ of logs that one run of this line's process takes in. */
  public static double takenBy(Season season, Plan.Processing line) {
    Recipe recipe = season.recipe(line.site(), line.process());
    return recipe == null ? 0 : takenBy(season, recipe);
  }

  public static double takenBy(Season season, Recipe recipe) {
    double volumeM3 = 0;
    for (var input : recipe.inputs().entrySet()) {
      volumeM3 += isLog(season, input.getKey()) ? input.getValue() : 0;
    }
    return volumeM3;
  }
}
