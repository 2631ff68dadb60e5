/**
 * The service's core: what the journal holds, the state that it folds into, and when to solve and
 * publish. It is given its clock and its {@link drave.replanning.Log}, and knows neither Kafka nor
 * HTTP.
 *
 * <p>Deciding and applying are separate. A {@link drave.replanning.Replanner} decides and writes
 * entries; only entries read back from the log change a {@link drave.replanning.SeasonState}, by
 * the same code at start-up and live.
 */
@NullMarked
package drave.replanning;

import org.jspecify.annotations.NullMarked;
