package drave.ledger;

import drave.event.Event;
import drave.event.Fact;
import drave.ledger.mills.Mills;
import drave.ledger.tally.Entry;
import drave.ledger.tally.FactReading;
import drave.ledger.tally.Lane;
import drave.ledger.tally.Moment;
import drave.ledger.tally.Tallies;
import drave.ledger.tally.Traffic;
import drave.ledger.tally.Unexplained;
import drave.season.Days;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The detail behind a ledger's figures. It is a view: use it on the ledger's thread, before the
 * next event. What it returns is immutable.
 */
public final class History {
  /**
   * A standing ticket, under the season's names.
   *
   * @param quantity m³ for logs, by the factor now in force if the load was weighed
   */
  public record Ticket(
      Instant time,
      String from,
      String to,
      String scale,
      String ticket,
      int revision,
      @Nullable String pile,
      @Nullable String product,
      @Nullable String mode,
      double quantity,
      @Nullable Double netKg,
      boolean exception) {}

  /** Some tickets, newest first, out of {@code total}. */
  public record Page(int total, int offset, List<Ticket> tickets) {}

  /** What one site scaled on one day from one pile of one block or site. */
  public record Delivery(
      LocalDate day, String from, String pile, String to, int loads, double volumeM3) {}

  /**
   * A site's logs at the end of a day.
   *
   * @param presumedUseM3 presumed used since the last count, already taken off {@code logsM3}
   */
  public record StockDay(LocalDate day, double logsM3, double presumedUseM3, boolean counted) {}

  private static final Comparator<Delivery> ORDER =
      Comparator.comparing(Delivery::day)
          .thenComparing(Delivery::from)
          .thenComparing(Delivery::pile)
          .thenComparing(Delivery::to);

  private final FactReading reading;
  private final Tallies tallies;
  private final Function<LocalDate, Standpoint> standpoints;

  History(FactReading reading, Tallies tallies, Function<LocalDate, Standpoint> standpoints) {
    this.reading = reading;
    this.tallies = tallies;
    this.standpoints = standpoints;
  }

  /** The tickets of the loads that left a block or site. */
  public Page tickets(String from, int offset, int limit) {
    Set<Event> all = reading.season().place(from) == null ? Set.of() : tallies.at(from).tickets();
    return new Page(
        all.size(),
        offset,
        all.stream()
            .sorted(Versions.ORDER.reversed())
            .skip(offset)
            .limit(limit)
            .map(this::ticket)
            .toList());
  }

  private Ticket ticket(Event event) {
    try {
      var load = (Entry.Load) reading.read(event);
      var sent = (Fact.Ticket) event.fact();
      Lane lane = load.lane();
      return new Ticket(
          event.time(),
          lane.from(),
          lane.to(),
          sent.scale(),
          sent.ticket(),
          event.revision(),
          lane.pile(),
          lane.product(),
          lane.mode(),
          Entries.rounded(load.quantity()),
          sent.netKg(),
          lane.exception());
    } catch (Unexplained e) {
      throw new IllegalStateException("a counted ticket cannot be read: " + e.reason(), e);
    }
  }

  /** The logs scaled on these days, by day. */
  public List<Delivery> deliveries(Days days) {
    SortedMap<Delivery, Delivery> merged = new TreeMap<>(ORDER);
    for (String site : reading.season().sites().keySet()) {
      for (Traffic traffic : tallies.at(site).inbound()) {
        String pile = traffic.lane().pile();
        traffic
            .loads()
            .forEachDay(
                Moment.dayOf(days.last()),
                day -> {
                  if (pile != null && day >= days.first().toEpochDay()) {
                    var line =
                        new Delivery(
                            LocalDate.ofEpochDay(day),
                            traffic.lane().from(),
                            pile,
                            site,
                            (int) traffic.loads().on(day),
                            Entries.rounded(traffic.scaled().on(day)));
                    merged.merge(line, line, History::sum);
                  }
                });
      }
    }
    return List.copyOf(merged.values());
  }

  private static Delivery sum(Delivery one, Delivery other) {
    return new Delivery(
        one.day,
        one.from,
        one.pile,
        one.to,
        one.loads + other.loads,
        Entries.rounded(one.volumeM3 + other.volumeM3));
  }

  /** By site, its logs on every day up to this one. */
  public Map<String, List<StockDay>> stocks(LocalDate today) {
    Mills mills = standpoints.apply(today).mills();
    Map<String, List<StockDay>> bySite = new LinkedHashMap<>();
    for (String site : reading.season().sites().keySet()) {
      bySite.put(
          site,
          mills.history(site).stream()
              .map(
                  level ->
                      new StockDay(
                          level.day(),
                          Entries.rounded(level.logsM3()),
                          Entries.rounded(level.presumedUseM3()),
                          level.counted()))
              .toList());
    }
    return Collections.unmodifiableMap(bySite);
  }
}
