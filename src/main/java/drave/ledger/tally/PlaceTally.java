package drave.ledger.tally;

import drave.event.Event;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The sums of one block or site. What was taken back stays as a zero, and every collection but the
 * tickets is sorted, so readers see the same thing whatever the order of arrival.
 */
public final class PlaceTally {
  /**
   * What came to and left a pile at a roadside. Loads are dated twice: when they left, and when
   * they were scaled.
   */
  public record Pile(Timeline cut, Timeline left, Daily scaled) {
    public Pile() {
      this(new Timeline(), new Timeline(), new Daily());
    }
  }

  /**
   * What the reports under one pattern say, either those that give an area or those that do not.
   */
  public record Reports(
      String pattern, boolean withArea, Daily areaHa, SortedMap<String, Daily> volumesM3) {}

  /** A process's runs or a product's sales, and the number of reports, which may say zero. */
  public record Reported(Timeline quantity, Daily reports) {}

  private final SortedMap<String, Pile> piles = new TreeMap<>();
  private final SortedMap<String, Reports> reports = new TreeMap<>();
  private final SortedMap<String, Reported> runs = new TreeMap<>();
  private final SortedMap<String, Reported> sales = new TreeMap<>();
  final SortedMap<Lane, Traffic> outbound = new TreeMap<>(Lane.ORDER);
  final SortedMap<Lane, Traffic> inbound = new TreeMap<>(Lane.ORDER);
  final NavigableSet<Entry.Count> counts = new TreeSet<>(Entry.Count.ORDER);
  final SortedMap<String, Daily> loadsByScale = new TreeMap<>();
  final Set<Event> tickets = Collections.newSetFromMap(new IdentityHashMap<>(2));
  Entry.@Nullable Finish finish;

  public SortedMap<String, Pile> piles() {
    return piles;
  }

  public Collection<Reports> reports() {
    return reports.values();
  }

  /** By process. */
  public SortedMap<String, Reported> runs() {
    return runs;
  }

  /** By product. */
  public SortedMap<String, Reported> sales() {
    return sales;
  }

  public Collection<Traffic> outbound() {
    return outbound.values();
  }

  public Collection<Traffic> inbound() {
    return inbound.values();
  }

  /** Earliest first. */
  public NavigableSet<Entry.Count> counts() {
    return counts;
  }

  public SortedMap<String, Daily> loadsByScale() {
    return loadsByScale;
  }

  /** The tickets of the loads that left here, in no order. */
  public Set<Event> tickets() {
    return tickets;
  }

  /** Null unless the block was finished by this day. */
  public Entry.@Nullable Finish finish(int through) {
    return finish != null && finish.day() <= through ? finish : null;
  }

  Pile pile(String name) {
    return piles.computeIfAbsent(name, unused -> new Pile());
  }

  Reports reportsUnder(String pattern, boolean withArea) {
    return reports.computeIfAbsent(
        pattern + (withArea ? '+' : '-'),
        unused -> new Reports(pattern, withArea, new Daily(), new TreeMap<>()));
  }
}
