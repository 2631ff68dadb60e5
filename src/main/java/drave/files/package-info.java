/** The one way in for users' files, whether they come from a command line or over HTTP. */
@NullMarked
package drave.files;

import org.jspecify.annotations.NullMarked;
