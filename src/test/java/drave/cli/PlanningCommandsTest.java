package drave.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import drave.files.SeasonChange;
import drave.files.SeasonFiles;
import drave.files.SeasonWriter;
import drave.json.Json;
import drave.season.Season;
import drave.season.Seasons;
import drave.season.Tables;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code drave plan}, {@code compare} and {@code study}, as a user runs them. */
class PlanningCommandsTest {
  private static final String HOSTILE = "=1+1<script>";

  @TempDir Path folder;
  private String season;
  private String out;
  private String err;

  @BeforeEach
  void writeSeason() throws IOException {
    season = at("two-mills");
    Tables tables =
        Seasons.TWO_MILLS.put(
            Seasons.parse(
                "# sites\nsite,kind,name\nM1,mill,"
                    + HOSTILE
                    + "\n# limits\nlimit,activity,to,min\nsupply,haul,M1,900"));
    new SeasonWriter(tables, false).write(Path.of(season));
  }

  private int drave(String... args) {
    StringWriter stdout = new StringWriter();
    StringWriter stderr = new StringWriter();
    int status = Main.run(new PrintWriter(stdout), new PrintWriter(stderr), args);
    out = stdout.toString();
    err = stderr.toString();
    return status;
  }

  private JsonNode json(String... args) {
    assertThat(
            drave(Stream.concat(Arrays.stream(args), Stream.of("--json")).toArray(String[]::new)))
        .as(() -> err)
        .isZero();
    return Json.parse("", out.getBytes(StandardCharsets.UTF_8));
  }

  private String at(String name) {
    return folder.resolve(name).toString();
  }

  private String write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text).toString();
  }

  /** North is finished on 3 June, having yielded half of its forecast. */
  private String northFinished() throws IOException {
    String event =
        "{'specversion':'1.0','id':'%s','source':'crew','type':'drave.%1$s','subject':'two-mills','time':'2026-06-03T12:00:00Z','data':{'block':'North'%s}}\n";
    return write(
        "events.jsonl",
        (event.formatted("harvest.reported", ",'report':'1','volumes_m3':{'spruce':400,'fir':100}")
                + event.formatted("block.finished", ""))
            .replace('\'', '"'));
  }

  @Test
  void noReportReplacesAScenarioOrAFileOfEvents() throws IOException {
    String text = "site,product,price\nM1,boards,450\n";
    Files.createDirectory(folder.resolve("in"));
    String input = write("in/markets.csv", text);
    for (List<String> command :
        List.of(
            List.of("plan", season, "--scenario", input),
            List.of("plan", season, "--scenario", at("in")),
            List.of("plan", season, "--events", at("in")),
            List.of("plan", season, "--mapping", input),
            List.of("study", season, "--scenario", input),
            List.of("study", season, "--measured", input),
            List.of("compare", season, "usual", "--events", input))) {
      assertThat(
              drave(
                  Stream.concat(command.stream(), Stream.of("--out", input))
                      .toArray(String[]::new)))
          .isEqualTo(2);
      assertThat(err).as("%s", command).contains("is one of the inputs");
      assertThat(Files.readString(Path.of(input))).isEqualTo(text);
    }
  }

  @Test
  void setHoldsAgainstAnAmendment() throws IOException {
    String events =
        write(
            "events.jsonl",
            """
        {"specversion":"1.0","id":"1","source":"office","type":"drave.season.amended",\
        "subject":"two-mills","time":"2026-06-01T12:00:00Z",\
        "data":{"put":{"settings":[{"setting":"horizon","value":"14"}]}}}
        """);
    assertThat(json("plan", season, "--events", events).get("steps")).hasSize(2);
    assertThat(json("plan", season, "--events", events, "--set", "horizon=28").get("steps"))
        .hasSize(1);
  }

  @Test
  void plansFromTheLedgerAndAgainstAPrior() throws IOException {
    assertThat(drave("plan", season, "--out", at("first.json"))).isZero();
    assertThat(out).containsPattern("Net value +156,000");
    JsonNode next = json("plan", season, "--events", northFinished(), "--prior", at("first.json"));
    assertThat(next.path("revision").asInt()).isEqualTo(2);
    assertThat(next.at("/steps/0/first_day").asText()).isEqualTo("2026-06-03");
    assertThat(next.path("harvests").findValuesAsText("block")).containsOnly("South");
    assertThat(
            json("plan", season, "--events", northFinished(), "--on", "2026-06-02")
                .path("harvests")
                .findValuesAsText("block"))
        .contains("North");
  }

  @Test
  void refusesWhatItCannotUseBeforeSolving() throws IOException {
    assertThat(drave("plan", season, "--out", at("plan.pdf"))).isEqualTo(2);
    assertThat(err).contains("end the name with .json, .xlsx");
    assertThat(drave("plan", season, "--prior", "src/test/resources/plans/small-1.json"))
        .isEqualTo(2);
    assertThat(err).contains("it is a plan for season");
    assertThat(
            drave(
                "plan",
                season,
                "--events",
                write(
                    "bad.jsonl",
                    Files.readString(Path.of(northFinished())).replace("North", "West")),
                "--strict"))
        .isEqualTo(2);
    assertThat(drave("plan", season, "--out", season)).isEqualTo(2);
    assertThat(err).contains("is one of the inputs");
    assertThat(drave("compare", "optimum", "usual")).isEqualTo(2);
    assertThat(err).contains("--season");
    assertThat(
            drave(
                "compare",
                season,
                write(
                    "manual.csv",
                    "block,destination,volume_m3,share\nNorth,M1,5,0.5\nSouth,M1,,50\nSouth,,3,")))
        .isEqualTo(2);
    assertThat(err)
        .contains(
            "line 2", "both a volume and a share", "line 3", "50%", "line 4, column destination");
    write("s/study.csv", "scenario,method,changes\n../up,optimum,\nS2,guess,\nS3,,absent");
    assertThat(drave("study", season, "--scenarios", at("s"))).isEqualTo(2);
    assertThat(err)
        .contains("cannot name a scenario", "no method 'guess'", "no folder or file 'absent'");
  }

  @Test
  void writesAWorkbookWithRealCellsInWhichTextStaysText() throws IOException {
    assertThat(drave("plan", season, "--out", at("plan.xlsx"), "--language", "fr")).isZero();
    try (var workbook = new ReadableWorkbook(folder.resolve("plan.xlsx").toFile())) {
      assertThat(workbook.getSheets().map(sheet -> sheet.getName()))
          .startsWith("Sommaire", "Allocation par bloc et usine")
          .contains("Limites actives");
      var guarantee = workbook.findSheet("Garanties").orElseThrow().read().get(1);
      assertThat(guarantee.getCell(0).getType()).isEqualTo(CellType.STRING);
      assertThat(guarantee.getCellText(0)).isEqualTo(HOSTILE);
      assertThat(guarantee.getCell(3).asNumber()).isEqualByComparingTo("900");
      assertThat(workbook.getFirstSheet().read().get(2).getCell(1).asDate().toLocalDate())
          .isEqualTo("2026-06-01");
    }
    assertThat(json("compare", season, at("plan.xlsx")).path("net_difference").asDouble())
        .as("read back as a manual plan")
        .isCloseTo(0, within(1.0));
    assertThat(drave("plan", season, "--out", at("tables"))).isZero();
    assertThat(folder.resolve("tables/guarantees.csv"))
        .content(StandardCharsets.UTF_8)
        .contains("'" + HOSTILE + ",supply");
  }

  @Test
  void comparesAFrenchManualPlanUnderAScenario() throws IOException {
    String manual =
        write("manuel.csv", "Bloc;Usine;Part (%)\nNorth;M1;100\nSouth;M1;12,5\nSouth;M2;87,5\n");
    write("dear/routes.csv", "from,to,mode,cost\nSouth,M1,truck,30");
    assertThat(json("compare", season, manual).path("net_difference").asDouble())
        .isCloseTo(-2500, within(1.0));
    assertThat(
            json("compare", manual, at("dear") + "+" + manual, "--season", season)
                .path("net_difference")
                .asDouble())
        .isCloseTo(-2500, within(1.0));
  }

  @Test
  void studiesASeasonUnderOneTotalHarvestThatShrinksWithTheForest() throws IOException {
    String manual =
        write("manual.csv", "block,destination,volume_m3\nNorth,M1,1000\nSouth,M1,1000");
    JsonNode study =
        json(
            "study",
            season,
            "--measured",
            northFinished(),
            "--manual",
            manual,
            "--out",
            at("report"));
    assertThat(err).contains("S2 and S4 are left out", "S7 is done");
    assertThat(study.path("scenarios"))
        .extracting(
            each -> each.path("scenario").asText(),
            each -> Math.round(each.path("harvested_m3").asDouble()))
        .containsExactly(
            tuple("S1", 2000L), tuple("S5", 1500L), tuple("S6", 2000L), tuple("S7", 1500L));
    assertThat(study.at("/scenarios/3/inventory_error/net_change").asDouble())
        .isCloseTo(-500 * 56, within(1.0));
    assertThat(folder.resolve("report/study.html"))
        .content(StandardCharsets.UTF_8)
        .contains("<svg", "=1+1&lt;script&gt;")
        .doesNotContain("<script", "http:", "https:");
    assertThat(
            json("compare", at("report/S1/plan.json"), at("report/S6/plan.json"))
                .path("net_difference")
                .asDouble())
        .isCloseTo(-10_000, within(1.0));
  }

  @Test
  void studiesFromTodaysLedgerWithNewPiles() throws IOException {
    write("s/study.csv", "scenario,changes\nA,\nB,apart");
    write("s/apart/products.csv", "product,kind,pile\nfir,log,fir\nspruce,log,softwood");
    JsonNode scenarios =
        json(
                "study",
                season,
                "--scenarios",
                at("s"),
                "--events",
                northFinished(),
                "--set",
                "learning=off")
            .path("scenarios");
    assertThat(scenarios)
        .allSatisfy(each -> assertThat(each.path("first_day").asText()).isEqualTo("2026-06-03"));
    assertThat(scenarios)
        .allSatisfy(
            each -> assertThat(each.path("harvested_m3").asDouble()).isCloseTo(2000, within(0.1)));
  }

  @Test
  void aMeasuredInventoryDoesNotUndoWhatTheLedgerHasLearnt() throws IOException {
    JsonNode scenarios =
        json("study", season, "--events", northFinished(), "--measured", northFinished())
            .path("scenarios");
    assertThat(scenarios.get(1).path("scenario").asText()).isEqualTo("S5");
    assertThat(scenarios.get(1).path("harvested_m3").asDouble())
        .isLessThan(2000)
        .isCloseTo(scenarios.get(0).path("harvested_m3").asDouble(), within(0.1));
  }

  @Test
  void draftsTheBundledScenariosAndNeverOverwritesThem() throws IOException {
    assertThat(drave("study", "examples/five-mills", "--init", at("mine"))).isZero();
    for (String scenario : List.of("piles-by-diameter", "16ft-only")) {
      Tables base = Seasons.bundled("five-mills");
      assertThat(
              SeasonChange.between(
                      Season.of(
                              base.put(
                                  SeasonFiles.read(Path.of("examples/five-mills-study", scenario))))
                          .tables(),
                      Season.of(
                              base.put(SeasonFiles.read(folder.resolve("mine").resolve(scenario))))
                          .tables())
                  .lines())
          .isEmpty();
    }
    assertThat(drave("study", "examples/five-mills", "--init", at("mine"))).isEqualTo(2);
  }
}
