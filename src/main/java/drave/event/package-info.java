/** What mills, crews and planners report, in their own words and before any season reads it. */
@NullMarked
package drave.event;

import org.jspecify.annotations.NullMarked;
