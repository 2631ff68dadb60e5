package drave.files.sheet;

import java.util.List;

/**
 * The rows of a CSV file or of one sheet of a workbook.
 *
 * @param separator what parts a CSV file's cells; {@link #NO_SEPARATOR} in a workbook
 */
public record Sheet(List<Line> lines, char separator) {
  public static final char NO_SEPARATOR = 0;
}
