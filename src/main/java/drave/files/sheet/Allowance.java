package drave.files.sheet;

import drave.files.input.FileLimits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Holds one CSV file or workbook to the limits on rows, columns and cells, and shares its repeated
 * cells.
 */
final class Allowance {
  private static final int MOST_SHARED = 50_000;

  private final String source;
  private final Map<String, Cell> shared = new HashMap<>();
  private long cells;
  private long characters;

  Allowance(String source) {
    this.source = source;
  }

  Cell text(String raw) {
    if (raw.length() > FileLimits.CELL_CHARS) {
      throw FileLimits.exceeded(source, FileLimits.CELL_CHARS, "characters in one cell");
    }
    if (shared.size() > MOST_SHARED) {
      shared.clear();
    }
    return shared.computeIfAbsent(raw, text -> kept(Cell.of(text)));
  }

  private Cell kept(Cell cell) {
    characters += cell.text().length();
    if (characters > FileLimits.TEXT_BYTES) {
      throw FileLimits.exceeded(source, FileLimits.TEXT_BYTES, "characters");
    }
    return cell;
  }

  /** Puts a cell in its column. Blank ones cost nothing until a filled one follows them. */
  void put(List<Cell> row, int column, Cell cell) {
    if (cell.isBlank()) {
      return;
    }
    if (column >= FileLimits.COLUMNS) {
      throw FileLimits.exceeded(source, FileLimits.COLUMNS, "columns");
    }
    spend(Math.max(1, column + 1 - row.size()));
    while (row.size() <= column) {
      row.add(Cell.BLANK);
    }
    row.set(column, cell.kind() == Cell.Kind.TEXT ? cell : kept(cell));
  }

  void spend(long count) {
    cells += count;
    if (cells > FileLimits.CELLS) {
      throw FileLimits.exceeded(source, FileLimits.CELLS, "cells");
    }
  }

  void add(List<Line> lines, Line line) {
    if (lines.size() >= FileLimits.ROWS) {
      throw FileLimits.exceeded(source, FileLimits.ROWS, "rows");
    }
    if (!line.cells().isEmpty()) {
      lines.add(line);
    }
  }
}
