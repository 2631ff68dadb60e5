package drave.files;

import static drave.files.Uploads.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import drave.event.Event;
import drave.event.Fact;
import drave.files.input.Receipt;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReportsAndCountsTest {
  private final Uploads uploads = new Uploads();

  @Test
  void rowsOfOneDayMakeOneReportWhoseAreaCountsOnce() {
    String csv =
        "Date;Bloc;Patron;Produit;Volume m³;Superficie (ha)\n2026-06-02;North;16ft;spruce;80,5;1\n2026-06-02;North;16ft;fir;19,5;1\n2026-06-02;North;16ft;fir;abc;1\n";
    assertThat(uploads.send(csv).summary()).isEqualTo("3 rows: 2 taken, 0 skipped, 1 rejected");
    assertThat(uploads.events)
        .extracting(Event::fact)
        .containsExactly(
            new Fact.HarvestReport(
                "North", "2026-06-02-16ft", Map.of("spruce", 80.5, "fir", 19.5), "16ft", 1.0));
    uploads.send(csv.replace("80,5", "70,5"));
    assertThat(uploads.harvestedM3()).isEqualTo(90);
  }

  @Test
  void readsAColumnForEachProduct() {
    Receipt receipt =
        uploads.send(
            "harvest.csv",
            utf8(
                "date,block,Spruce (m³),fir,larch,Total\n2026-06-02,North,80,,3,83\n2026-06-03,North,5,15,,20\nTotal,,85,15,3,103\n"));
    assertThat(uploads.harvestedM3()).isEqualTo(100);
    assertThat(receipt.warnings()).singleElement().asString().contains("'larch' is not a product");
    assertThat(receipt.summary()).isEqualTo("3 rows: 2 taken, 1 skipped, 0 rejected");
  }

  @Test
  void aCountWithNoTimeIsAtTheEndOfItsDay() {
    uploads.send("Date;Usine;Essence;Volume\n2026-06-07;M1;spruce;1 200\n");
    assertThat(uploads.events)
        .singleElement()
        .extracting(Event::time)
        .hasToString("2026-06-07T23:59:59Z");
    assertThat(uploads.ledger.document(LocalDate.parse("2026-06-08")).sites().get(0).logsM3())
        .isEqualTo(1200);
  }

  @Test
  void asksWhetherPilesAtABlockWereCutOrCounted() {
    String csv = "date,block,pile,volume\n2026-06-07,North,softwood,50\n";
    assertThatThrownBy(() -> uploads.send(csv)).hasMessageContaining("--holds");
    uploads.send(csv, "holds=counts");
    assertThat(uploads.harvestedM3()).isEqualTo(50);
  }
}
