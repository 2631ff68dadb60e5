package drave.files.input;

import drave.season.Problem;
import java.util.List;
import java.util.Locale;

/**
 * What became of a file's rows: the lines of a JSON file, the rows of a table, the stems of a
 * harvester file.
 *
 * @param taken the rows that went into events
 * @param skipped sound rows with nothing to count: totals, felled-only stems
 * @param events how many events the taken rows made
 */
public record Receipt(
    long taken, long skipped, long events, List<Rejected> rejected, List<Problem> warnings) {
  /**
   * A row that could not be read.
   *
   * @param source the event's own, if it could be made out; else empty
   * @param id the event's own, if it could be made out; else empty
   * @param text the row as it came, shortened if it is very long
   */
  public record Rejected(
      String file, int line, String source, String id, String reason, String text) {
    @Override
    public String toString() {
      return file + (line > 0 ? " line " + line : "") + ": " + reason;
    }
  }

  public long rows() {
    return taken + skipped + rejected.size();
  }

  /** Such as "120 rows: 117 taken, 1 skipped, 2 rejected". */
  public String summary() {
    return String.format(
        Locale.ROOT,
        "%,d %s: %,d taken, %,d skipped, %,d rejected",
        rows(),
        rows() == 1 ? "row" : "rows",
        taken,
        skipped,
        rejected.size());
  }
}
