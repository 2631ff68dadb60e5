package drave.simulation.backtest;

import drave.simulation.Score;
import org.jspecify.annotations.Nullable;

/**
 * One season under one policy.
 *
 * @param churnM3 the firm volume that its revisions moved, summed
 * @param standingError null if it never cut a third of the forest, or keeps no ledger
 */
public record Run(
    long seed,
    Policy policy,
    Score score,
    int revisions,
    double churnM3,
    @Nullable StandingError standingError) {
  /**
   * The estimates of all that still stood, less the truth, on the day when a third had been cut.
   */
  public record StandingError(double trueM3, double ledgerErrorM3, double uncorrectedErrorM3) {}
}
