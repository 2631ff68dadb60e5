package drave.planner;

import drave.plan.Plan;

/**
 * A plan, not yet checked, and how it was found.
 *
 * @param warm whether it started from an earlier plan
 */
public record Solved(Plan plan, boolean warm, Timings timings) {}
