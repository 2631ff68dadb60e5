/** What a plan is, and the state that it starts from. */
@NullMarked
package drave.plan;

import org.jspecify.annotations.NullMarked;
