package drave.season;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A row that holds for some days. */
public interface Dated {
  Days days();

  /** Of the eligible rows that cover the day, the one that starts latest. */
  static <T extends Dated> @Nullable T inForce(List<T> rows, LocalDate day, Predicate<T> eligible) {
    T best = null;
    for (T row : rows) {
      if (row.days().contains(day)
          && eligible.test(row)
          && (best == null || !row.days().first().isBefore(best.days().first()))) {
        best = row;
      }
    }
    return best;
  }
}
