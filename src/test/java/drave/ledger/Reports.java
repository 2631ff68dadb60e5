package drave.ledger;

import drave.event.Event;
import drave.json.EventJson;
import drave.plan.Opening;
import drave.season.Seasons;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Events of June 2026 for the two-mills season, with their data as JSON in single quotes. */
public final class Reports {
  private static final AtomicInteger IDS = new AtomicInteger();

  private Reports() {}

  /** {@code when} is a day of June and an hour, such as "03T14", or a whole time. */
  public static String json(String type, String when, String data) {
    String time = when.length() > 5 ? when : "2026-06-" + when + ":00:00Z";
    return "{'specversion':'1.0','id':'%06d','source':'test','type':'drave.%s','subject':'two-mills','time':'%s','data':{%s}}"
        .formatted(IDS.incrementAndGet(), type, time, data)
        .replace('\'', '"');
  }

  public static Event event(String type, String when, String data) {
    return EventJson.parse(json(type, when, data));
  }

  public static Event ticket(String when, String data) {
    return event("load.scaled", when, data);
  }

  /** North's softwood, scaled at M1. */
  public static Event load(String when, int ticket, String data) {
    return ticket(
        when, "'from':'North','to':'M1','pile':'softwood','ticket':" + ticket + "," + data);
  }

  /** A report from North, named after its time. */
  public static Event cut(String when, String data) {
    return event("harvest.reported", when, "'block':'North','report':'" + when + "'," + data);
  }

  public static Event count(String when, String place, String data) {
    return event("stock.counted", when, "'site':'" + place + "','count':'" + when + "'," + data);
  }

  public static Event amendment(String when, String data) {
    return event("season.amended", when, data);
  }

  public static LocalDate june(int day) {
    return LocalDate.of(2026, 6, day);
  }

  /** The two-mills season with these rows put, after these events in this order. */
  public static Ledger ledger(String rows, Event... events) {
    var ledger = new Ledger(Seasons.twoMills(rows));
    Arrays.stream(events).forEach(ledger::add);
    return ledger;
  }

  public static LedgerDocument.BlockEntry north(Ledger ledger) {
    return ledger.blocks().get(0);
  }

  /** North's only pile: harvested, scaled and at the roadside. */
  public static List<Double> balance(Ledger ledger) {
    return north(ledger).piles().stream()
        .flatMap(pile -> Stream.of(pile.harvestedM3(), pile.scaledM3(), pile.roadsideM3()))
        .toList();
  }

  public static Map<String, Double> stockAt(Opening opening, String place) {
    return opening.stock().stream()
        .filter(line -> line.site().equals(place))
        .collect(
            Collectors.toMap(Opening.Stock::product, line -> Entries.rounded(line.quantity())));
  }
}
