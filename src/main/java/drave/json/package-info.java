/** The JSON forms of seasons, events, ledgers and plans. */
@NullMarked
package drave.json;

import org.jspecify.annotations.NullMarked;
