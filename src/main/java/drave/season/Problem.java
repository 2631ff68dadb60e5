package drave.season;

/**
 * Something wrong in a user's input: where, what, and a likely fix.
 *
 * @param table the table's name, or empty
 * @param source the file, sheet or amendment, or empty
 * @param line from 1, or 0 where there is none
 * @param column the column's name, or empty
 * @param fix advice, or empty
 */
public record Problem(
    Severity severity,
    String table,
    String source,
    int line,
    String column,
    String message,
    String fix) {
  /** An error makes the input unusable; a warning is legal and surely a mistake. */
  public enum Severity {
    ERROR,
    WARNING
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** Such as "routes.csv line 14, column to: no site 'U6'; did you mean 'U5'?". */
  @Override
  public String toString() {
    String place =
        source.contains(table) ? source : source.isEmpty() ? table : source + ", " + table;
    place += (line > 0 ? " line " + line : "") + (column.isEmpty() ? "" : ", column " + column);
    return (place.isEmpty() ? "" : place + ": ") + message + (fix.isEmpty() ? "" : "; " + fix);
  }
}
