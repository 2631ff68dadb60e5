package drave.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import drave.event.Event;
import drave.plan.Opening;
import drave.season.Season;
import drave.season.Seasons;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LedgerPropertyTest {
  private static final List<Season> SEASONS =
      Stream.of("small-1", "small-5").map(name -> Season.of(Seasons.bundled(name))).toList();

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 30));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void neitherOrderNorRepetitionNorReadingChangesABit(int seed) {
    var random = new Random(seed);
    Season season = SEASONS.get(seed % SEASONS.size());
    List<Event> events =
        Stream.generate(new RandomEvents(season, random)::next).limit(150).toList();
    Ledger expected = Ledger.of(season, events, null);

    List<Event> sent = new ArrayList<>(events);
    events.stream().filter(event -> random.nextBoolean()).forEach(sent::add);
    Collections.shuffle(sent, random);
    var ledger = new Ledger(season);
    for (Event event : sent) {
      ledger.add(event);
      if (random.nextInt(25) == 0) {
        assertWoodIsConserved(ledger);
      }
    }

    LocalDate today = expected.today(Instant.EPOCH);
    assertThat(ledger.today(Instant.EPOCH)).isEqualTo(today);
    assertThat(ledger.document(today)).isEqualTo(expected.document(today));
    assertThat(ledger.opening(today)).isEqualTo(expected.opening(today));
    assertThat(ledger.opening(season.days().first().plusDays(5)))
        .isEqualTo(expected.opening(season.days().first().plusDays(5)));
    assertThat(events)
        .allSatisfy(event -> assertThat(ledger.add(event).mayChangeOpening()).isFalse());
  }

  /**
   * The split into products keeps each pile's total, and no quantity is negative or not a number.
   */
  private static void assertWoodIsConserved(Ledger ledger) {
    Season season = ledger.season();
    Opening opening = ledger.opening(season.days().last());
    assertThat(opening.stock()).allMatch(line -> line.quantity() > 0);
    assertThat(opening.standing()).allMatch(line -> line.volumeM3() >= 0);
    assertThat(opening.done().values()).allMatch(done -> done >= 0);
    for (LedgerDocument.BlockEntry block : ledger.blocks()) {
      for (LedgerDocument.PileEntry pile : block.piles()) {
        double splitM3 =
            opening.stock().stream()
                .filter(
                    line ->
                        line.site().equals(block.block())
                            && pile.pile().equals(season.pileOf(block.block(), line.product())))
                .mapToDouble(Opening.Stock::quantity)
                .sum();
        assertThat(splitM3).isCloseTo(pile.roadsideM3(), within(0.001));
        assertThat(pile.harvestedM3()).isGreaterThanOrEqualTo(pile.reportedM3());
      }
    }
  }
}
