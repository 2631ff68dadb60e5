package drave.files.input;

import drave.season.InvalidInputException;
import drave.season.Problem;
import java.util.List;
import java.util.function.Consumer;

/**
 * Where a reader reports what it finds in one file or sheet.
 *
 * @param table the season's table that it holds, or empty
 */
public record Notes(String source, String table, Consumer<Problem> sink) {
  public Notes(String source, Consumer<Problem> sink) {
    this(source, "", sink);
  }

  public void error(int line, String column, String message, String fix) {
    sink.accept(new Problem(Problem.Severity.ERROR, table, source, line, column, message, fix));
  }

  public void warn(int line, String column, String message, String fix) {
    sink.accept(new Problem(Problem.Severity.WARNING, table, source, line, column, message, fix));
  }

  /** For a fault that makes the whole file unusable. */
  public InvalidInputException refusal(int line, String message, String fix) {
    return new InvalidInputException(
        List.of(new Problem(Problem.Severity.ERROR, table, source, line, "", message, fix)));
  }
}
