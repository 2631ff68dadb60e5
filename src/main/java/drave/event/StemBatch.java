package drave.event;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Stems and their logs, packed in some 15 bytes a stem, since a season has tens of millions.
 * Immutable.
 *
 * <p>Format 1 is a run of unsigned LEB128 numbers. For each stem, in rising order of key: its key
 * less the previous one's, its number of logs, and for each log its length, top diameter and
 * volume.
 */
public final class StemBatch {
  public static final int FORMAT = 1;
  public static final int MOST_LOGS_IN_STEM = 200;

  /** Far above any real log's length in cm, diameter in mm or volume in cm³. */
  public static final int LARGEST_MEASURE = 100_000_000;

  /** A log; a length or diameter that was not measured is 0. All are under bark. */
  public record Log(int lengthCm, int topDiameterMm, int volumeCm3) {}

  /** A stem, whose key is unique to its machine. */
  public record Stem(long key, List<Log> logs) {}

  private final byte[] packed;
  private final int size;

  private StemBatch(byte[] packed, int size) {
    this.packed = packed;
    this.size = size;
  }

  /** These stems, which must have rising keys. */
  public static StemBatch of(List<Stem> stems) {
    var bytes = new ByteArrayOutputStream();
    long previous = 0;
    for (Stem stem : stems) {
      write(bytes, stem.key() - previous);
      write(bytes, stem.logs().size());
      for (Log log : stem.logs()) {
        write(bytes, log.lengthCm());
        write(bytes, log.topDiameterMm());
        write(bytes, log.volumeCm3());
      }
      previous = stem.key();
    }
    return new StemBatch(bytes.toByteArray(), stems.size());
  }

  /**
   * The batch that {@link #packed} gave.
   *
   * @throws IllegalArgumentException if the bytes are not one
   */
  public static StemBatch unpack(byte[] packed) {
    try {
      return of(new StemBatch(packed, 0).stems());
    } catch (BufferUnderflowException e) {
      throw new IllegalArgumentException("it ends in the middle of a stem", e);
    }
  }

  public byte[] packed() {
    return packed.clone();
  }

  public int size() {
    return size;
  }

  public List<Stem> stems() {
    List<Stem> stems = new ArrayList<>(size);
    ByteBuffer bytes = ByteBuffer.wrap(packed);
    long key = 0;
    while (bytes.hasRemaining()) {
      long step = read(bytes, Long.MAX_VALUE - key);
      if (step == 0 && !stems.isEmpty()) {
        throw new IllegalArgumentException("it has stem " + key + " twice");
      }
      key += step;
      Log[] logs = new Log[(int) read(bytes, MOST_LOGS_IN_STEM)];
      Arrays.setAll(logs, i -> new Log(measure(bytes), measure(bytes), measure(bytes)));
      stems.add(new Stem(key, List.of(logs)));
    }
    return stems;
  }

  /** In rising order. */
  public long[] keys() {
    return stems().stream().mapToLong(Stem::key).toArray();
  }

  /** The stems whose keys pass. */
  public StemBatch filter(LongPredicate keep) {
    return of(stems().stream().filter(stem -> keep.test(stem.key())).toList());
  }

  private static void write(ByteArrayOutputStream bytes, long number) {
    long rest = number;
    for (; rest > 0x7f; rest >>>= 7) {
      bytes.write((byte) (rest | 0x80));
    }
    bytes.write((byte) rest);
  }

  private static int measure(ByteBuffer bytes) {
    return (int) read(bytes, LARGEST_MEASURE);
  }

  private static long read(ByteBuffer bytes, long most) {
    long number = 0;
    for (int shift = 0; shift < Long.SIZE - 1 && number <= most; shift += 7) {
      byte next = bytes.get();
      number |= (long) (next & 0x7f) << shift;
      if (next >= 0 && number <= most) {
        return number;
      }
    }
    throw new IllegalArgumentException("a number in it is too large");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StemBatch batch && Arrays.equals(packed, batch.packed);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(packed);
  }

  @Override
  public String toString() {
    return size + " stems";
  }
}
