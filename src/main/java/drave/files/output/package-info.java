/** Writes CSV files and workbooks in which users' text can never run as a formula. */
@NullMarked
package drave.files.output;

import org.jspecify.annotations.NullMarked;
