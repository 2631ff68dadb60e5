/** Reads harvesters' production files: StanForD 2010 .hpr. */
@NullMarked
package drave.files.harvester;

import org.jspecify.annotations.NullMarked;
