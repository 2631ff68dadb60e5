/**
 * A synthetic season played day by day: a hidden true forest, and crews, trucks and mills that
 * follow the plan in force and report what they do as ordinary events.
 */
@NullMarked
package drave.simulation;

import org.jspecify.annotations.NullMarked;
