package drave.ledger;

import static drave.ledger.Outcome.Kind.*;
import static drave.ledger.Reports.*;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import drave.event.Event;
import drave.event.Fact;
import drave.json.EventJson;
import drave.plan.Opening;
import drave.season.Seasons;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AmendmentsTest {
  private static final String EAST =
      "'put':{'blocks':[{'block':'East'}],'inventory':[{'block':'East','pattern':'16ft','product':'fir','volume_m3':400}]}";

  private final Ledger ledger = ledger("");

  private static String price(int price) {
    return "'put':{'markets':[{'site':'M1','product':'boards','price':" + price + "}]}";
  }

  private double price() {
    return requireNonNull(ledger.season().market("M1", "boards")).prices().get(0).perUnit();
  }

  @Test
  void aPendingTicketCountsOnceItsBlockExists() {
    Outcome outcome =
        ledger.add(
            ticket("02T10", "'from':'East','to':'M1','pile':'softwood','ticket':1,'volume_m3':40"));
    assertThat(outcome.kind()).isEqualTo(PENDING);
    assertThat(ledger.rejected())
        .extracting(LedgerDocument.Rejected::pending)
        .containsExactly(true);
    ledger.add(amendment("09T10", EAST));
    assertThat(ledger.rejected()).isEmpty();
    assertThat(ledger.blocks().get(2).cutShare()).isEqualTo(0.1);
  }

  @Test
  void aNewFactorRestatesPastTicketsFromItsDayAtItsSite() {
    ledger.add(load("02T10", 1, "'net_kg':32000"));
    ledger.add(load("06T10", 2, "'gross_kg':52000,'tare_kg':20000"));
    assertThat(balance(ledger)).contains(80.0);
    ledger.add(
        amendment(
            "20T10",
            "'put':{'factors':[{'pile':'softwood','site':'M1','first_day':'2026-06-05','kg_per_m3':640}]}"));
    assertThat(balance(ledger)).containsExactly(90.0, 90.0, 0.0);
    ledger.add(amendment("21T10", "'remove':{'factors':[{'pile':'softwood'}]}"));
    assertThat(ledger.rejected())
        .singleElement()
        .satisfies(
            rejected ->
                assertThat(rejected.reason())
                    .startsWith("no factor for pile 'softwood' at 'M1' on 2026-06-02"));
  }

  @Test
  void amendmentsApplyByTimeAndAResentOneCountsOnce() {
    Event earlier = amendment("02T10", price(500));
    ledger.add(amendment("03T10", price(600)));
    assertThat(ledger.add(earlier).kind()).isEqualTo(NEW);
    assertThat(ledger.add(EventJson.parse(EventJson.write(earlier))).kind()).isEqualTo(REPEAT);
    assertThat(price()).isEqualTo(600);
  }

  @Test
  void anInvalidAmendmentIsRejectedWholeUntilALateOneMakesItValid() {
    Outcome outcome =
        ledger.add(
            amendment(
                "05T10",
                "'put':{'markets':[{'site':'M1','product':'boards','price':500}],'routes':[{'from':'East','to':'M1','mode':'truck'}]}"));
    assertThat(outcome.kind()).isEqualTo(REJECTED);
    assertThat(outcome.reason()).contains("routes", "'East'");
    assertThat(price()).isEqualTo(400);
    ledger.add(amendment("04T10", EAST));
    assertThat(price()).isEqualTo(500);
    assertThat(ledger.rejected()).isEmpty();
  }

  @Test
  void aLateAmendmentCanMakeAValidOneInvalid() {
    ledger.add(amendment("05T10", price(500)));
    ledger.add(amendment("04T10", "'put':{'settings':[{'setting':'name','value':'Two'}]}"));
    Event route = amendment("08T10", "'put':{'routes':[{'from':'East','to':'M1','mode':'truck'}]}");
    ledger.add(amendment("06T10", EAST));
    assertThat(ledger.add(route).kind()).isEqualTo(NEW);
    ledger.add(
        amendment(
            "07T10",
            "'remove':{'blocks':[{'block':'East'}],'inventory':[{'block':'East','pattern':'16ft','product':'fir'}]}"));
    assertThat(ledger.rejected())
        .extracting(LedgerDocument.Rejected::id)
        .containsExactly(route.id());
    assertThat(ledger.season().blocks()).doesNotContainKey("East");
  }

  @Test
  void theIdCannotChangeAndAMisspeltKeyRemovesNothing() {
    assertThat(
            ledger
                .add(amendment("02T10", "'put':{'settings':[{'setting':'id','value':'other'}]}"))
                .reason())
        .contains("id cannot change");
    assertThat(
            ledger
                .add(amendment("02T10", "'remove':{'factors':[{'pile':'softwood','sight':'M1'}]}"))
                .reason())
        .contains("no column 'sight'");
  }

  @Test
  void anAmendmentStampedNowComesLastWithoutMovingAnEventsClock() {
    ledger.add(amendment("05T10", price(500)));
    Instant stamp = ledger.stamp(change(price(450)), Instant.parse("2031-01-01T00:00:00Z"));
    ledger.add(amendment(stamp.toString(), price(450)));
    assertThat(price()).isEqualTo(450);
    assertThat(ledger.today(Instant.EPOCH)).isEqualTo(june(5));
  }

  private static Fact.Amendment change(String data) {
    return (Fact.Amendment) amendment("01T10", data).fact();
  }

  @Test
  void aStampFollowsAnAmendmentDatedAheadOnlyIfItMust() {
    Instant now = Instant.parse("2026-06-03T10:00:00Z");
    ledger.add(amendment("01T10", "'put':{'settings':[{'setting':'clock','value':'wall'}]}"));
    ledger.add(amendment("09T10", price(500)));
    assertThat(ledger.stamp(change(EAST), now)).isEqualTo(now);

    ledger.add(amendment(ledger.stamp(change(price(450)), now).toString(), price(450)));
    assertThat(price()).isEqualTo(450);

    ledger.add(amendment("12T10", "'put':{'limits':[{'limit':'shut','activity':'haul','max':0}]}"));
    assertThat(ledger.season().limits()).containsKey("shut");
    String lift = "'remove':{'limits':[{'limit':'shut'}]}";
    ledger.add(amendment(ledger.stamp(change(lift), now).toString(), lift));
    assertThat(ledger.season().limits()).doesNotContainKey("shut");
  }

  @Test
  void anOpeningUnderAnotherSeasonLeavesTheLedgerAlone() {
    ledger.add(load("02T10", 1, "'net_kg':32000"));
    Opening lighter =
        ledger.openingUnder(Seasons.twoMills("# factors\npile,kg_per_m3\nsoftwood,640\n"), june(2));
    assertThat(stockAt(lighter, "M1")).isEqualTo(Map.of("spruce", 40.0, "fir", 10.0));
    assertThat(balance(ledger)).containsExactly(40.0, 40.0, 0.0);
  }
}
