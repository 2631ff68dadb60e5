package drave.season;

import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be used, with everything that is wrong with it. */
public final class InvalidInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Problem> problems;

  public InvalidInputException(List<Problem> problems) {
    super(
        problems.stream()
            .filter(Problem::isError)
            .map(Problem::toString)
            .collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  /** One error about a whole file, flag or request. */
  public InvalidInputException(String source, String message, String fix) {
    this(List.of(new Problem(Problem.Severity.ERROR, "", source, 0, "", message, fix)));
  }

  /** The errors, and any warnings found along with them. */
  public List<Problem> problems() {
    return problems;
  }
}
