/**
 * What a set of events says has happened in a season, and the opening that a plan starts from.
 * {@link drave.ledger.Ledger} is the way in; the subpackages are its parts.
 */
@NullMarked
package drave.ledger;

import org.jspecify.annotations.NullMarked;
