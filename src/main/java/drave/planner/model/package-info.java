/** The whole model as plain arrays, one class for each of its parts. It knows no solver. */
@NullMarked
package drave.planner.model;

import org.jspecify.annotations.NullMarked;
