package drave.ledger;

import static drave.ledger.Reports.*;
import static org.assertj.core.api.Assertions.assertThat;

import drave.event.Event;
import drave.plan.Opening;
import drave.plan.Plan;
import drave.season.Days;
import drave.season.Seasons;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SiteStockTest {
  private static final String STOCK = "# stock\nsite,product,quantity\nM1,spruce,100\n";
  private static final String SAW =
      "# limits\nlimit,activity,site,per,max\nsaw,process,M1,day,50\nsawn,process,M1,total,9999\nsold,sale,M1,total,9999\n";
  private static final String KILN = "# processes\nsite,process,delay_days\nM1,saw-spruce,3\n";

  private static Event spruce(String when, int ticket, double volumeM3) {
    return ticket(
        when,
        "'from':'North','to':'M1','product':'spruce','ticket':"
            + ticket
            + ",'volume_m3':"
            + volumeM3);
  }

  /** M1 saws this much spruce a day from that day on, and sells nothing. */
  private static Plan sawing(int firstDay, double perDayM3) {
    var days = new Days(june(firstDay), june(28));
    return new Plan(
        "two-mills",
        1,
        List.of(days),
        Opening.untouched(Seasons.twoMills("")),
        List.of(),
        List.of(),
        List.of(new Plan.Processing(0, "M1", "saw-spruce", perDayM3 * days.length())),
        List.of(),
        List.of(),
        new Plan.Value(0, 0, 0, null));
  }

  @Test
  void withNoPlanAMillKeepsUpWithItsDeliveriesWithinItsCapacity() {
    Ledger ledger = ledger(STOCK + SAW, spruce("02T10", 1, 120));
    assertThat(stockAt(ledger.opening(june(2)), "M1")).isEqualTo(Map.of("spruce", 220.0));
    assertThat(stockAt(ledger.opening(june(4)), "M1")).isEqualTo(Map.of("spruce", 120.0));
    assertThat(stockAt(ledger.opening(june(20)), "M1")).isEqualTo(Map.of("spruce", 100.0));
    LedgerDocument document = ledger.document(june(20));
    assertThat(document.done()).isEqualTo(Map.of("sawn", 120.0, "sold", 30.0));
    assertThat(document.sites().get(0).presumedUseM3()).isEqualTo(120);
    assertThat(document.sites().get(0).stock())
        .containsExactly(new LedgerDocument.StockEntry("spruce", 100, true));
  }

  @Test
  void productsShareTheCapacityInProportion() {
    Ledger ledger = ledger(SAW, load("02T10", 1, "'volume_m3':100"));
    assertThat(stockAt(ledger.opening(june(3)), "M1"))
        .isEqualTo(Map.of("spruce", 40.0, "fir", 10.0));
  }

  @Test
  void aMillFollowsEachPlanOnTheDaysThatItWasInForceAsFarAsItsStockAllows() {
    Ledger ledger = ledger(STOCK);
    ledger.adopt(sawing(1, 10));
    ledger.adopt(sawing(4, 99));
    ledger.adopt(sawing(4, 20));
    assertThat(stockAt(ledger.opening(june(6)), "M1"))
        .isEqualTo(Map.of("spruce", 30.0, "boards", 17.5));
    assertThat(stockAt(ledger.opening(june(20)), "M1")).isEqualTo(Map.of("boards", 25.0));
  }

  @Test
  void aYardOverflowsOnlyIfItWasCountedSoOrTheMillCouldNotKeepUp() {
    String limits =
        "# limits\nlimit,activity,kind,per,max\nsaw,process,,day,50\nyard,stock,log,,150\n";
    Ledger ledger = ledger(STOCK + limits, spruce("02T10", 1, 200));
    ledger.adopt(sawing(1, 10));
    assertThat(stockAt(ledger.opening(june(3)), "M1")).containsEntry("spruce", 240.0);
    assertThat(stockAt(ledger.opening(june(5)), "M1")).containsEntry("spruce", 150.0);
    ledger.add(count("05T18", "M1", "'piles':{'softwood':400}"));
    assertThat(stockAt(ledger.opening(june(7)), "M1")).containsEntry("spruce", 390.0);
  }

  @Test
  void aBreakdownStopsPresumedSawing() {
    Ledger ledger =
        ledger(
            STOCK,
            amendment(
                "02T10",
                "'put':{'limits':[{'limit':'down','activity':'process','site':'M1','first_day':'2026-06-02','last_day':'2026-06-04','per':'day','max':0}]}"));
    ledger.adopt(sawing(1, 10));
    assertThat(stockAt(ledger.opening(june(6)), "M1")).containsEntry("spruce", 80.0);
  }

  @Test
  void aCountReplacesAllThatCameBeforeIt() {
    Ledger ledger =
        ledger(
            STOCK,
            spruce("05T10", 1, 40),
            count("05T18", "M1", "'piles':{'softwood':70}"),
            spruce("05T20", 2, 30));
    ledger.adopt(sawing(1, 10));
    assertThat(stockAt(ledger.opening(june(6)), "M1")).containsEntry("spruce", 100.0);
    assertThat(ledger.history().stocks(june(7)).get("M1"))
        .contains(
            new History.StockDay(june(5), 100, 0, true),
            new History.StockDay(june(6), 90, 10, false));
  }

  @Test
  void reportedUseIsNotAlsoPresumed() {
    Ledger ledger =
        ledger(
            SAW,
            spruce("02T10", 1, 120),
            event(
                "process.reported",
                "08T17",
                "'site':'M1','report':1,'process':'saw-spruce','quantity':80"),
            event(
                "sale.reported",
                "09T17",
                "'site':'M1','report':1,'product':'boards','quantity':5"));
    assertThat(stockAt(ledger.opening(june(15)), "M1"))
        .isEqualTo(Map.of("spruce", 40.0, "boards", 15.0));
    assertThat(ledger.document(june(15)).done()).isEqualTo(Map.of("sawn", 80.0, "sold", 5.0));
  }

  @Test
  void useBeyondAProductsEstimatedPartComesFromItsPile() {
    Ledger ledger =
        ledger(
            "",
            load("02T10", 1, "'volume_m3':100"),
            event(
                "process.reported",
                "03T17",
                "'site':'M1','report':1,'process':'saw-spruce','quantity':90"));
    assertThat(stockAt(ledger.opening(june(3)), "M1"))
        .isEqualTo(Map.of("fir", 10.0, "boards", 22.5));
  }

  @Test
  void outputsUnderADelayAreArrivals() {
    Ledger ledger = ledger(STOCK + KILN);
    ledger.adopt(sawing(1, 8));
    Opening opening = ledger.opening(june(4));
    assertThat(stockAt(opening, "M1")).isEqualTo(Map.of("spruce", 76.0, "boards", 2.0));
    assertThat(opening.arrivals())
        .containsExactly(
            new Opening.Arrival("M1", "boards", june(5), 2),
            new Opening.Arrival("M1", "boards", june(6), 2));
  }

  @Test
  void whatAMillMakesAndCannotSellIsPresumedShipped() {
    String depot =
        """
        # sites
        site,kind
        Depot,customer
        # routes
        from,to,mode,transit_days
        M1,Depot,truck,4
        # markets
        site,product,last_day,price
        M1,boards,2026-06-01,400
        Depot,boards,,400
        """;
    Opening opening = ledger(depot, spruce("02T10", 1, 40)).opening(june(4));
    assertThat(stockAt(opening, "M1")).isEmpty();
    assertThat(opening.arrivals())
        .containsExactly(new Opening.Arrival("Depot", "boards", june(6), 10));
  }

  @Test
  void aYardHoldsLogsUntilATicketSaysTheyLeft() {
    Ledger ledger =
        ledger(
            "# sites\nsite,kind\nYard,yard\n",
            ticket(
                "02T10", "'from':'South','to':'Yard','pile':'softwood','ticket':1,'volume_m3':100"),
            ticket("09T10", "'from':'Yard','to':'M1','pile':'softwood','ticket':1,'volume_m3':40"));
    assertThat(stockAt(ledger.opening(june(9)), "Yard"))
        .isEqualTo(Map.of("spruce", 30.0, "fir", 30.0));
    assertThat(stockAt(ledger.opening(june(9)), "M1"))
        .isEqualTo(Map.of("spruce", 20.0, "fir", 20.0));
  }

  @Test
  void shipmentsHeadForAMarketAndNeverCircle() {
    String network =
        """
        # sites
        site,kind
        Y1,yard
        Y2,yard
        Y3,yard
        City,customer
        # routes
        from,to,mode,cost
        M1,Y1,truck,1
        Y1,Y2,truck,1
        Y2,Y1,truck,1
        M1,Y3,truck,9
        Y3,Y1,truck,1
        Y3,City,truck,9
        # markets
        site,product,last_day,price
        M1,boards,2026-06-01,400
        City,boards,,400
        # limits
        limit,activity,product,per,max
        hauled,haul,boards,total,9999
        sold,sale,boards,total,9999
        """;
    assertThat(ledger(network, spruce("02T10", 1, 40)).document(june(20)).done())
        .isEqualTo(Map.of("hauled", 20.0, "sold", 10.0));
  }

  /** Sawing a m³ of spruce at M1 takes two units of glue, which M1 buys. */
  private static Ledger gluing(int delayDays, int mostBought) {
    String rows =
        """
        # products
        product,kind
        glue,other
        # processes
        site,process,delay_days
        M1,buy-glue,%d
        # recipes
        site,process,role,item,quantity
        M1,buy-glue,output,glue,1
        M1,saw-spruce,input,glue,2
        # limits
        limit,activity,process,per,max
        bought,process,buy-glue,total,%d
        """;
    return ledger(rows.formatted(delayDays, mostBought), spruce("02T10", 1, 120));
  }

  @Test
  void aMillBuysWhatItsProcessesLackWithinItsMaximums() {
    LedgerDocument document = gluing(0, 9999).document(june(3));
    assertThat(document.sites().get(0).stock()).isEmpty();
    assertThat(document.done()).isEqualTo(Map.of("bought", 240.0));
    assertThat(stockAt(gluing(0, 100).opening(june(9)), "M1")).isEqualTo(Map.of("spruce", 70.0));
  }

  @Test
  void aPurchaseUnderADelayIsOrderedOnce() {
    Ledger ledger = gluing(3, 9999);
    assertThat(ledger.opening(june(4)).arrivals())
        .containsExactly(new Opening.Arrival("M1", "glue", june(5), 240));
    assertThat(stockAt(ledger.opening(june(9)), "M1")).isEmpty();
  }

  @Test
  void logsBeyondADaysCapacityWaitForTheSawEvenIfTheyCouldBeSold() {
    Ledger ledger =
        ledger(SAW + "# markets\nsite,product,price\nM1,spruce,30\n", spruce("02T10", 1, 120));
    assertThat(stockAt(ledger.opening(june(3)), "M1")).isEqualTo(Map.of("spruce", 70.0));
    assertThat(ledger.document(june(9)).done()).containsEntry("sawn", 120.0);
  }
}
