/**
 * The documents behind the dashboard's views. Each is worked out from a season, its ledger and its
 * plans, and knows nothing of HTTP.
 */
@NullMarked
package drave.web.board;

import org.jspecify.annotations.NullMarked;
