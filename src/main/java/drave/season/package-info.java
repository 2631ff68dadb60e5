/**
 * The network and its rules, validated and immutable. {@link drave.season.Tables} is a season as
 * its users wrote it; {@link drave.season.Validation} turns that into a {@link drave.season.Season}
 * or into the list of what is wrong.
 */
@NullMarked
package drave.season;

import org.jspecify.annotations.NullMarked;
