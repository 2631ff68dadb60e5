/** The {@code drave} command. Only {@code serve} and {@code demo} boot Quarkus. */
@NullMarked
package drave.cli;

import org.jspecify.annotations.NullMarked;
