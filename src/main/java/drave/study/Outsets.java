package drave.study;

import drave.event.Event;
import drave.event.Fact;
import drave.ledger.Ledger;
import drave.ledger.LedgerDocument;
import drave.ledger.Outcome;
import drave.plan.Opening;
import drave.plan.Plan;
import drave.season.Row;
import drave.season.Season;
import drave.season.Settings;
import drave.season.Table;
import drave.season.Tables;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where plans start on one day: the ledger's opening, with a scenario's changes or without. */
public final class Outsets {
  private final Season base;
  private final List<Event> events;
  private final LocalDate today;
  private final @Nullable Plan followed;
  private final Outset unchanged;
  private List<LedgerDocument.Rejected> rejected = List.of();

  /**
   * Reads the events up to a day.
   *
   * @param on null for today by the season's clock; held within the season
   * @param followed the plan that sites which report nothing are presumed to have followed
   */
  public Outsets(
      Season base,
      List<Event> events,
      @Nullable LocalDate on,
      Instant now,
      @Nullable Plan followed) {
    this.base = base;
    this.events = events;
    this.followed = followed;
    Settings settings = base.settings();
    if (events.isEmpty()) {
      today =
          base.days()
              .clamp(
                  on != null
                      ? on
                      : settings.clock() == Settings.Clock.WALL
                          ? settings.dayOf(now)
                          : LocalDate.MIN);
      unchanged = isUntouched() ? Outset.firstDayOf(base) : outset(ledger());
      return;
    }
    Ledger ledger = Ledger.of(base, events, on);
    today = on == null ? ledger.today(now) : ledger.season().days().clamp(on);
    boolean later =
        !today.equals(on)
            && events.stream().anyMatch(event -> settings.dayOf(event.time()).isAfter(today));
    boolean beforeSeason = on != null && on.isBefore(today);
    ledger = later || beforeSeason || followed != null ? ledger() : ledger;
    unchanged = outset(ledger);
    rejected = ledger.rejected();
  }

  public Outset unchanged() {
    return unchanged;
  }

  /** The events that do not count. */
  public List<LedgerDocument.Rejected> rejected() {
    return rejected;
  }

  /**
   * As if these rows were put by one more amendment, but for new piles: those hold from today on,
   * since past tickets name the old ones.
   *
   * @throws InvalidInputException if they leave the season invalid
   */
  public Outset under(Tables changes) {
    if (changes.isEmpty()) {
      return unchanged;
    }
    Season season = Season.of(unchanged.season().tables().put(changes));
    if (!season.days().contains(today) || (isUntouched() && !season.days().first().equals(today))) {
      return new Outsets(season, List.of(), season.days().clamp(today), Instant.EPOCH, null)
          .unchanged;
    }
    if (isUntouched()) {
      return Outset.firstDayOf(season);
    }
    Ledger ledger = ledger();
    Instant last =
        today.plusDays(1).atStartOfDay(base.settings().timeZone()).toInstant().minusNanos(1);
    Tables samePiles =
        changes
            .with(Table.PILES, List.of())
            .with(Table.PRODUCTS, withFormerPiles(changes.rows(Table.PRODUCTS)));
    if (ledger
            .add(
                new Event(
                    "scenario",
                    "1",
                    base.id(),
                    last,
                    1,
                    new Fact.Amendment(samePiles, Tables.EMPTY, null)))
            .kind()
        != Outcome.Kind.NEW) {
      // Its other rows name the new piles, so only the forest is taken from it.
      Tables forest =
          Tables.EMPTY
              .with(Table.BLOCKS, changes.rows(Table.BLOCKS))
              .with(Table.INVENTORY, changes.rows(Table.INVENTORY));
      ledger.add(
          new Event(
              "scenario", "2", base.id(), last, 1, new Fact.Amendment(forest, Tables.EMPTY, null)));
    }
    return new Outset(season, today, keepingWhatWasLearnt(ledger.opening(today), changes));
  }

  /**
   * Putting measured volumes in place of a finished block's forecast would make that forecast look
   * right, and so undo the correction of every other block. Blocks that are not restated keep it.
   */
  private Opening keepingWhatWasLearnt(Opening opening, Tables changes) {
    Set<String> restated =
        changes.rows(Table.INVENTORY).stream()
            .map(row -> row.get("block"))
            .collect(Collectors.toSet());
    if (restated.isEmpty()) {
      return opening;
    }
    List<Opening.Standing> standing =
        Stream.concat(
                unchanged.opening().standing().stream()
                    .filter(line -> !restated.contains(line.block())),
                opening.standing().stream().filter(line -> restated.contains(line.block())))
            .toList();
    return new Opening(
        standing,
        opening.stock(),
        opening.arrivals(),
        opening.served(),
        opening.done(),
        opening.progress());
  }

  private List<Row> withFormerPiles(List<Row> products) {
    Map<String, String> former = new HashMap<>();
    unchanged
        .season()
        .tables()
        .rows(Table.PRODUCTS)
        .forEach(row -> former.put(row.get("product"), row.get("pile")));
    return products.stream()
        .map(row -> row.with("pile", former.getOrDefault(row.get("product"), row.get("pile"))))
        .toList();
  }

  private boolean isUntouched() {
    return events.isEmpty() && today.equals(base.days().first());
  }

  private Ledger ledger() {
    Ledger ledger = Ledger.of(base, events, today);
    if (followed != null) {
      ledger.adopt(followed);
    }
    return ledger;
  }

  private Outset outset(Ledger ledger) {
    return new Outset(ledger.season(), today, ledger.opening(today));
  }
}
