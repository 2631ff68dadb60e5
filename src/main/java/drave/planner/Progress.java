package drave.planner;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * News from a solve under way.
 *
 * @param stage what it is doing, in a planner's words
 * @param gap how far from the best its figures are proven to be at most, once that is known
 */
public record Progress(Duration elapsed, String stage, @Nullable Double gap) {}
