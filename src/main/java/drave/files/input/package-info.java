/**
 * Bytes from users: what kind of file they are, their encoding, their limits and how to read them.
 */
@NullMarked
package drave.files.input;

import org.jspecify.annotations.NullMarked;
