package drave.plan.check;

import drave.season.Dated;
import drave.season.Days;
import java.time.LocalDate;
import java.util.List;

/** Lets a rule go through a step by runs of like days instead of day by day. */
final class Spells {
  private Spells() {}

  /** From a day to the last of the step before which none of the rows starts or has ended. */
  static Days from(LocalDate day, Days step, List<? extends Dated> rows) {
    LocalDate last = step.last();
    for (Dated row : rows) {
      Days days = row.days();
      if (days.first().isAfter(day) && !days.first().isAfter(last)) {
        last = days.first().minusDays(1);
      }
      if (!days.last().isBefore(day) && days.last().isBefore(last)) {
        last = days.last();
      }
    }
    return new Days(day, last);
  }
}
