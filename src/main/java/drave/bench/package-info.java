/** Measures the planner over a simulated season, beside cold solves of the same states. */
@NullMarked
package drave.bench;

import org.jspecify.annotations.NullMarked;
