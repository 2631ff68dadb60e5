package drave.planner;

import static org.assertj.core.api.Assertions.assertThat;

import drave.season.Days;
import drave.season.Season;
import drave.season.Seasons;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StepsTest {
  private static final Season YEAR =
      Seasons.twoMills(
          "# settings\nsetting,value\nlast_day,2027-05-30\nhorizon,7 7 7 7 28 28 56\n");

  private static List<Integer> lengths(Season season, String today) {
    return Steps.of(season, LocalDate.parse(today)).stream().map(Days::length).toList();
  }

  @Test
  void theFirstDayHasTheHorizonAsWritten() {
    assertThat(lengths(YEAR, "2026-06-01")).containsExactly(7, 7, 7, 7, 28, 28, 56, 56, 56, 56, 56);
  }

  @Test
  void aCutStaysOnTheCalendarUntilItIsPast() {
    for (LocalDate today : Days.of(YEAR.days().first(), YEAR.days().length() - 1).each()) {
      LocalDate tomorrow = today.plusDays(1);
      List<Days> next = Steps.of(YEAR, tomorrow);
      assertThat(next.get(0).length()).isLessThanOrEqualTo(7);
      assertThat(next.stream().map(Days::last))
          .containsAll(
              Steps.of(YEAR, today).stream()
                  .map(Days::last)
                  .filter(day -> day.isAfter(today))
                  .toList());
    }
  }

  @Test
  void aLargeSeasonIsCutAtEveryNearPriceAndAtTheLargestFarChanges() {
    LocalDate peak = LocalDate.parse("2027-01-20");
    StringBuilder rows = new StringBuilder("# markets\nsite,product,first_day,price\n");
    YEAR.days()
        .each()
        .forEach(
            day ->
                rows.append(
                    "M1,boards,%s,%d\n"
                        .formatted(day, day.equals(peak) ? 900 : 400 + day.getDayOfMonth())));
    Season small = Season.of(YEAR.tables().put(Seasons.parse(rows.toString())));
    assertThat(lengths(small, "2026-06-01")).containsOnly(1);

    rows.append("# processes\nsite,process\n");
    IntStream.range(0, 1000).forEach(n -> rows.append("M1,idle-").append(n).append('\n'));
    List<Days> steps =
        Steps.of(Season.of(YEAR.tables().put(Seasons.parse(rows.toString()))), YEAR.days().first());
    assertThat(steps).hasSize(60).contains(Days.of(peak, 1));
    assertThat(steps.subList(0, 13)).allMatch(step -> step.length() == 1);
  }
}
