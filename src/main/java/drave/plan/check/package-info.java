/**
 * Checks a plan against every rule of the model and recomputes its value. It shares no code with
 * the planner, so that a fault in one is caught by the other.
 */
@NullMarked
package drave.plan.check;

import org.jspecify.annotations.NullMarked;
