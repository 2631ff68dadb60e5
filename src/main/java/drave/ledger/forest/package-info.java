/**
 * The blocks as the events show them: what is cut, what lies at the roadside and what still stands.
 */
@NullMarked
package drave.ledger.forest;

import org.jspecify.annotations.NullMarked;
