package drave.planner;

import java.time.Duration;

/**
 * Where a solve's time went.
 *
 * @param model writing out the model, and reading the plan from its solution
 * @param solve the linear program, with pricing
 * @param search the pile rule and the operating rules
 */
public record Timings(Duration model, Duration solve, Duration search) {
  public Duration total() {
    return model.plus(solve).plus(search);
  }
}
