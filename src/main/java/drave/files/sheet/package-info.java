/**
 * CSV files and workbooks as people save them: finding the header, and reading numbers and dates.
 */
@NullMarked
package drave.files.sheet;

import org.jspecify.annotations.NullMarked;
