package drave.replanning;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.ObjectReader;
import drave.json.Json;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** An entry as it is stored, in the journal and in backups: one line of JSON with its format. */
public final class EntryJson {
  public static final int FORMAT = 1;

  /** Whatever was written must read back, so the limits on users' input do not apply. */
  private static final ObjectReader READER =
      Json.MAPPER
          .readerFor(Stored.class)
          .with(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
                  .build());

  record Stored(int format, @Nullable Entry entry) {}

  private EntryJson() {}

  public static byte[] write(Entry entry) {
    return Json.bytes(new Stored(FORMAT, entry));
  }

  /**
   * Reads what {@link #write} wrote.
   *
   * @throws IllegalArgumentException if it is damaged or of a later format
   */
  public static Entry read(byte[] bytes) {
    Stored stored;
    try {
      stored = READER.readValue(bytes);
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "it is damaged, or a later version of Drave wrote it (" + Json.reason(e) + ")", e);
    }
    if (stored == null || stored.entry() == null) {
      throw new IllegalArgumentException("it holds no entry");
    }
    if (stored.format() != FORMAT) {
      throw new IllegalArgumentException(
          "it has format " + stored.format() + " and this version of Drave reads " + FORMAT);
    }
    return stored.entry();
  }
}
