package drave.files;

import static drave.files.Uploads.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import drave.event.Event;
import drave.files.input.Receipt;
import drave.json.EventJson;
import drave.ledger.Ledger;
import drave.ledger.LedgerDocument;
import drave.season.Seasons;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HarvesterTest {
  private final Uploads uploads =
      new Uploads(Seasons.twoMills("# aliases\nalias,name\ngran,spruce"));

  /** A synthetic file, made on that day of June. */
  static String hpr(String machine, int day, String stems) {
    return "<?xml version='1.0'?><HarvestedProduction xmlns='urn:skogforsk:stanford2010' volumeUnit='m3'><HarvestedProductionHeader><CreationDate>2026-06-0"
        + day
        + "T18:00:00Z</CreationDate></HarvestedProductionHeader>\n<Machine><MachineKey>"
        + machine
        + "</MachineKey>"
        + "<SpeciesGroupDefinition><SpeciesGroupName>GRAN</SpeciesGroupName><SpeciesGroupKey>9</SpeciesGroupKey></SpeciesGroupDefinition>"
        + "<ProductDefinition><ProductKey>1</ProductKey><ClassifiedProductDefinition/></ProductDefinition><ProductDefinition><ProductKey>2</ProductKey><UnclassifiedProductDefinition/></ProductDefinition>"
        + "<ObjectDefinition><ObjectUserID>North</ObjectUserID><ObjectKey>3</ObjectKey></ObjectDefinition>\n"
        + stems
        + "</Machine></HarvestedProduction>";
  }

  static String stem(long key, String date, String logs) {
    return "<Stem><StemKey>"
        + key
        + "</StemKey><ObjectKey>3</ObjectKey><SpeciesGroupKey>9</SpeciesGroupKey><HarvestDate>"
        + date
        + "</HarvestDate><SingleTreeProcessedStem>"
        + logs
        + "</SingleTreeProcessedStem></Stem>\n";
  }

  static String log(double volumeM3, int lengthCm, int topMm) {
    return "<Log><ProductKey>1</ProductKey><LogVolume logVolumeCategory='m3 (price)'>9</LogVolume><LogVolume logVolumeCategory='m3sub' logMeasurementCategory='Operator'>8</LogVolume><LogVolume logVolumeCategory='m3sub' logMeasurementCategory='Machine'>"
        + volumeM3
        + "</LogVolume><LogMeasurement><LogDiameter logDiameterCategory='Top ob'>999</LogDiameter><LogDiameter logDiameterCategory='Top ub'>"
        + topMm
        + "</LogDiameter><LogLength>"
        + lengthCm
        + "</LogLength></LogMeasurement></Log>";
  }

  @Test
  void countsClassifiedLogsUnderBarkAndReportsTheRest() {
    String log = log(0.25, 500, 150);
    Receipt receipt =
        uploads.send(
            "a.hprz",
            zip(
                Map.of(
                    "a.hpr",
                    utf8(
                        hpr(
                            "m",
                            2,
                            stem(
                                    1,
                                    "not a date",
                                    log + log.replace("<ProductKey>1", "<ProductKey>2"))
                                + stem(
                                        2,
                                        "0001-01-01T00:00:00",
                                        log.replace("m3sub", "m3subEstimated"))
                                    .replace("SingleTree", "MultiTree")
                                + stem(3, "", "").replace("Processed", "Felled")
                                + stem(4, "", log.replace("m3sub", "m3sob"))
                                + "<Extension>"
                                + stem(5, "", log)
                                + "</Extension>")))));
    assertThat(uploads.harvestedM3()).isEqualTo(0.5);
    assertThat(receipt.summary()).isEqualTo("4 rows: 2 taken, 1 skipped, 1 rejected");
    assertThat(receipt.warnings().toString())
        .contains(
            "unclassified logs are not counted: 1 (0.250 m³)",
            "not processed are not counted: 1",
            "dated by the file: 2");
    assertThat(reasons(receipt)).singleElement().asString().contains("a.hpr line 6", "no m3sub");
  }

  @Test
  void sortsLogsByNearestLengthThenTopDiameter() {
    uploads.amend(
        "# products\nproduct,kind,species,length_cm,min_diameter_cm,max_diameter_cm,pile\nspruce,log,spruce,500,9,16,thin\nthick,log,spruce,500,16,,thick\nshort,log,spruce,250,9,,short");
    uploads.send(
        hpr(
            "m",
            2,
            stem(1, "", log(1, 480, 159) + log(2, 510, 160) + log(4, 370, 300) + log(8, 500, 50))));
    assertThat(uploads.ledger.blocks().get(0).piles())
        .filteredOn(pile -> pile.harvestedM3() > 0)
        .extracting(pile -> pile.pile() + " " + pile.harvestedM3())
        .containsExactlyInAnyOrder("thin 9.0", "thick 2.0", "short 4.0");
  }

  @Test
  void machineKeysAreText() {
    Stream.of("007", "7", "7e0", "007")
        .forEach(machine -> uploads.send(hpr(machine, 2, stem(1, "", log(1, 500, 150)))));
    assertThat(uploads.harvestedM3()).isEqualTo(3);
  }

  @Test
  void anUnknownObjectWaitsForAnAliasOrTheBlockFlag() {
    String file = hpr("m", 2, stem(1, "", log(1, 500, 150))).replace("North", "X1");
    uploads.send(file);
    uploads.send(file.replace(">m<", ">n<").replace("X1", "X2"));
    assertThat(uploads.ledger.rejected()).hasSize(2).allMatch(LedgerDocument.Rejected::pending);
    uploads.send(file, "block=South");
    uploads.amend("# aliases\nalias,name\nX2,South");
    assertThat(uploads.ledger.rejected()).isEmpty();
    assertThat(uploads.harvestedM3()).isEqualTo(2);
  }

  @Test
  void countsTheUnionOfStemsWhateverTheFilesAndTheirOrder() {
    var random = new Random(5);
    for (int run = 0; run < 20; run++) {
      boolean dated = run % 2 == 0;
      Set<Integer> union = new HashSet<>();
      var first = new Uploads(uploads.ledger.season());
      for (int file = 0; file < 6; file++) {
        List<Integer> keys = random.ints(1 + random.nextInt(20), 1, 40).distinct().boxed().toList();
        union.addAll(keys);
        first.send(
            hpr(
                "m",
                1 + random.nextInt(9),
                keys.stream()
                    .map(
                        key ->
                            stem(
                                key * 9_000L,
                                dated
                                    ? "2026-06-0" + (1 + key / 10) + "T08:00:" + (10 + key) + "Z"
                                    : "",
                                log(key / 8.0, 500, 150)))
                    .collect(Collectors.joining())));
      }
      assertThat(first.harvestedM3()).isEqualTo(union.stream().mapToInt(key -> key).sum() / 8.0);
      List<Event> again = new ArrayList<>(first.events);
      again.addAll(first.events);
      Collections.shuffle(again, random);
      LocalDate day = LocalDate.parse("2026-06-04");
      assertThat(Ledger.of(first.ledger.season(), again, null).document(day))
          .isEqualTo(first.ledger.document(day));
    }
  }

  @Test
  void manyStemsMakeFewSmallEvents() {
    uploads.send(
        hpr(
            "m",
            2,
            IntStream.range(0, 11_000)
                .mapToObj(key -> stem(key, "", log(0.125, 500, 150)))
                .collect(Collectors.joining())));
    assertThat(uploads.harvestedM3()).isEqualTo(1375);
    assertThat(uploads.events)
        .hasSize(2)
        .allMatch(event -> EventJson.write(event).length < 200_000);
  }

  @Test
  void aFileCutShortGivesNothing() {
    String file = hpr("m", 2, stem(1, "", log(1, 500, 150)));
    assertThatThrownBy(() -> uploads.send(file.substring(0, file.length() - 10)))
        .hasMessageContaining("cut short");
    assertThat(uploads.events).isEmpty();
  }
}
