package drave.ledger;

import static drave.ledger.Reports.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import drave.event.Event;
import drave.plan.Opening;
import drave.season.Days;
import drave.season.Season;
import drave.season.Seasons;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RoadsideTest {
  private static final String LONG_LOGS =
      """
      # products
      product,kind,species,length_cm,pile
      long-spruce,log,spruce,560,softwood
      # inventory
      block,pattern,product,volume_m3
      North,18ft,long-spruce,500
      """;

  @Test
  void withoutEventsTheOpeningIsTheSeasonsOwn() {
    Season season = Season.of(Seasons.bundled("small-5"));
    Opening opening = new Ledger(season).opening(season.days().first());
    assertThat(opening.standing()).containsExactlyElementsOf(Opening.untouched(season).standing());
    assertThat(opening.stock())
        .containsExactlyInAnyOrderElementsOf(Opening.untouched(season).stock());
  }

  @Test
  void theRoadsideHoldsWhatWasCutAndNotScaled() {
    Ledger ledger =
        ledger(
            "",
            cut("02T05", "'volumes_m3':{'spruce':75,'fir':25}"),
            load("02T10", 1, "'net_kg':32000"));
    assertThat(balance(ledger)).containsExactly(100.0, 40.0, 60.0);
    assertThat(north(ledger).cutShare()).isEqualTo(0.1);
    assertThat(stockAt(ledger.opening(june(2)), "North"))
        .isEqualTo(Map.of("spruce", 45.0, "fir", 15.0));
    assertThat(stockAt(ledger.opening(june(2)), "M1"))
        .isEqualTo(Map.of("spruce", 30.0, "fir", 10.0));
  }

  @Test
  void woodThatNoCrewReportedIsHarvestedAndSplitByTheForecast() {
    Ledger ledger =
        ledger(
            "",
            load("02T10", 1, "'volume_m3':40"),
            count("03T10", "North", "'piles':{'softwood':60}"));
    assertThat(balance(ledger)).containsExactly(100.0, 40.0, 60.0);
    assertThat(stockAt(ledger.opening(june(3)), "North"))
        .isEqualTo(Map.of("spruce", 48.0, "fir", 12.0));
    assertThat(ledger.opening(june(3)).standing())
        .contains(new Opening.Standing("North", "16ft", "spruce", 720));
  }

  @Test
  void aCountCoversWhatLeftAtOrBeforeItsTime() {
    Ledger ledger =
        ledger(
            "",
            cut("02T05", "'volumes_m3':{'spruce':200}"),
            count("02T12", "North", "'products':{'spruce':90}"),
            load("02T12", 1, "'volume_m3':40"),
            load("02T15", 2, "'volume_m3':41,'loaded_at':'2026-06-02T11:00:00Z'"),
            load("02T16", 3, "'volume_m3':42"));
    assertThat(balance(ledger)).containsExactly(200.0, 123.0, 48.0);
    ledger.add(load("02T16", 3, "'void':true"));
    assertThat(balance(ledger)).containsExactly(200.0, 81.0, 90.0);
  }

  @Test
  void aBlockHauledOutHasNothingLeft() {
    Ledger ledger =
        ledger(
            "",
            cut("02T05", "'volumes_m3':{'spruce':100}"),
            event("block.finished", "03T05", "'block':'North','hauled_out':true"));
    assertThat(balance(ledger)).containsExactly(100.0, 0.0, 0.0);
    assertThat(ledger.opening(june(3)).standing())
        .extracting(Opening.Standing::block)
        .containsOnly("South");
    assertThat(stockAt(ledger.opening(june(2)), "North"))
        .as("the day before")
        .isEqualTo(Map.of("spruce", 100.0));
  }

  @Test
  void theShareCutComesFromTheAreaElseFromThePatternThatYieldsTheProducts() {
    Ledger ledger =
        ledger(
            LONG_LOGS,
            cut("02T05", "'volumes_m3':{'spruce':10},'area_ha':2"),
            cut("03T05", "'volumes_m3':{'long-spruce':50}"));
    assertThat(north(ledger).cutShare()).isEqualTo(0.3);
  }

  @Test
  void aTicketsLengthSaysWhichLogsLeft() {
    Ledger ledger =
        ledger(
            LONG_LOGS,
            cut("02T05", "'volumes_m3':{'spruce':50,'long-spruce':50}"),
            load("02T10", 1, "'volume_m3':40,'length_cm':560"));
    assertThat(stockAt(ledger.opening(june(2)), "North"))
        .isEqualTo(Map.of("spruce", 50.0, "long-spruce", 10.0));
  }

  @Test
  void anExceptionUsesUpNoDestinationButIsProgress() {
    Opening opening =
        ledger(
                "",
                load("02T10", 1, "'volume_m3':40"),
                ticket(
                    "02T11",
                    "'from':'North','to':'M2','product':'fir','ticket':1,'quantity':30,'exception':true"))
            .opening(june(2));
    assertThat(opening.served()).containsExactly(new Opening.Served("North", "softwood", "M1"));
    assertThat(opening.progress())
        .isEqualTo(
            new Opening.Progress(
                List.of(new Opening.Cut("North", 70)),
                List.of(
                    new Opening.Hauled("North", "softwood", "M1", 40),
                    new Opening.Hauled("North", "softwood", "M2", 30))));
  }

  @Test
  void totalLimitsCountActualsInsideTheirDays() {
    String limits =
        """
        # limits
        limit,activity,to,species,resource,first_day,last_day,max
        early-cut,harvest,,,,,2026-06-05,9999
        late-cut,harvest,,,,2026-06-06,,9999
        fir-to-M1,haul,M1,fir,,,,9999
        truck-hours,haul,,,hours,2026-06-06,,9999
        """;
    Ledger ledger =
        ledger(
            limits,
            load("02T10", 1, "'volume_m3':40"),
            cut("03T05", "'volumes_m3':{'spruce':30,'fir':10}"),
            load("10T10", 2, "'volume_m3':60"));
    assertThat(ledger.document(june(10)).done())
        .isEqualTo(
            Map.of("early-cut", 40.0, "late-cut", 60.0, "fir-to-M1", 25.0, "truck-hours", 3.0));
  }

  @Test
  void historyGivesTicketsDeliveriesAndWhoWasLastHeard() {
    Ledger ledger =
        ledger(
            "",
            load("02T10", 1, "'volume_m3':40"),
            load("02T11", 2, "'net_kg':16000"),
            load("04T10", 3, "'volume_m3':30"),
            load("09T10", 4, "'void':true"));
    History.Page page = ledger.history().tickets("North", 1, 1);
    assertThat(page.total()).isEqualTo(3);
    assertThat(page.tickets())
        .extracting(History.Ticket::ticket, History.Ticket::quantity)
        .containsExactly(tuple("2", 20.0));
    assertThat(ledger.history().deliveries(new Days(june(1), june(3))))
        .containsExactly(new History.Delivery(june(2), "North", "softwood", "M1", 2, 60));
    assertThat(ledger.lastTicketDays()).isEqualTo(Map.of("M1", june(4)));
  }

  @Test
  void onlyChangedBlocksAreTakenAgain() {
    Ledger ledger = ledger("");
    assertThat(ledger.takeChangedBlocks()).hasSize(2);
    Event load = load("02T10", 1, "'volume_m3':40");
    ledger.add(load);
    assertThat(ledger.takeChangedBlocks())
        .extracting(LedgerDocument.BlockEntry::block)
        .containsExactly("North");
    ledger.add(load);
    assertThat(ledger.takeChangedBlocks()).isEmpty();
  }
}
