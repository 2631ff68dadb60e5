package drave.revision;

import drave.event.Event;
import drave.event.Fact;
import drave.season.Table;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Sums up the events since the last revision, in constant space however many they are. Not safe for
 * several threads.
 */
public final class Causes {
  private static final int MOST_NAMED = 20;

  private final Map<Notice.Code, Integer> counts = new EnumMap<>(Notice.Code.class);
  private final Set<String> finished = new TreeSet<>();
  private final Deque<Notice> amendments = new ArrayDeque<>();
  private double reportedM3;

  public static List<Notice> of(Iterable<Event> events) {
    Causes causes = new Causes();
    events.forEach(causes::add);
    return causes.notices();
  }

  /** Counts an event that changed the ledger; leave out repeats and rejected ones. */
  public void add(Event event) {
    Fact fact = event.fact();
    if (fact instanceof Fact.Amendment amendment) {
      keep(describe(amendment));
    } else if (fact instanceof Fact.BlockFinished done) {
      finished.add(done.block());
    } else if (fact instanceof Fact.HarvestReport report) {
      count(Notice.Code.HARVEST_REPORTS);
      report.volumesM3().values().forEach(volume -> reportedM3 += volume);
    } else if (fact instanceof Fact.Ticket) {
      count(Notice.Code.TICKETS);
    } else if (fact instanceof Fact.StockCount) {
      count(Notice.Code.COUNTS);
    } else {
      count(fact instanceof Fact.Voided ? Notice.Code.VOIDS : Notice.Code.MILL_REPORTS);
    }
  }

  /** Takes in a later tally, as when a review has kept the plan in force. */
  public void addAll(Causes later) {
    later.counts.forEach((code, count) -> counts.merge(code, count, Integer::sum));
    later.amendments.forEach(this::keep);
    finished.addAll(later.finished);
    reportedM3 += later.reportedM3;
  }

  public List<Notice> notices() {
    List<Notice> notices = new ArrayList<>(amendments);
    if (!finished.isEmpty()) {
      String named = finished.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
      int others = finished.size() - MOST_NAMED;
      notices.add(
          Notice.of(Notice.Code.BLOCKS_FINISHED)
              .with("blocks", others > 0 ? named + " (+" + others + ")" : named)
              .with("count", finished.size()));
    }
    counts.forEach(
        (code, count) -> {
          Notice notice = Notice.of(code).with("count", count);
          notices.add(
              code == Notice.Code.HARVEST_REPORTS ? notice.with("volume_m3", reportedM3) : notice);
        });
    return List.copyOf(notices);
  }

  private void count(Notice.Code code) {
    counts.merge(code, 1, Integer::sum);
  }

  private void keep(Notice amendment) {
    amendments.addLast(amendment);
    if (amendments.size() > MOST_NAMED) {
      amendments.removeFirst();
      count(Notice.Code.MORE_AMENDMENTS);
    }
  }

  private static Notice describe(Fact.Amendment amendment) {
    String tables =
        Stream.of(amendment.put(), amendment.remove())
            .flatMap(half -> half.byTable().keySet().stream())
            .distinct()
            .map(Table::label)
            .collect(Collectors.joining(", "));
    String note = amendment.note();
    return note == null || note.isBlank()
        ? Notice.of(Notice.Code.AMENDMENT).with("tables", tables)
        : Notice.of(Notice.Code.AMENDMENT_NOTED).with("tables", tables).with("note", note);
  }
}
