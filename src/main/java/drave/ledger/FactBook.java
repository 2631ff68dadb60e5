package drave.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import drave.event.Event;
import drave.event.EventType;
import drave.ledger.tally.Names;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Every version of every fact, by key. A key's block or site is the season's name for it, so an
 * alias makes no second fact.
 */
final class FactBook {
  private record Key(EventType type, String place, String scale, String number)
      implements Comparable<Key> {
    private static final Comparator<Key> ORDER =
        Comparator.comparing(Key::type)
            .thenComparing(Key::place)
            .thenComparing(Key::scale)
            .thenComparing(Key::number);

    /** Keeps the map fast when ticket numbers collide. */
    @Override
    public int compareTo(Key other) {
      return ORDER.compare(this, other);
    }
  }

  private final Map<Key, Versions> facts = new HashMap<>();
  private final Set<Versions> disputed = new HashSet<>();

  /** The versions of this event's fact, which may still be none. */
  Versions of(Event event, Names names) {
    List<String> key = event.fact().key();
    String place = requireNonNullElse(names.find(Names.Kind.PLACE, key.get(0)), key.get(0));
    return facts.computeIfAbsent(
        new Key(
            event.fact().type(),
            place,
            key.size() > 2 ? key.get(1) : "",
            key.size() > 1 ? key.get(key.size() - 1) : ""),
        unused -> new Versions());
  }

  /** Says whether it is a new version. */
  boolean add(Versions versions, Event event) {
    boolean added = versions.add(event);
    if (added && !versions.conflicts(Event::fact).isEmpty()) {
      disputed.add(versions);
    }
    return added;
  }

  /** The same events under the keys that these names give them. */
  FactBook keyedBy(Names names) {
    var book = new FactBook();
    facts
        .values()
        .forEach(
            versions -> versions.all().forEach(event -> book.add(book.of(event, names), event)));
    return book;
  }

  void forEachStanding(Consumer<Event> visitor) {
    facts.values().forEach(versions -> visitor.accept(requireNonNull(versions.standing())));
  }

  /** The facts that have versions written differently under one revision, in no order. */
  Set<Versions> disputed() {
    return disputed;
  }

  int size() {
    return facts.size();
  }
}
