package drave.web.board;

import drave.season.Days;
import drave.season.Season;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The logs that the plan in force hauls between two places.
 *
 * @param firmM3 in the firm days from today, or in seven days if there are fewer
 * @param seasonM3 from today to the season's end
 */
public record LogFlow(String from, String to, double firmM3, double seasonM3) {
  private static final int FEWEST_DAYS = 7;

  public static List<LogFlow> all(Season season, Hauling plan, LocalDate today) {
    Days firm = Days.of(today, Math.max(FEWEST_DAYS, season.settings().firmDays()));
    var rest = new Days(today, season.days().last());
    Map<List<String>, LogFlow> flows = new LinkedHashMap<>();
    plan.during(rest)
        .filter(trip -> season.piles().contains(trip.pile()))
        .forEach(
            trip ->
                flows.merge(
                    List.of(trip.from(), trip.to()),
                    new LogFlow(
                        trip.from(),
                        trip.to(),
                        Math.rint(Hauling.part(trip, firm).quantity()),
                        Math.rint(Hauling.part(trip, rest).quantity())),
                    (one, other) ->
                        new LogFlow(
                            one.from,
                            one.to,
                            one.firmM3 + other.firmM3,
                            one.seasonM3 + other.seasonM3)));
    return List.copyOf(flows.values());
  }
}
