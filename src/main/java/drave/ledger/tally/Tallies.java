package drave.ledger.tally;

import static java.util.Objects.requireNonNull;

import drave.event.Event;
import drave.season.Season;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** The sums of all entries. Taking an entry back undoes it exactly. */
public final class Tallies {
  private final Map<String, PlaceTally> places = new HashMap<>();
  private final Map<Lane, Traffic> lanes = new HashMap<>();
  private final SortedMap<String, Daily> reportsByCrew = new TreeMap<>();

  public PlaceTally at(String place) {
    return places.computeIfAbsent(place, unused -> new PlaceTally());
  }

  /** How many harvest reports each source has sent. */
  public SortedMap<String, Daily> reportsByCrew() {
    return reportsByCrew;
  }

  /**
   * Counts an event's entry, or takes it back.
   *
   * @param sign 1 or -1
   */
  public void add(Season season, Event event, Entry entry, int sign) {
    if (entry instanceof Entry.Load load) {
      load(season, load, sign);
      toggle(at(load.lane().from()).tickets, event, sign);
    } else if (entry instanceof Entry.Cut cut) {
      cut(season, cut, sign);
    } else if (entry instanceof Entry.Finish finish) {
      at(finish.block()).finish = sign > 0 ? finish : null;
    } else if (entry instanceof Entry.Count count) {
      toggle(at(count.place()).counts, count, sign);
    } else if (entry instanceof Entry.Run run) {
      report(at(run.site()).runs(), run.process(), run.when(), run.quantity(), sign);
    } else if (entry instanceof Entry.Sale sale) {
      report(at(sale.site()).sales(), sale.product(), sale.when(), sale.quantity(), sign);
    }
  }

  private void load(Season season, Entry.Load load, int sign) {
    Lane lane = load.lane();
    int day = load.scaled().day();
    long quantity = millionths(load.quantity(), sign);
    Traffic traffic = lanes.computeIfAbsent(lane, this::open);
    traffic.scaled().add(load.scaled(), quantity);
    traffic.loads().add(day, millionths(1, sign));
    daily(at(lane.to()).loadsByScale, load.scale()).add(day, millionths(1, sign));
    if (season.blocks().containsKey(lane.from())) {
      PlaceTally.Pile pile = at(lane.from()).pile(requireNonNull(lane.pile()));
      pile.left().add(load.left(), quantity);
      pile.scaled().add(day, quantity);
    } else {
      traffic.left().add(load.left(), quantity);
    }
  }

  private Traffic open(Lane lane) {
    var traffic = new Traffic(lane);
    at(lane.from()).outbound.put(lane, traffic);
    at(lane.to()).inbound.put(lane, traffic);
    return traffic;
  }

  private void cut(Season season, Entry.Cut cut, int sign) {
    PlaceTally block = at(cut.block());
    int day = cut.when().day();
    Double areaHa = cut.areaHa();
    PlaceTally.Reports reports = block.reportsUnder(cut.pattern(), areaHa != null);
    if (areaHa != null) {
      reports.areaHa().add(day, millionths(areaHa, sign));
    }
    Map<String, Long> byPile = new HashMap<>();
    cut.volumesM3()
        .forEach(
            (product, volumeM3) -> {
              long volume = millionths(volumeM3, sign);
              daily(reports.volumesM3(), product).add(day, volume);
              byPile.merge(requireNonNull(season.pileOf(cut.block(), product)), volume, Long::sum);
            });
    byPile.forEach((pile, volume) -> block.pile(pile).cut().add(cut.when(), volume));
    daily(reportsByCrew, cut.crew()).add(day, millionths(1, sign));
  }

  private static void report(
      Map<String, PlaceTally.Reported> byName,
      String name,
      Moment when,
      double quantity,
      int sign) {
    PlaceTally.Reported reported =
        byName.computeIfAbsent(
            name, unused -> new PlaceTally.Reported(new Timeline(), new Daily()));
    reported.quantity().add(when, millionths(quantity, sign));
    reported.reports().add(when.day(), millionths(1, sign));
  }

  private static Daily daily(Map<String, Daily> byName, String name) {
    return byName.computeIfAbsent(name, unused -> new Daily());
  }

  private static <T> void toggle(Set<T> set, T member, int sign) {
    if (sign > 0) {
      set.add(member);
    } else {
      set.remove(member);
    }
  }

  private static long millionths(double quantity, int sign) {
    return sign * Math.round(quantity * Daily.MILLIONTHS);
  }
}
