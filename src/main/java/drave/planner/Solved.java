package drave.planner;

import drave.plan.Plan;

/**
 * A plan, not yet checked, and how it was found.
 *
 * @param warm whether it started from an earlier plan
 * @param reserveCost what it gave up of the objective, within the gap, to keep time in reserve
 */
public record Solved(Plan plan, boolean warm, double reserveCost, Timings timings) {}
