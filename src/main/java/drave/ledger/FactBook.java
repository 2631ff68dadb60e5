package drave.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import drave.event.Event;
import drave.event.EventType;
import drave.ledger.tally.Names;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Every version of every fact, by key. A key's block or site is the season's name for it, so an
 * alias makes no second fact.
 */
final class FactBook {
  private static final int MOST_DIGITS = 12;
  private static final Pattern DIGITS = Pattern.compile("\\d{1," + MOST_DIGITS + "}");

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
  private final Map<Key, Versions> respelt = new HashMap<>();
  private boolean hasRows;

  /** The versions of this event's fact, which may still be none. */
  Versions of(Event event, Names names) {
    List<String> key = event.fact().key();
    String place = requireNonNullElse(names.find(Names.Kind.PLACE, key.get(0)), key.get(0));
    var own =
        new Key(
            event.fact().type(),
            place,
            key.size() > 2 ? key.get(1) : "",
            key.size() > 1 ? key.get(key.size() - 1) : "");
    hasRows |= event.export() != null;
    Versions same =
        hasRows && !facts.containsKey(own)
            ? respelt.computeIfAbsent(own, unused -> withOtherZeros(own, event))
            : null;
    return same != null ? same : facts.computeIfAbsent(own, unused -> new Versions());
  }

  /**
   * An export that passed through Excel has ticket 7 for 007. The same minute shows that it is the
   * same load.
   */
  private @Nullable Versions withOtherZeros(Key key, Event event) {
    if (!DIGITS.matcher(key.number()).matches()) {
      return null;
    }
    Instant minute = event.time().truncatedTo(ChronoUnit.MINUTES);
    for (String number = Long.toString(Long.parseLong(key.number()));
        number.length() <= MOST_DIGITS;
        number = "0" + number) {
      Versions other = facts.get(new Key(key.type(), key.place(), key.scale(), number));
      if (other != null
          && other.all().stream()
              .anyMatch(
                  known ->
                      (known.export() != null || event.export() != null)
                          && known.time().truncatedTo(ChronoUnit.MINUTES).equals(minute))) {
        return other;
      }
    }
    return null;
  }

  /** Says whether it is a new version. */
  boolean add(Versions versions, Event event) {
    boolean added = versions.add(event);
    if ((added || event.export() != null) && !versions.conflicts(Event::fact).isEmpty()) {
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
