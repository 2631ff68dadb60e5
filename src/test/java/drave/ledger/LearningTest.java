package drave.ledger;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import drave.event.Event;
import drave.event.Fact;
import drave.season.Block;
import drave.season.Season;
import drave.season.Seasons;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LearningTest {
  private static final Season FIVE_MILLS = Season.of(Seasons.bundled("five-mills"));
  private static final List<Block> BLOCKS = List.copyOf(FIVE_MILLS.blocks().values());
  private static final Instant JULY = Instant.parse("2026-07-01T12:00:00Z");

  private final Ledger ledger = new Ledger(FIVE_MILLS);

  /** Cuts a share of a block, in which fir gives one part of its forecast and the rest another. */
  private static Event cut(Block block, double share, boolean withArea, double fir, double others) {
    Map<String, Double> volumesM3 = new HashMap<>();
    requireNonNull(block.patterns().get("16ft"))
        .yields()
        .forEach(
            (product, line) ->
                volumesM3.put(
                    product, share * line.volumeM3() * (product.startsWith("SAB") ? fir : others)));
    return event(
        new Fact.HarvestReport(
            block.id(), "1", volumesM3, "16ft", withArea ? share * block.areaHa() : null));
  }

  private static Event finished(Block block) {
    return event(new Fact.BlockFinished(block.id(), false));
  }

  private static Event event(Fact fact) {
    return new Event("crew", "1", "five-mills", JULY, 1, fact);
  }

  private List<Double> corrections() {
    return ledger.blocks().stream().map(block -> block.forecast().correction()).toList();
  }

  @Test
  void oneOddReportMovesLittle() {
    ledger.add(cut(BLOCKS.get(0), 0.02, true, 0.3, 0.3));
    assertThat(corrections().get(0)).isBetween(0.88, 0.99);
    assertThat(corrections().subList(1, BLOCKS.size()))
        .allSatisfy(correction -> assertThat(correction).isBetween(0.97, 1.0));
  }

  @Test
  void eighteenFinishedBlocksMoveALotSpeciesBySpecies() {
    BLOCKS
        .subList(0, 18)
        .forEach(
            block ->
                List.of(cut(block, 1, false, 0.6, 0.85), finished(block)).forEach(ledger::add));
    for (LedgerDocument.SpeciesForecast species : ledger.blocks().get(40).forecast().species()) {
      assertThat(species.correction())
          .isCloseTo(species.species().equals("SAB") ? 0.6 : 0.85, within(0.02));
    }
  }

  @Test
  void aBlocksOwnYieldComesFirstThenItsSectors() {
    Block measured = BLOCKS.get(0);
    ledger.add(cut(measured, 0.6, true, 0.7, 0.7));
    int neighbour =
        IntStream.range(1, BLOCKS.size())
            .filter(i -> Objects.equals(BLOCKS.get(i).sector(), measured.sector()))
            .findFirst()
            .orElseThrow();
    assertThat(
            List.of(
                0.7, corrections().get(0), corrections().get(neighbour), corrections().get(1), 1.0))
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(corrections().get(0)).isLessThan(0.75);
  }

  @Test
  void aShareDerivedFromTheForecastTeachesNothing() {
    BLOCKS.forEach(block -> ledger.add(cut(block, 0.5, false, 0.2, 0.9)));
    assertThat(corrections()).containsOnly(1.0);
  }

  @Test
  void aBlockGivenUpTeachesNothingBeyondItsArea() {
    List.of(
            finished(BLOCKS.get(0)),
            cut(BLOCKS.get(1), 0.1, false, 1, 1),
            finished(BLOCKS.get(1)),
            cut(BLOCKS.get(2), 0.5, true, 1, 1),
            finished(BLOCKS.get(2)))
        .forEach(ledger::add);
    assertThat(corrections()).containsOnly(1.0);
  }

  @Test
  void withLearningOffWhatStandsIsTheUncutShareOfTheForecast() {
    var plain = new Ledger(Season.of(FIVE_MILLS.tables().set("learning", "off")));
    plain.add(cut(BLOCKS.get(0), 0.6, true, 0.5, 0.5));
    LedgerDocument.Forecast forecast = plain.blocks().get(0).forecast();
    assertThat(forecast.standingM3()).isCloseTo(0.4 * forecast.forecastM3(), within(0.01));
    assertThat(forecast.measuredShare()).isEqualTo(0.6);
  }

  /** What South is corrected by once North, forecast at 1,000 m³, is finished with 400 scaled. */
  private static double southAfter(boolean hauledOut, Event... others) {
    Ledger twoMills = Reports.ledger("", others);
    twoMills.add(Reports.load("02T10", 1, "'volume_m3':400"));
    twoMills.add(
        Reports.event("block.finished", "10T10", "'block':'North','hauled_out':" + hauledOut));
    return twoMills.blocks().get(1).forecast().correction();
  }

  private static Event millCount(String when) {
    return Reports.count(when, "M2", "'piles':{'softwood':0}");
  }

  @Test
  void unreportedWoodTeachesOnlyAWeekAfterBothTheFinishAndTheLastLoad() {
    assertThat(southAfter(false)).isEqualTo(1);
    assertThat(southAfter(false, millCount("16T10"))).isEqualTo(1);
    assertThat(southAfter(false, millCount("17T10"))).isLessThan(1);
    Event late = Reports.load("12T10", 2, "'volume_m3':40");
    assertThat(southAfter(false, late, millCount("18T10"))).isEqualTo(1);
    assertThat(southAfter(false, late, millCount("19T10"))).isLessThan(1);
  }

  @Test
  void aBlockHauledOutOrCountedSinceItsFinishTeachesAtOnce() {
    String left = "'piles':{'softwood':100}";
    assertThat(southAfter(true)).isLessThan(1);
    assertThat(southAfter(false, Reports.count("10T12", "North", left))).isLessThan(1);
    assertThat(southAfter(false, Reports.count("05T12", "North", left))).isEqualTo(1);
  }

  @Test
  void whatStandsRunsOutSmoothlyUnderARaisedForecast() {
    BLOCKS.subList(1, 4).forEach(block -> ledger.add(cut(block, 1, true, 1.5, 1.5)));
    ledger.add(cut(BLOCKS.get(0), 0.999, false, 1, 1));
    LedgerDocument.Forecast forecast = ledger.blocks().get(0).forecast();
    assertThat(forecast.correction()).isGreaterThan(1.05);
    assertThat(forecast.standingM3())
        .isCloseTo(0.001 * forecast.correction() * forecast.forecastM3(), within(0.01));
  }
}
