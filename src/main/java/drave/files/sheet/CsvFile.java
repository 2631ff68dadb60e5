package drave.files.sheet;

import drave.files.input.Encodings;
import drave.files.input.FileLimits;
import drave.files.input.Input;
import drave.files.input.Notes;
import drave.files.input.ReadOptions;
import java.util.List;

/** Reads a CSV file whatever its encoding and its separator. */
public final class CsvFile {
  private static final String SEPARATORS = ",;\t|";
  private static final int SAMPLE_CHARS = 16_384;

  private CsvFile() {}

  /** The separator is the one that brings out the most headings of the vocabulary. */
  public static Sheet read(Input input, Vocabulary headings, ReadOptions options, Notes notes) {
    String text = Encodings.text(input, options, notes);
    if (text.regionMatches(true, 0, "sep=", 0, 4) && text.length() > 4) {
      return new CsvScanner(input.name(), text.substring(5), text.charAt(4)).scan();
    }
    String sample = text.substring(0, Math.min(text.length(), SAMPLE_CHARS));
    return new CsvScanner(input.name(), text, separator(input.name(), sample, headings)).scan();
  }

  private static char separator(String source, String sample, Vocabulary headings) {
    char best = ',';
    long bestScore = -1;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      char separator = SEPARATORS.charAt(i);
      List<Line> lines =
          new CsvScanner(source, sample, separator).scan(Header.DEEPEST_LINE).lines();
      if (lines.isEmpty()) {
        // Nothing but this separator: an empty table.
        return separator;
      }
      Line header = Header.find(lines, headings);
      if (Header.isCertain(header, headings)) {
        return separator;
      }
      long score =
          Header.recognised(header, headings) * FileLimits.COLUMNS + header.filled().size();
      if (score > bestScore) {
        bestScore = score;
        best = separator;
      }
    }
    return best;
  }
}
