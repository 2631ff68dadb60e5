/** OR-Tools: its native libraries, the linear program that lives on, and the general solvers. */
@NullMarked
package drave.planner.solver;

import org.jspecify.annotations.NullMarked;
