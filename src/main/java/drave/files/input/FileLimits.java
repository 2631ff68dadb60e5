package drave.files.input;

import drave.season.InvalidInputException;
import java.util.Locale;

/** How much a file may hold. Each limit is well above real use; docs/files.md lists them. */
public final class FileLimits {
  public static final long MB = 1 << 20;

  /** Any file, and all that one zip or workbook holds once unzipped. */
  public static final long FILE_BYTES = 1024 * MB;

  /** A CSV file or a season in JSON, which are held in memory. */
  public static final long TEXT_BYTES = 128 * MB;

  /** One JSON event; an amendment may replace whole tables. */
  public static final int EVENT_CHARS = 16 << 20;

  public static final int ZIP_ENTRIES = 10_000;

  /** A zip may hold workbooks or .hprz files, which are zips, and no more. */
  public static final int ZIP_DEPTH = 2;

  public static final int ROWS = 1_048_576;
  public static final int COLUMNS = 1_000;

  /** In one CSV file or workbook. */
  public static final int CELLS = 10_000_000;

  public static final int CELL_CHARS = 32_767;
  public static final int XML_DEPTH = 64;

  /** Past this, the file is not what it was taken for, and listing more would help nobody. */
  public static final int REJECTED_ROWS = 100_000;

  private FileLimits() {}

  /** The refusal of a file that has more than {@code most} of something. */
  public static InvalidInputException exceeded(String source, long most, String things) {
    return new InvalidInputException(
        source,
        String.format(Locale.ROOT, "it has more than %,d %s, which is the limit", most, things),
        "check that it is the right file, or split it");
  }

  static InvalidInputException tooLarge(String source, long mostBytes) {
    return exceeded(source, mostBytes / MB, "MB");
  }
}
