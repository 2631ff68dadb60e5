/**
 * Turns an opening into the best plan. The model is written out in full as plain arrays ({@code
 * model}); a linear program that outlives each replan holds only the columns that matter ({@code
 * solver}); and {@code search} prices in the rest, proves the bound and enforces the pile rule.
 */
@NullMarked
package drave.planner;

import org.jspecify.annotations.NullMarked;
