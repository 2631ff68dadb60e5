package drave.files;

import drave.files.tables.LeadingZeros;
import drave.season.InvalidInputException;
import drave.season.Problem;
import drave.season.Table;
import drave.season.Tables;
import drave.season.Validation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tables as they were read, with what the reading found; not yet a valid season.
 *
 * @param whole false if a table could not be read at all
 */
public record Draft(Tables tables, List<Problem> problems, boolean whole) {
  public Draft {
    problems = List.copyOf(problems);
  }

  /** With a scenario's rows added, replacing those with the same key. */
  public Draft put(Draft scenario) {
    Draft added = scenario.spelledAs(tables);
    return new Draft(
        tables.put(added.tables),
        Stream.concat(problems.stream(), added.problems.stream()).toList(),
        whole && added.whole);
  }

  public Draft set(String setting, String value) {
    return new Draft(tables.set(setting, value), problems, whole);
  }

  /** With ids that lost their leading zeros in Excel spelt as the season in force spells them. */
  public Draft spelledAs(Tables inForce) {
    List<Problem> found = new ArrayList<>(problems);
    Tables restored = LeadingZeros.restore(tables, inForce, found::add);
    return new Draft(restored, found, whole);
  }

  /** The season, or every error at once: those of reading with those of validation. */
  public Validation validate() {
    Validation validation = Validation.of(tables);
    if (problems.isEmpty()) {
      return validation;
    }
    Set<List<Object>> faulty =
        problems.stream()
            .filter(Problem::isError)
            .map(problem -> place(problem, problem.column()))
            .collect(Collectors.toSet());
    List<Problem> all = new ArrayList<>(problems);
    for (Problem problem : validation.problems()) {
      boolean follows =
          faulty.contains(place(problem, problem.column()))
              || (problem.line() > 0 && faulty.contains(place(problem, "")));
      if (!follows && (whole || !isAboutSomethingMissing(problem))) {
        all.add(problem);
      }
    }
    all.sort(
        Comparator.comparing(
                (Problem problem) -> Table.named(problem.table()).orElse(Table.SETTINGS))
            .thenComparing(Problem::source)
            .thenComparingInt(Problem::line));
    return new Validation(faulty.isEmpty() ? validation.season() : null, List.copyOf(all));
  }

  private static List<Object> place(Problem problem, String column) {
    return List.of(problem.source(), problem.table(), problem.line(), column);
  }

  /**
   * With a table unread, every mention of its ids would be one more error that says nothing new.
   */
  private static boolean isAboutSomethingMissing(Problem problem) {
    return problem.source().isEmpty()
        || (problem.message().startsWith("no ") && !problem.message().startsWith("no column"));
  }

  /**
   * The tables, to be validated by the caller.
   *
   * @throws InvalidInputException if the reading found an error
   */
  public Tables orThrow() {
    if (problems.stream().anyMatch(Problem::isError)) {
      throw new InvalidInputException(problems);
    }
    return tables;
  }
}
