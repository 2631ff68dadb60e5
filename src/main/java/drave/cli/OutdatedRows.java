package drave.cli;

import drave.event.Event;
import drave.ledger.Ledger;
import drave.ledger.Outcome;
import drave.season.Season;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows that lose to an export given earlier, which someone who meant them as corrections
 * must hear of.
 */
final class OutdatedRows {
  private final Season season;
  private @Nullable Ledger rows;
  private String first = "";
  private int count;

  OutdatedRows(Season season) {
    this.season = season;
  }

  void watch(Event event) {
    if (event.export() == null) {
      return;
    }
    if (rows == null) {
      rows = new Ledger(season);
    }
    Outcome outcome = rows.add(event);
    if (outcome.kind() == Outcome.Kind.SUPERSEDED && !outcome.reason().isEmpty() && count++ == 0) {
      first = event.id() + ": " + outcome.reason();
    }
  }

  /** About the rows watched since the last call. */
  Optional<String> takeWarning() {
    int found = count;
    count = 0;
    return found == 0
        ? Optional.empty()
        : Optional.of(first + (found > 1 ? " (and " + (found - 1) + " more rows)" : ""));
  }
}
