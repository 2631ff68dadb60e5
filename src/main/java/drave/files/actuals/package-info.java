/** Reads scale tickets, harvest reports and counts from tables. */
@NullMarked
package drave.files.actuals;

import org.jspecify.annotations.NullMarked;
