package drave.planner.solver;

/** A solve that ended with no plan. */
public final class SolveException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public SolveException(String message) {
    super(message);
  }

  SolveException(String message, Throwable cause) {
    super(message, cause);
  }
}
