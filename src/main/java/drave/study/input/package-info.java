/** A study's files: the list of scenarios, a manual plan, and starter files for a new season. */
@NullMarked
package drave.study.input;

import org.jspecify.annotations.NullMarked;
