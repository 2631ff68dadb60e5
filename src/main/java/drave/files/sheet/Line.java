package drave.files.sheet;

import java.util.List;

/**
 * A row that is not empty.
 *
 * @param number its line in a CSV file or its row in a sheet, from 1
 * @param fault why its cells cannot be trusted, or empty
 */
public record Line(int number, List<Cell> cells, String fault) {
  public Cell cell(int index) {
    return index < cells.size() ? cells.get(index) : Cell.BLANK;
  }

  /**
   * Whether it is a file's last line, unfinished: cut in a transfer, or typed without its last
   * blanks.
   */
  public boolean cutShort() {
    return fault.equals(CsvScanner.CUT_SHORT);
  }

  public List<Cell> filled() {
    return cells.stream().filter(cell -> !cell.isBlank()).toList();
  }
}
