/** Drave's sentences, numbers and days in English and in French. */
@NullMarked
package drave.wording;

import org.jspecify.annotations.NullMarked;
