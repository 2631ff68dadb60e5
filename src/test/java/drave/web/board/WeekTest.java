package drave.web.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import drave.ledger.History;
import drave.plan.Opening;
import drave.revision.Dispatch;
import drave.season.Days;
import drave.season.Season;
import drave.season.Seasons;
import drave.web.board.Hauling.Amount;
import drave.wording.Language;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;

/** The week is Monday 1 to Sunday 7 June, and a load is 40 m³. */
class WeekTest {
  private static final Season SEASON = Season.of(Seasons.TWO_MILLS);
  private static final Days WEEK = Week.around(SEASON, june(3));
  private static final Hauling MONDAYS = plan(1, 1, "M1", 14, 0);

  @Test
  void aWeekRunsFromMondayToSundayWithinTheSeason() {
    assertThat(WEEK).isEqualTo(new Days(june(1), june(7)));
    assertThat(Week.around(SEASON, LocalDate.MAX)).isEqualTo(new Days(june(22), june(28)));
  }

  @Test
  void whatIsScaledComesOffWhatIsLeft() {
    assertThat(lines(MONDAYS, null, 3, scaled(2, "M1", 5)))
        .containsExactly(line("M1", 14, 5, 9, null, 0));
  }

  @Test
  void pastDaysKeepThePlanOfTheirTimeAndLoadsThatThePlanKnewOfAreNotTakenOffTwice() {
    // Thursday's plan was made after that morning's two loads, and one more has come since.
    Hauling thursdays = plan(2, 4, "M1", 12, 6);
    assertThat(lines(thursdays, MONDAYS, 4, scaled(2, "M1", 4), scaled(4, "M1", 3)))
        .containsExactly(line("M1", 6 + 12, 7, 11, "more", 4));
  }

  @Test
  void aDroppedHaulStaysOnTheListWithNothingLeft() {
    assertThat(lines(plan(2, 4, "M2", 8, 0), MONDAYS, 4))
        .containsExactlyInAnyOrder(
            line("M1", 6, 0, 0, "dropped", -8), line("M2", 8, 0, 8, "new", 8));
  }

  @Test
  void rollingForwardIsNoChange() {
    assertThat(lines(plan(2, 4, "M1", 8, 0), MONDAYS, 4))
        .containsExactly(line("M1", 14, 0, 8, null, 0));
  }

  @Test
  void catchingUpAndEasingOffAreNoChangeButGoingFurtherIs() {
    // Six loads were due by Thursday, and eight more after.
    assertThat(lines(plan(2, 4, "M1", 12, 2), MONDAYS, 4, scaled(2, "M1", 2)))
        .containsExactly(line("M1", 18, 2, 12, null, 0));
    assertThat(lines(plan(2, 4, "M1", 5, 9), MONDAYS, 4, scaled(2, "M1", 9)))
        .containsExactly(line("M1", 11, 9, 5, null, 0));
    assertThat(lines(plan(2, 4, "M1", 15, 2), MONDAYS, 4, scaled(2, "M1", 2)))
        .containsExactly(line("M1", 21, 2, 15, "more", 3));
    assertThat(lines(plan(2, 4, "M1", 10, 9), MONDAYS, 4, scaled(2, "M1", 9)))
        .containsExactly(line("M1", 16, 9, 10, "more", 2));
  }

  @Test
  void nothingIsLeftOfAWeekThatIsOverAndAnUnplannedLoadShows() {
    assertThat(lines(MONDAYS, null, 8, scaled(2, "M2", 1)))
        .extracting(WeekLine::to, WeekLine::planned, WeekLine::left)
        .containsExactlyInAnyOrder(
            tuple("M1", loads(14), Amount.NONE), tuple("M2", Amount.NONE, Amount.NONE));
  }

  @Test
  void theWorkbookHoldsTheFilteredLinesAsNumbers() throws IOException {
    var filter = new WeekFilter(true, null, null, Keywords.of("NÖRTH m2"), true);
    var bytes = new ByteArrayOutputStream();
    new WeekWorkbook(
            SEASON, 2, WEEK, filter.apply(SEASON, lines(plan(2, 4, "M2", 8, 0), MONDAYS, 4)))
        .write(Language.FR, bytes);

    try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes.toByteArray()))) {
      List<Row> rows = workbook.getFirstSheet().read();
      assertThat(rows).hasSize(2);
      assertThat(rows.get(0).getCellCount()).isEqualTo(rows.get(1).getCellCount());
      assertThat(rows.get(0).getCellText(4)).isEqualTo("Voyages à faire");
      assertThat(rows.get(1).getCellAsNumber(4).orElseThrow()).isEqualByComparingTo("8");
      assertThat(rows.get(1).getCellText(11)).isEqualTo("nouveau");
    }
  }

  private static List<WeekLine> lines(
      Hauling inForce, Hauling previous, int today, History.Delivery... scaled) {
    List<Opening.Hauled> hauled =
        Stream.of(scaled)
            .map(load -> new Opening.Hauled(load.from(), load.pile(), load.to(), load.volumeM3()))
            .toList();
    return new Week(
            SEASON,
            WEEK,
            new Week.Actuals(june(today), List.of(scaled), hauled),
            inForce,
            previous,
            day -> Optional.ofNullable(previous))
        .lines();
  }

  /** Hauls from North, from a day until Sunday. */
  private static Hauling plan(
      int revision, int firstDay, String to, int loads, int loadsScaledBefore) {
    var trip =
        new Dispatch.Trip(
            0,
            june(firstDay),
            june(7),
            "North",
            "softwood",
            to,
            "truck",
            40.0 * loads,
            "m3",
            loads,
            0,
            0,
            true);
    return new Hauling(
        revision,
        june(firstDay),
        List.of(trip),
        List.of(new Opening.Hauled("North", "softwood", to, 40.0 * loadsScaledBefore)));
  }

  private static History.Delivery scaled(int day, String to, int loads) {
    return new History.Delivery(june(day), "North", "softwood", to, loads, 40.0 * loads);
  }

  private static WeekLine line(
      String to, int planned, int delivered, int left, String change, int by) {
    return new WeekLine(
        "North",
        "softwood",
        to,
        List.of("truck"),
        "m3",
        loads(planned),
        loads(delivered),
        loads(left),
        change,
        by);
  }

  private static Amount loads(int count) {
    return new Amount(40.0 * count, count);
  }

  private static LocalDate june(int day) {
    return LocalDate.of(2026, 6, day);
  }
}
