package drave.season;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Collects what validation finds. */
final class Problems {
  private final List<Problem> found = new ArrayList<>();

  void add(Problem problem) {
    found.add(problem);
  }

  void error(Table table, Row row, String column, String message, String fix) {
    add(Problem.Severity.ERROR, table, row, column, message, fix);
  }

  void warn(Table table, Row row, String column, String message, String fix) {
    add(Problem.Severity.WARNING, table, row, column, message, fix);
  }

  private void add(
      Problem.Severity severity, Table table, Row row, String column, String message, String fix) {
    add(
        new Problem(
            severity, table.label(), row.source().name(), row.line(), column, message, fix));
  }

  boolean hasErrors() {
    return found.stream().anyMatch(Problem::isError);
  }

  /** In the order in which a user would meet them, table by table and line by line. */
  List<Problem> sorted() {
    return found.stream()
        .sorted(
            Comparator.comparing(
                    (Problem problem) -> Table.named(problem.table()).orElse(Table.SETTINGS))
                .thenComparing(Problem::source)
                .thenComparingInt(Problem::line))
        .toList();
  }
}
