package drave.planner.solver;

import drave.planner.model.Model;

/**
 * A solution of a program.
 *
 * @param quantities of each column
 * @param prices of each row that ties blocks and sites together; zero for a block's own rows
 * @param scale what its gap is relative to
 */
@SuppressWarnings("ArrayRecordComponent") // Read in the innermost loops, and never compared.
public record Point(double[] quantities, double[] prices, double objective, double scale) {
  public static Point of(Model model, double[] quantities, double[] prices) {
    return new Point(
        quantities, prices, model.program().objective(quantities), model.scale(quantities));
  }

  public double sum(int[] columns) {
    double sum = 0;
    for (int column : columns) {
      sum += quantities[column];
    }
    return sum;
  }
}
