/**
 * The sites' stocks, worked out day by day from counts, deliveries, reported use and presumed use.
 */
@NullMarked
package drave.ledger.mills;

import org.jspecify.annotations.NullMarked;
