package drave.ledger;

import static java.util.Objects.requireNonNullElseGet;

import drave.event.Event;
import drave.event.Fact;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The versions of one fact, and which of them stands. */
final class Versions {
  /** Ids may repeat, so the data settles what time, source and id do not. */
  static final Comparator<Event> ORDER =
      Event.ORDER.thenComparing(event -> event.fact().toString());

  private static final Comparator<Event> RANK =
      Comparator.comparingInt(Event::revision).thenComparing(Versions::isVoid).thenComparing(ORDER);

  /** From the lowest rank up. Nearly always one. */
  private List<Event> ranked = List.of();

  /** Of these, only the newest is ranked. */
  private @Nullable Exports exports;

  static boolean isVoid(Event event) {
    return event.fact() instanceof Fact.Voided;
  }

  /** Says whether it is a new version, and not a resend under the same or another id. */
  boolean add(Event event) {
    return event.export() == null ? addDirect(event) : addRow(event);
  }

  private boolean addRow(Event row) {
    boolean known = ranked.stream().anyMatch(other -> sameVersion(other, row));
    exports = requireNonNullElseGet(exports, Exports::new);
    boolean unseen = exports.add(row);
    ranked = Stream.concat(direct(), Stream.of(exports.newest())).sorted(RANK).toList();
    return unseen && !known;
  }

  private Stream<Event> direct() {
    return ranked.stream().filter(event -> event.export() == null);
  }

  private static boolean sameVersion(Event one, Event other) {
    return one.revision() == other.revision()
        && one.time().equals(other.time())
        && one.fact().equals(other.fact());
  }

  private boolean addDirect(Event event) {
    Event twin = null;
    for (Event known : ranked) {
      if (known.export() == null && sameVersion(known, event)) {
        twin = known;
      }
    }
    if (twin == null || Event.ORDER.compare(event, twin) > 0) {
      List<Event> changed = new ArrayList<>(ranked);
      changed.remove(twin);
      changed.add(event);
      changed.sort(RANK);
      ranked = List.copyOf(changed);
    }
    return twin == null;
  }

  List<Event> all() {
    return exports == null ? ranked : Stream.concat(direct(), exports.all().stream()).toList();
  }

  /** The highest revision, then a void, then the last in order. Null before the first version. */
  @Nullable Event standing() {
    return ranked.isEmpty() ? null : ranked.get(ranked.size() - 1);
  }

  /**
   * The groups of versions other than voids that share a revision and disagree, each in order.
   *
   * @param meaning equal for two facts that say the same thing
   */
  List<List<Event>> conflicts(Function<Event, Object> meaning) {
    if (ranked.size() < 2) {
      return List.of();
    }
    return ranked.stream()
        .filter(event -> !isVoid(event))
        .collect(Collectors.groupingBy(Event::revision, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .filter(tied -> tied.stream().map(meaning).distinct().count() > 1)
        .toList();
  }
}
