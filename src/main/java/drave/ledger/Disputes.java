package drave.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import drave.event.Event;
import drave.event.Fact;
import drave.ledger.LedgerDocument.Conflict;
import drave.ledger.LedgerDocument.Rejected;
import drave.ledger.LedgerDocument.Version;
import drave.ledger.tally.FactReading;
import drave.ledger.tally.Names;
import drave.season.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The conflicts in a book, and the versions that lose them. */
final class Disputes {
  private final FactReading reading;
  private final List<Conflict> conflicts = new ArrayList<>();
  private final List<Map.Entry<Event, Rejected>> losers = new ArrayList<>();

  Disputes(FactBook book, FactReading reading) {
    this.reading = reading;
    book.disputed().stream()
        .sorted(
            Comparator.comparing(versions -> requireNonNull(versions.standing()), Versions.ORDER))
        .forEach(
            versions ->
                versions
                    .conflicts(this::meaning)
                    .forEach(tied -> note(tied, requireNonNull(versions.standing()))));
  }

  private void note(List<Event> tied, Event standing) {
    boolean settled = !tied.contains(standing);
    Fact fact = standing.fact();
    conflicts.add(
        new Conflict(
            fact.type().label(),
            fact.key(),
            tied.get(0).revision(),
            tied.stream()
                .map(event -> new Version(event.source(), event.id(), event.time()))
                .toList(),
            settled));
    for (Event event : tied) {
      if (!settled && !meaning(event).equals(meaning(standing))) {
        losers.add(
            Map.entry(event, new Rejected(event.source(), event.id(), reason(standing), false)));
      }
    }
  }

  /**
   * The version as a loser, if it is in conflict with the one that stands. Two rows of exports
   * never are.
   */
  static Outcome.@Nullable Loser loser(Event version, Event standing, FactReading reading) {
    boolean loses =
        version.revision() == standing.revision()
            && !Versions.isVoid(version)
            && !Versions.isVoid(standing)
            && (version.export() == null || standing.export() == null)
            && !version.fact().equals(standing.fact())
            && !meaning(version, reading).equals(meaning(standing, reading));
    return loses ? new Outcome.Loser(version, reason(standing)) : null;
  }

  private static String reason(Event standing) {
    String key =
        standing.fact().key().stream()
            .filter(part -> !part.isEmpty())
            .map(Spelling::quote)
            .collect(Collectors.joining(" "));
    return "conflict: event "
        + Spelling.quote(standing.id())
        + " from "
        + Spelling.quote(standing.source())
        + " gives other data for "
        + key
        + " under the same revision, and counts as the later one; send a higher revision to settle it";
  }

  private Object meaning(Event event) {
    return meaning(event, reading);
  }

  /** A ticket sent once under aliases and once under the season's own names is no conflict. */
  private static Object meaning(Event event, FactReading reading) {
    if (!(event.fact() instanceof Fact.Ticket ticket)) {
      return event.fact();
    }
    return new Fact.Ticket(
        "",
        ticket.scale(),
        ticket.ticket(),
        requireNonNull(named(reading, Names.Kind.PLACE, ticket.from())),
        named(reading, Names.Kind.PILE, ticket.pile()),
        named(reading, Names.Kind.PRODUCT, ticket.product()),
        ticket.quantity(),
        ticket.netKg(),
        named(reading, Names.Kind.MODE, ticket.mode()),
        ticket.lengthCm(),
        ticket.loadedAt(),
        ticket.exception());
  }

  private static @Nullable String named(
      FactReading reading, Names.Kind kind, @Nullable String name) {
    return name == null ? null : requireNonNullElse(reading.names().find(kind, name), name);
  }

  List<Conflict> conflicts() {
    return List.copyOf(conflicts);
  }

  List<Map.Entry<Event, Rejected>> losers() {
    return losers;
  }
}
