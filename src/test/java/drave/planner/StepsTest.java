package drave.planner;

import static org.assertj.core.api.Assertions.assertThat;

import drave.season.Days;
import drave.season.Season;
import drave.season.Seasons;
import java.time.LocalDate;
import java.util.List;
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
  void farDailyPricesAreAveragedAndNearOnesAreNot() {
    StringBuilder prices = new StringBuilder("# markets\nsite,product,first_day,price\n");
    YEAR.days()
        .each()
        .forEach(
            day -> prices.append("M1,boards,%s,%d\n".formatted(day, 400 + day.getDayOfMonth())));
    List<Integer> lengths =
        lengths(Season.of(YEAR.tables().put(Seasons.parse(prices.toString()))), "2026-06-01");
    assertThat(lengths.subList(0, 14)).containsOnly(1);
    assertThat(lengths.subList(14, lengths.size()))
        .containsExactly(7, 7, 28, 28, 56, 56, 56, 56, 56);
  }
}
