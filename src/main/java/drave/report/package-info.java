/** Plans, comparisons and studies as people read them: text, CSV tables, workbooks and a page. */
@NullMarked
package drave.report;

import org.jspecify.annotations.NullMarked;
