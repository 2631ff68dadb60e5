package drave.ledger.mills;

import drave.ledger.tally.Moment;
import drave.ledger.tally.Tallies;
import drave.season.Days;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Every site's stock on a day: that day's events are in, and presumed work runs to the evening
 * before.
 */
public final class Mills {
  /**
   * A site's logs at the end of a day.
   *
   * @param presumedUseM3 how much was presumed used since the last count
   */
  public record Level(LocalDate day, double logsM3, double presumedUseM3, boolean counted) {}

  private final List<Yard> yards;
  private final Map<String, List<Level>> history = new HashMap<>();
  private final Capacity capacity;

  /**
   * Goes through the days.
   *
   * @param reportedByLimit what reports and tickets have already used of each total limit
   */
  public Mills(
      Operations operations,
      Tallies tallies,
      Splits splits,
      PlansInForce plans,
      Map<String, Double> reportedByLimit,
      LocalDate today) {
    capacity = new Capacity(operations.limits, reportedByLimit);
    yards = operations.sites.stream().map(site -> new Yard(site.id(), operations, splits)).toList();
    List<SiteDiary> diaries = new ArrayList<>();
    int firstDay = Moment.dayOf(operations.season.days().first());
    for (Yard yard : yards) {
      var diary =
          new SiteDiary(
              operations,
              yard,
              new Presumption(operations, yards, yard, capacity),
              Moment.dayOf(today));
      diary.read(tallies.at(yard.site()), splits);
      diaries.add(diary);
      firstDay = Math.min(firstDay, diary.firstDay());
    }
    for (LocalDate day : new Days(LocalDate.ofEpochDay(firstDay), today).each()) {
      capacity.startDay(day);
      PlansInForce.Step step = plans.on(day);
      for (int i = 0; i < yards.size(); i++) {
        Yard yard = yards.get(i);
        diaries.get(i).play(day, step);
        history
            .computeIfAbsent(yard.site(), site -> new ArrayList<>())
            .add(
                new Level(
                    day,
                    yard.logsM3(),
                    yard.presumedUseM3(),
                    diaries.get(i).countedOn(Moment.dayOf(day))));
      }
    }
    yards.forEach(Yard::settlePiles);
  }

  /** In the season's order. */
  public List<Yard> yards() {
    return yards;
  }

  public List<Level> history(String site) {
    return history.getOrDefault(site, List.of());
  }

  public Map<String, Double> presumedByTotalLimit() {
    return capacity.presumedByTotalLimit();
  }
}
