package drave.files;

import static drave.files.Uploads.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import drave.event.Event;
import drave.event.EventType;
import drave.event.Fact;
import drave.files.input.ReadOptions;
import drave.files.input.Receipt;
import drave.ledger.Ledger;
import drave.ledger.LedgerDocument;
import drave.season.Seasons;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TicketsTest {
  private static final String HEADER = "Ticket,Date,Block,Mill,Species,Volume (m3),Status\n";

  private final Uploads uploads =
      new Uploads(
          Seasons.twoMills(
              "# settings\nsetting,value\ntime_zone,America/Toronto\nlast_day,2026-11-30"));

  /** Tickets written as number, day of June and volume, or x for cancelled: "1 1 40". */
  private static String export(String... tickets) {
    return HEADER
        + Arrays.stream(tickets)
            .map(ticket -> ticket.split(" ", -1))
            .map(
                t ->
                    t[0]
                        + ",2026-06-0"
                        + t[1]
                        + " 08:00,North,M1,softwood,"
                        + (t[2].equals("x") ? ",void" : t[2] + ",")
                        + "\n")
            .collect(Collectors.joining());
  }

  @Test
  void readsAFrenchExportAndAccountsForEveryRow() {
    uploads.amend("# aliases\nalias,name\nN-01,North\nSEPM,softwood");
    Receipt receipt =
        uploads.send(
            """
        Rapport de pesée;;;;;;;
        No billet;Date;Heure;Bloc;Essence;Poids brut (t);Tare (t);Statut
        001;25/06/2026;6 h 05;N-01;SEPM;50,5;18,5;Valide
        002;03/06/2026;14:10:30;north;spruce;42;18;
        003;03/06/2026;14:20;North;SEPM;50;18;Annulé
        004;03/06/2026;14:30;North;SEPM;50;;
        005;"03/06/2026;14:40;North;SEPM;50;18;
        006;03/06/2026;25:00;North;SEPM;50;18;
        007;03/06/2026;15:00;North;SEPM;50;18;?
        Total;;;;;342,5;108,5;
        """,
            "site=M1");
    assertThat(receipt.summary()).isEqualTo("8 rows: 3 taken, 1 skipped, 4 rejected");
    assertThat(reasons(receipt))
        .zipSatisfy(
            List.of(
                "line 6: column Tare (t): the load has a gross weight and no tare",
                "line 7: a quote",
                "line 8: column Heure: '25:00' is not a time",
                "line 9: column Statut"),
            (reason, part) -> assertThat(reason).contains(part));
    assertThat(uploads.scaledM3()).isEqualTo(70);
    assertThat(uploads.events)
        .extracting(event -> event.time().toString())
        .startsWith("2026-06-25T10:05:00Z", "2026-06-03T18:10:30Z");
  }

  @Test
  void readsAWorkbookWithDateAndTimeCells() {
    uploads.send(
        "a.xlsx",
        workbook(
            "Feuil1",
            "Billet,Date,Heure,Bloc,Usine,Produit,Net kg\n7@4,46175@1,0.25@2,North,M1,fir,32000@0"));
    assertThat(uploads.events)
        .singleElement()
        .satisfies(
            event -> {
              assertThat(event.fact().key()).containsExactly("M1", "", "007");
              assertThat(event.time()).isEqualTo("2026-06-02T10:00:00Z");
            });
    assertThat(uploads.scaledM3()).isEqualTo(40);
  }

  @Test
  void aSavedMappingNamesWhatIsNotUsual(@TempDir Path folder) throws IOException {
    String csv =
        "SEQ,WHEN,SRC,WD,WT,ST\n1,06/02/2026 1:15 PM,North,softwood,32,0\n2,06/02/2026 1:30 PM,North,softwood,32,9\n";
    assertThatThrownBy(() -> uploads.send(csv)).hasMessageContaining("--mapping");
    Path mapping =
        Files.writeString(
            folder.resolve("m1.txt"),
            "# M1's scale\ncolumn.ticket = SEQ\ncolumn.date = when\ncolumn.block = SRC\ncolumn.pile = WD\ncolumn.net = WT\ncolumn.status = ST\ncancelled = 9\nweight_unit = t\ndate_order = mdy\nsite = M1\n");
    Receipt receipt =
        EventFiles.read(
            Files.writeString(folder.resolve("a.csv"), csv),
            ReadOptions.load(mapping),
            uploads.ledger.season(),
            uploads.ledger::add);
    assertThat(receipt.warnings()).isEmpty();
    assertThat(uploads.scaledM3()).isEqualTo(40);
  }

  @Test
  void saysWhichUnitItPresumes() {
    Receipt receipt =
        uploads.send("ticket,date,from,to,pile,net\n1,2026-06-02,North,M1,softwood,32.0\n");
    assertThat(receipt.warnings())
        .singleElement()
        .asString()
        .contains("read in t", "--weight-unit");
    assertThat(uploads.scaledM3()).isEqualTo(40);
  }

  @Test
  void tellsTheTwoHoursOfANovemberNightApart() {
    uploads.send(
        HEADER
            + Stream.of("00:50", "01:40", "01:10", "01:50", "02:05")
                .map(time -> time + ",2026-11-01 " + time + ",North,M1,softwood,40,\n")
                .collect(Collectors.joining()));
    assertThat(uploads.events)
        .extracting(event -> event.time().toString().substring(11, 16))
        .containsExactly("04:50", "05:40", "06:10", "06:50", "07:05");
  }

  @Test
  void aTicketOnAnUnknownBlockCountsOnceAnAliasExplainsIt() {
    uploads.send(export("1 1 40").replace("North", "Z9"));
    assertThat(uploads.ledger.rejected()).singleElement().matches(LedgerDocument.Rejected::pending);
    uploads.amend("# aliases\nalias,name\nZ9,South");
    assertThat(uploads.scaledM3()).isEqualTo(40);
    assertThat(uploads.ledger.rejected()).isEmpty();
  }

  @Test
  void overlappingExportsGiveTheNewestContentInAnyOrderAndHoweverOften() {
    List<String> days =
        List.of(
            export("1 1 40", "2 1 40", "3 1 40"),
            export("1 1 45", "2 1 x", "3 1 41", "4 2 40", "5 2 40"),
            export("1 1 40", "2 1 30", "3 1 41", "4 1 40", "5 2 x", "6 3 40"));
    var random = new Random(1);
    for (int run = 0; run < 30; run++) {
      List<String> sent = new ArrayList<>(days);
      random.ints(run % 5, 0, 3).forEach(day -> sent.add(days.get(day)));
      Collections.shuffle(sent, random);
      var fresh = new Uploads();
      sent.forEach(fresh::send);
      assertThat(fresh.scaledM3()).as("run %d", run).isEqualTo(40 + 30 + 41 + 40 + 40);
      assertThat(fresh.ledger.rejected()).isEmpty();
      Collections.shuffle(fresh.events, random);
      assertThat(Ledger.of(fresh.ledger.season(), fresh.events, null).blocks())
          .isEqualTo(fresh.ledger.blocks());
    }
  }

  @Test
  void theSameExportCorrectedAndCorrectedBackFollowsItsArrival() {
    for (int volume : new int[] {40, 45, 40, 40, 40, 42}) {
      uploads.send(export("1 1 " + volume, "2 2 10"));
      assertThat(uploads.scaledM3()).isEqualTo(volume + 10);
    }
  }

  @Test
  void aListOfCorrectionsStandsAndAnOlderLookingExportIsReported() {
    uploads.send(export("1 1 40", "2 1 40", "3 2 40", "4 3 40"));
    uploads.send(export("1 1 41", "3 2 41"));
    assertThat(uploads.scaledM3()).isEqualTo(162);
    uploads.send(export("1 1 41", "2 1 50"));
    assertThat(uploads.scaledM3()).isEqualTo(162);
    assertThat(uploads.outcomes).last().asString().contains("--exported-at now");
    uploads.send(export("1 1 41", "2 1 50"), "exported_at=now");
    assertThat(uploads.scaledM3()).isEqualTo(172);
  }

  @Test
  void aMistypedDateDoesNotBlockCorrections() {
    uploads.send(export("1 9 40", "2 1 40", "3 1 40", "4 1 40"));
    uploads.send(export("1 1 41", "2 1 41", "3 1 40", "4 1 40", "5 3 40"));
    assertThat(uploads.scaledM3()).isEqualTo(202);
    uploads.send(export("5 2 41", "4 1 40", "3 1 40"));
    assertThat(uploads.scaledM3()).isEqualTo(203);
  }

  @Test
  void aTicketThatLostItsZerosIsStillOneLoad() {
    uploads.send(export("007 1 40", "008 1 40"));
    uploads.send(export("7 1 41", "8 2 40"));
    assertThat(uploads.scaledM3()).isEqualTo(41 + 40 + 40);
  }

  @Test
  void anEventCanVoidARow() {
    uploads.send(export("1 1 40", "2 1 40"));
    uploads.ledger.add(
        new Event(
            "scale",
            "1",
            "two-mills",
            Instant.parse("2026-06-01T12:00:00Z"),
            1,
            new Fact.Voided(EventType.LOAD_SCALED, List.of("M1", "", "1"))));
    uploads.send(export("1 1 40", "2 1 40", "3 2 40"));
    assertThat(uploads.scaledM3()).isEqualTo(80);
  }

  @Test
  void noLoadIsLostToAStrayQuoteOrToTheWordTotal() {
    String load = ",2026-06-02,North,M1,softwood,,40,";
    Receipt receipt =
        uploads.send(
            String.join(
                "\n",
                "ticket,date,from,to,pile,product,volume,remark",
                "1" + load + "\"wet",
                "2" + load + "Total Transport",
                "# 3" + load + "tops of 4\"",
                "4" + load + "\"two\nlines\"",
                "3,Subtotal,,,,,120,",
                ""));
    assertThat(receipt.summary()).isEqualTo("5 rows: 3 taken, 1 skipped, 1 rejected");
    assertThat(reasons(receipt)).containsExactly("upload line 2: a quote is opened and not closed");
  }
}
