/** A season's tables to and from sheets. */
@NullMarked
package drave.files.tables;

import org.jspecify.annotations.NullMarked;
