package drave.simulation.backtest;

import java.util.Locale;

/** A way to plan a season. */
public enum Policy {
  /** The first day's plan, followed sensibly to the end. */
  FIRST_PLAN,
  /** Replans from the events, on the uncorrected forecast. */
  ROLLING,
  /** Replans from the events, on the corrected forecast. */
  LEARNING,
  /** The best plan for the true forest and every incident, valued as planned. */
  HINDSIGHT;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
