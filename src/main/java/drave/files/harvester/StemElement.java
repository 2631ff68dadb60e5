package drave.files.harvester;

import drave.event.StemBatch;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One Machine/Stem as its file gives it. Its keys mean something only with its machine's
 * definitions.
 *
 * @param fault why it cannot be counted, or empty
 */
record StemElement(
    int line,
    long key,
    String objectKey,
    String speciesKey,
    @Nullable Instant harvested,
    List<KeyedLog> logs,
    String fault) {
  static final int NOT_GIVEN = -1;

  /** A log; its volume is {@link #NOT_GIVEN} if the file has none under bark. */
  record KeyedLog(String productKey, StemBatch.Log log) {}
}
