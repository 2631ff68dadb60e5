package drave.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import drave.json.Json;
import drave.json.TablesJson;
import drave.ledger.Reports;
import drave.season.Seasons;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LedgerCommandTest {
  private final StringWriter out = new StringWriter();

  private int ledger(Path folder, String... options) throws IOException {
    Path season =
        Files.write(folder.resolve("season.json"), Json.bytes(TablesJson.write(Seasons.TWO_MILLS)));
    Path events =
        Files.write(
            folder.resolve("events.jsonl"),
            List.of(
                Reports.json(
                    "load.scaled",
                    "01T10",
                    "'from':'North','to':'M1','pile':'softwood','ticket':1,'volume_m3':40"),
                Reports.json(
                    "load.scaled",
                    "09T10",
                    "'from':'Nort','to':'M1','pile':'softwood','ticket':2,'volume_m3':40")));
    List<String> args =
        new ArrayList<>(List.of("ledger", season.toString(), "--events", events.toString()));
    args.addAll(List.of(options));
    return Main.run(
        new PrintWriter(out), new PrintWriter(new StringWriter()), args.toArray(String[]::new));
  }

  @Test
  void theSummaryListsWhatIsNotCounted(@TempDir Path folder) throws IOException {
    assertThat(ledger(folder)).isZero();
    assertThat(out.toString())
        .contains("two-mills on 2026-06-09", "did you mean 'North'?")
        .containsPattern("North +4.0% +40 +40 +0 +960");
    assertThat(ledger(folder, "--strict")).isEqualTo(2);
  }

  @Test
  void onLeavesOutLaterDays(@TempDir Path folder) throws IOException {
    assertThat(ledger(folder, "--on", "2026-06-08", "--json", "--strict")).isZero();
    JsonNode document = Json.MAPPER.readTree(out.toString());
    assertThat(document.at("/blocks/0/piles/0/harvested_m3").asDouble()).isEqualTo(40);
    assertThat(document.get("rejected")).isEmpty();
  }

  @Test
  void aDayBeforeTheSeasonStandsForItsFirstDay(@TempDir Path folder) throws IOException {
    assertThat(ledger(folder, "--on", "2026-05-20")).isZero();
    assertThat(out.toString()).contains("two-mills on 2026-06-01: 1 tickets");
  }
}
