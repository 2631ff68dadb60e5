package drave.event;

import java.time.Instant;

/**
 * Marks an event as a row of an exported table. Exports overlap and seldom number their
 * corrections, so this is what tells the newest version of a row.
 *
 * @param through how far the export reaches: its latest row, or when it was made
 * @param received when Drave read the row
 */
public record Export(Instant through, Instant received, Scope scope) {
  /** What the file was. */
  public enum Scope {
    /** All the rows of a period. */
    PERIOD,
    /** A few rows picked out, as a list of corrections is. */
    SELECTION,
    /** Its sender says that it is the newest. */
    LATEST
  }
}
