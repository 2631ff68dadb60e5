package drave.season;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValidationTest {
  private static List<String> problems(Tables tables) {
    return Validation.of(tables).problems().stream()
        .map(problem -> problem.severity() + " " + problem)
        .toList();
  }

  private static List<String> problemsWith(String rows) {
    return problems(Seasons.TWO_MILLS.put(Seasons.parse(rows)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"five-mills", "small-1", "small-2", "small-3", "small-4", "small-5", "small-6"})
  void bundledSeasonsHaveNoError(String name) {
    assertThat(Validation.of(Seasons.bundled(name)).problems()).noneMatch(Problem::isError);
  }

  @Test
  void reportsEveryErrorAtOnceWithItsPlaceAndAFix() {
    assertThat(
            problemsWith(
                """
        # settings
        setting,value
        horizn,7
        loading,mixd
        # inventory
        block,pattern,product,volume_m3
        North,18ft,spruce,-5
        North,18ft,fir,NaN
        # routes
        from,to,mode,first_day,last_day
        North,M3,truck,,
        South,M1,truck,2026-06-10,2026-06-09
        # limits
        limit,activity,min,max
        crews,harvest,10,5
        crews,harvest,,5
        """))
        .containsExactly(
            "ERROR settings.csv line 2, column setting: no setting 'horizn'; did you mean 'horizon'?",
            "ERROR settings.csv line 3, column value: loading: 'mixd' is not allowed here; did you mean 'mixed'?",
            "ERROR inventory.csv line 2, column volume_m3: -5 is negative; remove the minus sign",
            "ERROR inventory.csv line 3, column volume_m3: 'NaN' is not a number; write it as 1234.5",
            "ERROR routes.csv line 2, column to: no site 'M3'; did you mean 'M1'?",
            "ERROR routes.csv line 3, column last_day: last_day 2026-06-09 is before first_day 2026-06-10; swap them, or check the year",
            "ERROR limits.csv line 2, column min: min 10 is above max 5; swap them, or leave one blank",
            "ERROR limits.csv line 3, column limit: duplicate key 'crews', already on line 2; keep one of the two rows");
  }

  @Test
  void aMisspeltKeyColumnIsOneError() {
    Tables tables =
        Seasons.TWO_MILLS.with(
            Table.MODES, Seasons.parse("# modes\nmdoe,payload\ntruck,40\n").rows(Table.MODES));
    assertThat(problems(tables))
        .containsExactly(
            "ERROR modes.csv line 1, column mode: no column 'mdoe'; did you mean 'mode'?");
  }

  @Test
  void aSlipIsFoundEvenIfAnotherRowSpellsTheColumnRight() {
    Row right =
        Row.of(
            "amendment",
            "limit",
            "a",
            "activity",
            "harvest",
            "max",
            "0",
            "last_day",
            "2026-06-02",
            "note",
            "fire");
    Row slip =
        Row.of(
            "amendment", "limit", "b", "activity", "harvest", "max", "0", "lastday", "2026-06-09");
    assertThat(problems(Seasons.TWO_MILLS.put(Tables.of(Table.LIMITS, right, slip))))
        .filteredOn(problem -> problem.startsWith("ERROR"))
        .containsExactly(
            "ERROR amendment, limits, column last_day: no column 'lastday'; did you mean 'last_day'?");
  }

  @Test
  void warnsOfWhatIsLegalAndSurelyAMistake() {
    assertThat(
            problemsWith(
                """
        # products
        product,kind,pile
        birch,log,hardwood
        # blocks
        block,foreman
        Island,x
        # inventory
        block,pattern,product,volume_m3
        Island,16ft,birch,50
        # limits
        limit,activity,species,max
        pine,harvest,pine,5
        """))
        .allMatch(problem -> problem.startsWith("WARNING"))
        .satisfiesExactly(
            problem -> assertThat(problem).contains("no site accepts the log 'birch'"),
            problem -> assertThat(problem).contains("column 'foreman'"),
            problem -> assertThat(problem).contains("block 'Island' has no route"),
            problem -> assertThat(problem).contains("limit 'pine' matches nothing"));
  }

  @Test
  void aNamedProductWinsOverALaterRowAndALaterRowOverAnEarlierOne() {
    Route route =
        Seasons.twoMills(
                """
        # routes
        from,to,mode,product,first_day,cost
        North,M1,truck,fir,,11
        North,M1,truck,,2026-06-10,12
        """)
            .route("North", "M1", "truck");
    assertThat(route.rateOn("spruce", LocalDate.parse("2026-06-09")).costPerUnit()).isEqualTo(10);
    assertThat(route.rateOn("spruce", LocalDate.parse("2026-06-10")).costPerUnit()).isEqualTo(12);
    assertThat(route.rateOn("fir", LocalDate.parse("2026-06-10")).costPerUnit()).isEqualTo(11);
  }
}
