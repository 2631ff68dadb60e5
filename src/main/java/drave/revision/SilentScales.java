package drave.revision;

import drave.season.Days;
import drave.season.Season;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Notices a site that sends no ticket while loads are planned to it. Days with nothing planned do
 * not count, so the thaw raises no alarm; the tally passes from revision to revision.
 */
final class SilentScales {
  /** Fewer loads than this may simply not have come yet. */
  private static final double TELLING_LOADS = 3;

  private SilentScales() {}

  static Map<String, Revision.Awaited> awaited(Review review) {
    Published inForce = review.inForce();
    Map<String, LocalDate> lastTickets = review.lastTickets();
    if (inForce == null || lastTickets == null) {
      return Map.of();
    }
    Map<String, Revision.Awaited> awaited = new TreeMap<>();
    Dispatch dispatch = Dispatch.of(review.season(), inForce.plan());
    for (String site : review.season().sites().keySet()) {
      LocalDate heard = lastTickets.getOrDefault(site, LocalDate.MIN);
      Revision.Awaited tally = inForce.revision().basis().awaited().get(site);
      tally = tally != null && heard.isBefore(tally.since()) ? tally : null;
      LocalDate from = Collections.max(List.of(inForce.plan().firstDay(), heard.plusDays(1)));
      for (LocalDate day : new Days(from, review.today().minusDays(1)).each()) {
        double loads = loadsDue(review.season(), dispatch.to(site), day);
        if (loads > 0) {
          tally =
              tally == null
                  ? new Revision.Awaited(day, 1, loads)
                  : new Revision.Awaited(tally.since(), tally.days() + 1, tally.loads() + loads);
        }
      }
      if (tally != null) {
        awaited.put(site, tally);
      }
    }
    return Collections.unmodifiableMap(awaited);
  }

  static List<Notice> warnings(Season season, Map<String, Revision.Awaited> awaited) {
    List<Notice> warnings = new ArrayList<>();
    awaited.forEach(
        (site, tally) -> {
          if (tally.days() > season.settings().silentDays() && tally.loads() >= TELLING_LOADS) {
            warnings.add(
                Outlook.at(season, site, Notice.Code.SCALE_SILENT)
                    .with("day", tally.since())
                    .with("loads", Math.round(tally.loads())));
          }
        });
    return warnings;
  }

  /** Only loads from blocks: what sites ship to one another often goes unreported. */
  private static double loadsDue(Season season, List<Dispatch.Trip> trips, LocalDate day) {
    return trips.stream()
        .filter(trip -> season.blocks().containsKey(trip.from()))
        .filter(
            trip ->
                new Days(trip.firstDay(), trip.lastDay()).later(trip.transitDays()).contains(day))
        .mapToDouble(Dispatch.Trip::loadsPerDay)
        .sum();
  }
}
