package drave.web.board;

import drave.plan.Opening;
import drave.plan.Plan;
import drave.revision.Dispatch;
import drave.season.Days;
import drave.season.Season;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The little of a plan that a week's list needs, so that several revisions fit in memory. */
public record Hauling(
    int revision,
    LocalDate firstDay,
    List<Dispatch.Trip> trips,
    List<Opening.Hauled> hauledBefore) {

  /** Where one pile goes, by whatever mode: tickets need not name one. */
  record Lane(String from, String pile, String to) {}

  /** A quantity, and the loads that it makes. */
  public record Amount(double quantity, double loads) {
    static final Amount NONE = new Amount(0, 0);

    Amount plus(Amount other) {
      return new Amount(quantity + other.quantity, loads + other.loads);
    }

    Amount times(double share) {
      return new Amount(quantity * share, loads * share);
    }

    Amount rounded() {
      return new Amount(Math.round(quantity * 1000) / 1000.0, Math.round(loads * 1000) / 1000.0);
    }
  }

  public static Hauling of(Season season, Plan plan) {
    Opening.Progress progress = plan.opening().progress();
    return new Hauling(
        plan.revision(),
        plan.firstDay(),
        Dispatch.of(season, plan).all(),
        progress == null ? List.of() : progress.hauled());
  }

  /** The trips that leave on some of these days. */
  Stream<Dispatch.Trip> during(Days days) {
    return trips.stream().filter(trip -> daysOf(trip).overlap(days) > 0);
  }

  Map<Lane, Amount> on(Days days) {
    return during(days)
        .collect(Collectors.toMap(Hauling::laneOf, trip -> part(trip, days), Amount::plus));
  }

  static Lane laneOf(Dispatch.Trip trip) {
    return new Lane(trip.from(), trip.pile(), trip.to());
  }

  /** A trip is spread evenly over its step. */
  static Amount part(Dispatch.Trip trip, Days days) {
    Days step = daysOf(trip);
    return new Amount(trip.quantity(), trip.loads())
        .times((double) step.overlap(days) / step.length());
  }

  private static Days daysOf(Dispatch.Trip trip) {
    return new Days(trip.firstDay(), trip.lastDay());
  }
}
