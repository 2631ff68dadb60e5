package drave.ledger;

import static java.util.Objects.requireNonNull;

import drave.event.Event;
import drave.event.Export;
import drave.event.Fact;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The versions of one fact that came as rows of exports, and which is the newest: the one received
 * last, unless its export is visibly older, in that it ends before an export already received.
 */
final class Exports {
  /** What a row says, whatever file it was in. */
  private record Content(int revision, @Nullable Instant time, Fact fact) {
    static Content of(Event row) {
      return new Content(row.revision(), Versions.isVoid(row) ? null : row.time(), row.fact());
    }
  }

  private static final Comparator<Event> RECEIVED =
      Comparator.comparing((Event row) -> export(row).received()).thenComparing(Versions.ORDER);

  private final List<Event> rows = new ArrayList<>(2);

  private static Export export(Event row) {
    return requireNonNull(row.export());
  }

  /** Whether a row that lost did so only because its export seems older. */
  static boolean isOutdated(Event loser, Event standing) {
    return loser.export() != null
        && standing.export() != null
        && loser.revision() == standing.revision();
  }

  /** Says whether no export had given this content before. */
  boolean add(Event row) {
    Content content = Content.of(row);
    boolean unseen = rows.stream().map(Content::of).noneMatch(content::equals);
    int place = Collections.binarySearch(rows, row, RECEIVED);
    if (place < 0) {
      rows.add(-place - 1, row);
      forgetEcho();
    }
    return unseen;
  }

  /**
   * Daily exports repeat a row for months; of a run of repeats, only the first and the newest
   * matter.
   */
  private void forgetEcho() {
    int last = rows.size() - 1;
    if (last >= 2
        && rows.subList(last - 2, last + 1).stream().map(Content::of).distinct().count() == 1) {
      Event before = rows.get(last - 1);
      Event latest = rows.get(last);
      if (export(before).scope() != Export.Scope.LATEST
          && export(latest).scope() != Export.Scope.LATEST) {
        rows.remove(export(latest).through().isAfter(export(before).through()) ? last - 1 : last);
      }
    }
  }

  List<Event> all() {
    return rows;
  }

  /** The first row to have given the newest content, so that a repeat changes nothing. */
  Event newest() {
    Event newest = rows.get(0);
    Instant through = export(newest).through();
    Set<Content> seen = new HashSet<>(Set.of(Content.of(newest)));
    for (Event row : rows.subList(1, rows.size())) {
      Export export = export(row);
      boolean unseen = seen.add(Content.of(row));
      // A row with a mistyped date makes its whole export seem newer than it is.
      boolean redated =
          unseen
              && newest.time().equals(through)
              && row.time().isBefore(through)
              && !Versions.isVoid(newest);
      boolean later =
          !export.through().isBefore(through)
              || redated
              || export.scope() == Export.Scope.LATEST
              || (unseen && export.scope() == Export.Scope.SELECTION);
      if (row.revision() > newest.revision() || (row.revision() == newest.revision() && later)) {
        through = redated || export.through().isAfter(through) ? export.through() : through;
        newest = Content.of(row).equals(Content.of(newest)) ? newest : row;
      }
    }
    return newest;
  }
}
