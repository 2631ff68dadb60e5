/**
 * Reads facts against a season and sums them by day. Every sum is in whole millionths, so adding
 * and taking back facts in any order gives the same bits.
 */
@NullMarked
package drave.ledger.tally;

import org.jspecify.annotations.NullMarked;
