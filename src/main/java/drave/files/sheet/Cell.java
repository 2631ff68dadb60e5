package drave.files.sheet;

import java.text.Normalizer;

/** One cell of a CSV file or a workbook. */
public record Cell(Kind kind, String text) {
  public static final Cell BLANK = new Cell(Kind.TEXT, "");

  /** All that a CSV file holds is text; a workbook says more. */
  public enum Kind {
    TEXT,
    /** With a decimal point, and any leading zeros that its format shows. */
    NUMBER,
    /** A number shown as a percentage: the text of 4% is 0.04. */
    SHARE,
    /** An ISO day, day and time, or time. */
    DATE,
    /** The text says why it has no value. */
    ERROR
  }

  /** Text without the spaces, visible or not, around it. */
  static Cell of(String raw) {
    String text = raw;
    for (int i = 0; i < raw.length(); i++) {
      if (raw.charAt(i) > '~' || raw.charAt(i) == 0) {
        text =
            Normalizer.normalize(raw, Normalizer.Form.NFC)
                .replaceAll("[\\x00\\u200B\\u200E\\u200F\\u2060\\uFEFF]", "")
                .replaceAll("\\h", " ");
        break;
      }
    }
    text = text.strip();
    return text.isEmpty() ? BLANK : new Cell(Kind.TEXT, text);
  }

  public boolean isBlank() {
    return text.isEmpty();
  }
}
