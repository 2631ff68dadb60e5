package drave.ledger;

import drave.event.Event;
import drave.event.Fact;
import drave.season.InvalidInputException;
import drave.season.Problem;
import drave.season.Row;
import drave.season.Season;
import drave.season.Spelling;
import drave.season.Table;
import drave.season.Tables;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A season's amendments in order, each valid or not given those before it. */
final class Amendments {
  private static final int MOST_ERRORS_SHOWN = 5;

  private static final Comparator<Event> ORDER = Event.ORDER.thenComparing(Amendments::content);

  /**
   * An amendment and the tables after it, which share their unchanged rows with those before.
   *
   * @param fault why it is rejected, or null
   */
  record Applied(Event event, Tables after, @Nullable String fault) {}

  private final Season base;
  private final NavigableMap<Event, Applied> inOrder = new TreeMap<>(ORDER);
  private Season season;

  Amendments(Season base) {
    this.base = base;
    season = base;
  }

  Season season() {
    return season;
  }

  Collection<Applied> inOrder() {
    return inOrder.values();
  }

  /** A valid one that comes late has all those after it judged again. */
  Outcome add(Event event) {
    Applied known = inOrder.get(event);
    Map.Entry<Event, Applied> previous = inOrder.lowerEntry(event);
    Applied applied =
        known != null
            ? known
            : apply(event, previous == null ? base.tables() : previous.getValue().after());
    if (applied.fault() != null) {
      return new Outcome(Outcome.Kind.REJECTED, applied.fault());
    }
    if (known != null) {
      return Outcome.REPEAT;
    }
    for (Event later : List.copyOf(inOrder.tailMap(event, false).keySet())) {
      applied = apply(later, applied.after());
    }
    return Outcome.NEW;
  }

  /**
   * The time wanted, if the amendment has the same effect there as it would have last; otherwise
   * just after the last valid one.
   */
  Instant timeToPrevail(Fact.Amendment amendment, Instant wanted) {
    Tables before = base.tables();
    List<Event> later = new ArrayList<>();
    for (Applied applied : inOrder.values()) {
      if (applied.event().time().isBefore(wanted)) {
        before = applied.after();
      } else if (applied.fault() == null) {
        later.add(applied.event());
      }
    }
    if (later.isEmpty()) {
      return wanted;
    }
    var trial = new Amendments(Season.of(before));
    trial.add(new Event("trial", "1", base.id(), wanted, 1, amendment));
    later.forEach(trial::add);
    Tables meant = season.tables().remove(amendment.remove()).put(amendment.put());
    boolean prevails =
        later.get(0).time().isAfter(wanted)
            && trial.inOrder().stream().allMatch(applied -> applied.fault() == null)
            && Stream.of(Table.values())
                .allMatch(table -> cells(trial.season.tables(), table).equals(cells(meant, table)));
    return prevails ? wanted : later.get(later.size() - 1).time().plusMillis(1);
  }

  private static Set<Map<String, String>> cells(Tables tables, Table table) {
    return tables.rows(table).stream().map(Row::cells).collect(Collectors.toSet());
  }

  private Applied apply(Event event, Tables before) {
    var amendment = (Fact.Amendment) event.fact();
    Applied applied;
    try {
      checkColumns(amendment.remove());
      Season amended = Season.of(before.remove(amendment.remove()).put(amendment.put()));
      if (!amended.id().equals(base.id())) {
        throw new InvalidInputException(
            "settings", "a season's id cannot change", "load it as a new season");
      }
      season = amended;
      applied = new Applied(event, amended.tables(), null);
    } catch (InvalidInputException e) {
      applied =
          new Applied(event, before, "the amendment would leave the season invalid: " + errors(e));
    }
    inOrder.put(event, applied);
    return applied;
  }

  /** With a misspelt key column, a removal would hit another row or none. */
  private static void checkColumns(Tables removals) {
    removals
        .byTable()
        .forEach(
            (table, rows) -> {
              for (Row row : rows) {
                for (String column : row.cells().keySet()) {
                  if (table.column(column).isEmpty()) {
                    throw new InvalidInputException(
                        "remove, " + table.label(),
                        "no column " + Spelling.quote(column),
                        Spelling.suggest(column, table.keyColumns(), ""));
                  }
                }
              }
            });
  }

  private static String errors(InvalidInputException invalid) {
    List<String> errors =
        invalid.problems().stream().filter(Problem::isError).map(Problem::toString).toList();
    int more = errors.size() - MOST_ERRORS_SHOWN;
    return errors.stream().limit(MOST_ERRORS_SHOWN).collect(Collectors.joining(" | "))
        + (more > 0 ? " | and " + more + " more" : "");
  }

  /**
   * The same for two amendments that differ only in the order of their columns or in blank cells.
   */
  private static String content(Event event) {
    var amendment = (Fact.Amendment) event.fact();
    var text = new StringBuilder();
    for (Tables tables : List.of(amendment.remove(), amendment.put())) {
      tables
          .byTable()
          .forEach(
              (table, rows) -> {
                for (Row row : rows) {
                  var cells = new TreeMap<>(row.cells());
                  cells.values().removeIf(String::isEmpty);
                  text.append(table).append(cells);
                }
              });
      text.append('\n');
    }
    return text.append(amendment.note()).toString();
  }
}
