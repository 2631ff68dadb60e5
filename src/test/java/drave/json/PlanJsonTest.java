package drave.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import drave.plan.Opening;
import drave.plan.Plan;
import drave.plan.check.PlanChecker;
import drave.season.Days;
import drave.season.InvalidInputException;
import drave.season.Season;
import drave.season.Seasons;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanJsonTest {
  private static final LocalDate DAY = LocalDate.of(2026, 6, 1);
  private static final Plan PLAN =
      new Plan(
          "two-mills",
          3,
          List.of(Days.of(DAY, 7)),
          new Opening(
              List.of(new Opening.Standing("North", "16ft", "spruce", 800)),
              List.of(new Opening.Stock("M1", "épinette", 12.000001)),
              List.of(new Opening.Arrival("M1", "boards", DAY, 3)),
              List.of(new Opening.Served("North", "softwood", "M1")),
              Map.of("guarantee", 40.5),
              new Opening.Progress(
                  List.of(new Opening.Cut("North", 50)),
                  List.of(new Opening.Hauled("North", "softwood", "M1", 40.5)))),
          List.of(new Plan.Harvest(0, "North", "16ft", 500)),
          List.of(
              new Plan.Haul(0, "North", "M1", "truck", "softwood", 10, Map.of("spruce", 400.0))),
          List.of(new Plan.Processing(0, "M1", "saw-spruce", 400)),
          List.of(new Plan.Sale(0, "M1", "boards", 100)),
          List.of(new Plan.LimitUse("guarantee", 400, 0, 0.000000123456789)),
          new Plan.Value(28_000_000.25, 10, 2, 28_000_100.0));

  private static String text() {
    return new String(PlanJson.bytes(PLAN), StandardCharsets.UTF_8);
  }

  @Test
  void readsAndWritesFormatOne() throws IOException {
    Path fixture = Path.of("src/test/resources/fixtures/plan-v1.json");
    assertThat(PlanJson.read(fixture)).isEqualTo(PLAN);
    assertThat(text()).isEqualTo(Files.readString(fixture).strip());
    assertThat(PlanJson.read("", Json.parse("", PlanJson.bytes(PLAN)))).isEqualTo(PLAN);
  }

  @Test
  void roundsSoLittleThatAPlanStillPassesAndIsThenStable() {
    byte[] written =
        PlanJson.bytes(PlanJson.read(Path.of("src/test/resources/plans/small-1.json")));
    Plan read = PlanJson.read("", written);
    assertThat(PlanChecker.check(Season.of(Seasons.bundled("small-1")), read).faults()).isEmpty();
    assertThat(PlanJson.bytes(read)).isEqualTo(written);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "\"format_version\":1; \"format_version\":2; format 2",
        "\"volume_m3\":500; \"volume_m3\":\"500\"; 'harvests[0].volume_m3' must be a number",
        "\"mode\"; \"way\"; 'hauls[0].mode' is missing",
        "\"step\":0; \"step\":1; names step 1",
        "2026-06-07; 2026-05-07; 'steps[0]' must be one day or more",
        "2026-06-07; 7 June; must be a day",
        "\"sales\":[; \"sales\":[[],; sales[0] must be an object",
        "\"value\":{; \"value\":{{; not valid JSON"
      })
  void saysWhatIsWrongAndWhere(String good, String bad, String message) {
    assertThatThrownBy(
            () ->
                PlanJson.read(
                    "prior.json", text().replace(good, bad).getBytes(StandardCharsets.UTF_8)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("prior.json")
        .hasMessageContaining(message);
  }
}
