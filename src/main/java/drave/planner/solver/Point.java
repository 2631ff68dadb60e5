package drave.planner.solver;

/**
 * A solution of a program.
 *
 * @param quantities of each column
 * @param prices of each row that ties blocks and sites together; zero for a block's own rows
 */
@SuppressWarnings("ArrayRecordComponent") // Read in the innermost loops, and never compared.
public record Point(double[] quantities, double[] prices, double objective) {
  public double sum(int[] columns) {
    double sum = 0;
    for (int column : columns) {
      sum += quantities[column];
    }
    return sum;
  }
}
