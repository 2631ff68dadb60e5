package drave.web.board;

import drave.ledger.History;
import drave.ledger.Ledger;
import drave.plan.Opening;
import drave.season.Days;
import drave.season.Season;
import drave.web.board.Hauling.Amount;
import drave.web.board.Hauling.Lane;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out a calendar week's dispatch list from the plans that were in force and the tickets. */
public final class Week {
  private static final double NOTABLE_LOADS = 0.5;
  private static final double NEGLIGIBLE_LOADS = 0.05;

  /** What the ledger knows of the week. */
  public record Actuals(
      LocalDate today, List<History.Delivery> deliveries, List<Opening.Hauled> hauled) {
    public static Actuals of(Ledger ledger, LocalDate today, Days week) {
      Opening.Progress progress = ledger.opening(today).progress();
      return new Actuals(
          today,
          ledger.history().deliveries(week),
          progress == null ? List.of() : progress.hauled());
    }
  }

  private final Season season;
  private final Map<Lane, Amount> planned = new HashMap<>();
  private final Map<Lane, Amount> delivered = new HashMap<>();
  private final Map<Lane, Double> scaledSincePlan = new HashMap<>();
  private final Map<Lane, Set<String>> modes = new HashMap<>();
  private final Map<Lane, String> units = new HashMap<>();

  /** How far each haul from a block was ahead of the previous plan when this one was made. */
  private final Map<Lane, Double> leadM3 = new HashMap<>();

  private final Map<Lane, Amount> asked;
  private final Map<Lane, Amount> askedBefore;
  private final boolean over;

  /**
   * Reads what it needs at once.
   *
   * @param previous the revision before the one in force, if there is one
   * @param inForceOn the last plan made on or before an earlier day than that of the plan in force
   */
  public Week(
      Season season,
      Days week,
      Actuals actuals,
      Hauling inForce,
      @Nullable Hauling previous,
      Function<LocalDate, Optional<Hauling>> inForceOn) {
    this.season = season;
    over = week.last().isBefore(actuals.today());
    var ahead = new Days(Collections.max(List.of(week.first(), inForce.firstDay())), week.last());
    asked = inForce.on(ahead);
    askedBefore = previous == null ? asked : previous.on(ahead);
    for (LocalDate day : week.each()) {
      if (day.isBefore(inForce.firstDay())) {
        inForceOn.apply(day).ifPresent(plan -> addPlanned(plan, new Days(day, day)));
      }
    }
    // The modes to use are those of the plan in force, not of the ones that it replaced.
    modes.keySet().removeAll(asked.keySet());
    addPlanned(inForce, ahead);
    if (previous != null) {
      previous.during(ahead).forEach(trip -> units.putIfAbsent(Hauling.laneOf(trip), trip.unit()));
      if (week.contains(inForce.firstDay())) {
        addLeads(previous, inForce);
      }
    }
    addActuals(actuals, inForce);
  }

  /** Monday to Sunday around a day, within the season. */
  public static Days around(Season season, LocalDate day) {
    LocalDate monday =
        season.days().clamp(day).with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY));
    return new Days(season.days().clamp(monday), season.days().clamp(monday.plusDays(6)));
  }

  /** In no order. A dropped haul stays, so that whoever was doing it sees that it is off. */
  public List<WeekLine> lines() {
    return Stream.of(planned, delivered, askedBefore)
        .flatMap(amounts -> amounts.keySet().stream())
        .distinct()
        .map(this::line)
        .filter(
            line ->
                line.planned().loads() >= NEGLIGIBLE_LOADS
                    || line.change() != null
                    || (line.delivered() != null && line.delivered().loads() > 0))
        .toList();
  }

  private void addPlanned(Hauling plan, Days days) {
    plan.during(days)
        .forEach(
            trip -> {
              Lane lane = Hauling.laneOf(trip);
              planned.merge(lane, Hauling.part(trip, days), Amount::plus);
              modes.computeIfAbsent(lane, key -> new TreeSet<>()).add(trip.mode());
              units.put(lane, trip.unit());
            });
  }

  private void addLeads(Hauling previous, Hauling inForce) {
    leadM3.putAll(hauledBetween(previous.hauledBefore(), inForce.hauledBefore()));
    previous
        .on(new Days(previous.firstDay(), inForce.firstDay().minusDays(1)))
        .forEach((lane, due) -> leadM3.merge(lane, -due.quantity(), Double::sum));
    leadM3.keySet().removeIf(lane -> !season.blocks().containsKey(lane.from()));
  }

  private static Map<Lane, Double> hauledBetween(
      List<Opening.Hauled> earlier, List<Opening.Hauled> later) {
    Map<Lane, Double> hauled = new HashMap<>();
    later.forEach(now -> hauled.merge(laneOf(now), now.volumeM3(), Double::sum));
    earlier.forEach(then -> hauled.merge(laneOf(then), -then.volumeM3(), Double::sum));
    return hauled;
  }

  /** A block's progress tells which of the first day's loads the plan already knew of. */
  private void addActuals(Actuals actuals, Hauling inForce) {
    Map<Lane, Double> progress = hauledBetween(inForce.hauledBefore(), actuals.hauled());
    for (History.Delivery load : actuals.deliveries()) {
      var lane = new Lane(load.from(), load.pile(), load.to());
      delivered.merge(lane, new Amount(load.volumeM3(), load.loads()), Amount::plus);
      if (!load.day().isBefore(inForce.firstDay())) {
        scaledSincePlan.merge(lane, load.volumeM3(), Double::sum);
      }
    }
    scaledSincePlan.replaceAll(
        (lane, volume) -> Math.max(0, Math.min(volume, progress.getOrDefault(lane, volume))));
  }

  private static Lane laneOf(Opening.Hauled hauled) {
    return new Lane(hauled.block(), hauled.pile(), hauled.to());
  }

  private WeekLine line(Lane lane) {
    Amount now = asked.getOrDefault(lane, Amount.NONE);
    Amount before = unchanged(lane, now);
    double shareLeft =
        over || now.quantity() == 0
            ? 0
            : Math.max(0, 1 - scaledSincePlan.getOrDefault(lane, 0.0) / now.quantity());
    return new WeekLine(
        lane.from(),
        lane.pile(),
        lane.to(),
        List.copyOf(modes.getOrDefault(lane, Set.of())),
        units.getOrDefault(lane, "m3"),
        planned.getOrDefault(lane, Amount.NONE).rounded(),
        season.piles().contains(lane.pile())
            ? delivered.getOrDefault(lane, Amount.NONE).rounded()
            : null,
        now.times(shareLeft).rounded(),
        change(before.loads(), now.loads()),
        now.plus(before.times(-1)).rounded().loads());
  }

  /**
   * What the previous plan asked, moved toward what is asked now by the haul's lead or backlog: as
   * in the revision's own figures, easing off and catching up are no change.
   */
  private Amount unchanged(Lane lane, Amount now) {
    Amount before = askedBefore.getOrDefault(lane, Amount.NONE);
    Amount moved = now.plus(before.times(-1));
    double lead = leadM3.getOrDefault(lane, 0.0);
    return lead * moved.quantity() < 0
        ? before.plus(moved.times(Math.min(1, -lead / moved.quantity())))
        : before;
  }

  private static @Nullable String change(double loadsBefore, double loads) {
    if (Math.abs(loads - loadsBefore) < NOTABLE_LOADS) {
      return null;
    }
    if (Math.min(loads, loadsBefore) < NEGLIGIBLE_LOADS) {
      return loads > loadsBefore ? "new" : "dropped";
    }
    return loads > loadsBefore ? "more" : "less";
  }
}
