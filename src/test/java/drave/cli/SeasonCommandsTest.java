package drave.cli;

import static org.assertj.core.api.Assertions.assertThat;

import drave.event.Event;
import drave.event.Fact;
import drave.files.SeasonChange;
import drave.files.SeasonFiles;
import drave.json.EventJson;
import drave.json.Json;
import drave.season.Seasons;
import drave.season.Tables;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeasonCommandsTest {
  @TempDir Path folder;
  private StringWriter out;
  private StringWriter err;

  private int run(Object... args) {
    out = new StringWriter();
    err = new StringWriter();
    return Main.run(
        new PrintWriter(out),
        new PrintWriter(err),
        Arrays.stream(args).map(Object::toString).toArray(String[]::new));
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "fr"})
  void theStarterWorkbookIsAValidSeasonAndIsNotOverwritten(String language) {
    Path workbook = folder.resolve("season.xlsx");
    assertThat(run("init", workbook, "--language", language)).isZero();
    assertThat(run("check", workbook)).isZero();
    assertThat(out.toString()).contains("no errors, no warnings");
    assertThat(run("init", workbook)).isEqualTo(2);
    assertThat(err.toString()).contains("--force");
  }

  @Test
  void checkGivesEveryErrorAsJson() throws IOException {
    Path scenario =
        Files.writeString(
                Files.createDirectory(folder.resolve("strike")).resolve("stock.csv"),
                "site,product,quantity\nU9,2x4,-1\n")
            .getParent();
    assertThat(
            run(
                "check",
                Seasons.folder("five-mills"),
                "--scenario",
                scenario,
                "--set",
                "gaps=1",
                "--json"))
        .isEqualTo(2);
    assertThat(Json.MAPPER.readTree(out.toString()).path("errors").findValuesAsText("source"))
        .containsExactly("--set", "strike/stock.csv", "strike/stock.csv");
    assertThat(run("check", folder.resolve("absent"))).isEqualTo(2);
    assertThat(err.toString()).contains("no such file");
  }

  @Test
  void exportWritesTheSeasonAsAmended() throws IOException {
    var amendment =
        new Fact.Amendment(Seasons.parse("# factors\npile,kg_per_m3\nEPN,777"), Tables.EMPTY, null);
    Path events =
        Files.write(
            folder.resolve("a.jsonl"),
            EventJson.write(
                new Event(
                    "a", "1", "five-mills", Instant.parse("2026-06-01T00:00:00Z"), 1, amendment)));
    assertThat(
            run(
                "export",
                Seasons.folder("five-mills"),
                "--events",
                events,
                "--out",
                folder.resolve("a.xlsx")))
        .isZero();
    assertThat(
            SeasonChange.between(
                    Seasons.bundled("five-mills"), SeasonFiles.read(folder.resolve("a.xlsx")))
                .lines())
        .containsExactly("factors 'EPN': kg_per_m3 from 800 to 777");
  }
}
