package drave.ledger;

import static drave.ledger.Outcome.Kind.*;
import static drave.ledger.Reports.*;
import static org.assertj.core.api.Assertions.assertThat;

import drave.event.Event;
import drave.event.Fact;
import drave.json.EventJson;
import drave.season.Seasons;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class VersionsTest {
  private final Ledger ledger = ledger("");

  private Outcome.Kind add(Event event) {
    return ledger.add(event).kind();
  }

  private double deliveredM3() {
    return ledger.document(june(28)).sites().get(0).deliveredM3();
  }

  @Test
  void theHighestRevisionStandsThenAVoid() {
    assertThat(add(load("02T10", 1, "'volume_m3':42,'revision':2"))).isEqualTo(NEW);
    assertThat(add(load("02T11", 1, "'volume_m3':40"))).isEqualTo(SUPERSEDED);
    assertThat(deliveredM3()).isEqualTo(42);
    add(ticket("02T09", "'to':'M1','ticket':'1','revision':2,'void':true"));
    assertThat(deliveredM3()).isZero();
    add(load("02T10", 1, "'volume_m3':43,'revision':3"));
    assertThat(deliveredM3()).isEqualTo(43);
    assertThat(ledger.document(june(2)).conflicts()).isEmpty();
  }

  @Test
  void aFactIsKnownByItsKeyAndNotByItsEventsId() {
    Event first = load("02T10", 1, "'volume_m3':40");
    add(first);
    assertThat(add(load("02T10", 1, "'volume_m3':40"))).isEqualTo(REPEAT);
    Fact another = load("02T10", 2, "'volume_m3':30").fact();
    assertThat(add(new Event(first.source(), first.id(), first.season(), first.time(), 1, another)))
        .isEqualTo(NEW);
    assertThat(add(load("02T10", 1, "'volume_m3':5,'scale':'east'"))).isEqualTo(NEW);
    assertThat(deliveredM3()).isEqualTo(75);
  }

  @Test
  void aTieIsAConflictThatTheLaterVersionWinsUntilARevisionSettlesIt() {
    Event loser = load("02T10", 1, "'volume_m3':40");
    add(load("02T11", 1, "'volume_m3':45"));
    add(loser);
    assertThat(deliveredM3()).isEqualTo(45);
    assertThat(ledger.rejected())
        .singleElement()
        .satisfies(
            rejected -> {
              assertThat(rejected.id()).isEqualTo(loser.id());
              assertThat(rejected.reason()).startsWith("conflict");
            });
    add(load("02T10", 1, "'volume_m3':41,'revision':2"));
    assertThat(ledger.rejected()).isEmpty();
    assertThat(ledger.document(june(2)).conflicts())
        .extracting(LedgerDocument.Conflict::settled)
        .containsExactly(true);
  }

  @Test
  void aTicketSentUnderAnAliasAndUnderTheNameCountsOnce() {
    add(load("02T10", 1, "'volume_m3':40"));
    assertThat(
            add(
                ticket(
                    "02T10",
                    "'from':'Nord','to':'Scierie','pile':'SOFTWOOD','ticket':1,'volume_m3':40")))
        .isEqualTo(PENDING);
    add(
        amendment(
            "05T10",
            "'put':{'aliases':[{'alias':'Nord','name':'North'},{'alias':'Scierie','name':'M1'}]}"));
    assertThat(deliveredM3()).isEqualTo(40);
    assertThat(ledger.rejected()).isEmpty();
  }

  @Test
  void anEventForAnotherSeasonIsRejected() {
    Event stray =
        EventJson.parse(
            json("block.finished", "02T10", "'block':'North'").replace("two-mills", "other"));
    assertThat(add(stray)).isEqualTo(REJECTED);
    assertThat(north(ledger).finished()).isFalse();
  }

  @Test
  void aMistypedYearNeitherCountsNorMovesTheClock() {
    add(load("02T10", 1, "'volume_m3':40"));
    assertThat(ledger.add(load("2062-06-03T10:00:00Z", 2, "'volume_m3':30")).reason())
        .contains("2062-06-03", "far outside the season");
    add(amendment("9999-06-03T10:00:00Z", "'note':'hello'"));
    assertThat(ledger.today(Instant.EPOCH)).isEqualTo(june(2));
    assertThat(deliveredM3()).isEqualTo(40);
  }

  @Test
  void aCorrectedTimeSetsTheClockBack() {
    add(load("20T10", 1, "'volume_m3':40"));
    assertThat(ledger.today(Instant.EPOCH)).isEqualTo(june(20));
    add(load("02T10", 1, "'volume_m3':40,'revision':2"));
    assertThat(ledger.today(Instant.EPOCH)).isEqualTo(june(2));
    add(load("2026-07-03T10:00:00Z", 2, "'volume_m3':40"));
    assertThat(ledger.today(Instant.EPOCH)).isEqualTo(june(28));
  }

  @Test
  void theWallClockIsReadInTheSeasonsTimeZone() {
    Ledger wall =
        ledger(
            "# settings\nsetting,value\nclock,wall\ntime_zone,America/Toronto\n",
            load("20T10", 1, "'volume_m3':40"));
    assertThat(wall.today(Instant.parse("2026-06-10T02:00:00Z"))).isEqualTo(june(9));
    assertThat(wall.opening(june(9)).served()).as("later days are left out").isEmpty();
  }

  @Test
  void onADayALaterVoidHasNotComeYet() {
    List<Event> events =
        List.of(load("02T10", 1, "'volume_m3':40"), load("05T10", 1, "'void':true"));
    assertThat(balance(Ledger.of(Seasons.twoMills(""), events, june(4))))
        .containsExactly(40.0, 40.0, 0.0);
    assertThat(balance(Ledger.of(Seasons.twoMills(""), events, june(5)))).isEmpty();
  }
}
