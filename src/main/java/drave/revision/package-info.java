/**
 * Decides when a new plan is worth publishing, and says why in a planner's words. It knows no clock
 * and no log, so the service and the backtest follow the same rule.
 */
@NullMarked
package drave.revision;

import org.jspecify.annotations.NullMarked;
