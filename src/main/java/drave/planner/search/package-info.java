/** From a model to its best plan and a bound: pricing, the pile rule and the operating rules. */
@NullMarked
package drave.planner.search;

import org.jspecify.annotations.NullMarked;
