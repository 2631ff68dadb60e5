/**
 * Plays seeded seasons in closed loop under several ways to plan, and compares how they turn out.
 */
@NullMarked
package drave.simulation.backtest;

import org.jspecify.annotations.NullMarked;
