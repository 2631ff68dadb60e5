package drave.ledger.forest;

import static java.util.Objects.requireNonNull;

import drave.ledger.tally.Entry;
import drave.ledger.tally.PlaceTally;

/**
 * What a known share of a block yielded, against what the forecast said it would.
 *
 * @param share of the block, at most 1; 0 if nothing is known
 */
public record Evidence(double share, Mix measured, Mix expected) {
  /** Areas vouch for a finished block if their reports hold this much of its wood. */
  private static final double MOSTLY = 0.9;

  /** A finished block that gave less of its forecast than this was given up, not cut. */
  private static final double GIVEN_UP = 0.25;

  private static final int DAYS_BETWEEN_LOADS = 7;

  static Evidence of(BlockState state, int today) {
    Evidence byArea = byArea(state);
    double harvestedM3 = state.harvestedM3();
    boolean whole =
        state.finished()
            && byArea.measured.total() < MOSTLY * harvestedM3
            && harvestedM3 >= GIVEN_UP * state.forecast().total()
            && !stillComingToLight(state, today);
    return whole ? wholeBlock(state) : byArea;
  }

  private static Evidence byArea(BlockState state) {
    var measured = new Mix();
    var expected = new Mix();
    for (PlaceTally.Reports reports : state.tally().reports()) {
      double share = state.shareByArea(reports);
      if (share > 0) {
        measured.add(state.reported(reports), 1);
        expected.add(state.forecast(reports.pattern()), share);
      }
    }
    // Areas that add up to more than the block were overstated; the block was cut only once.
    double share = state.shareByArea();
    return new Evidence(
        Math.min(1, share),
        measured,
        share > 1 ? expected.scaledTo(expected.total() / share) : expected);
  }

  private static Evidence wholeBlock(BlockState state) {
    var measured = new Mix();
    state.piles().forEach(pile -> measured.add(state.unreported(pile.pile()), 1));
    double weights = BlockState.over(measured.total(), state.forecast());
    Mix expected = new Mix().plus(state.forecast(), weights);
    for (PlaceTally.Reports reports : state.tally().reports()) {
      Mix reported = state.reported(reports);
      Mix forecast = state.forecast(reports.pattern());
      double weight = BlockState.over(reported.total(), forecast);
      measured.add(reported, 1);
      expected.add(forecast, weight);
      weights += weight;
    }
    return new Evidence(
        weights > 0 ? 1 : 0,
        measured,
        weights > 0 ? expected.scaledTo(expected.total() / weights) : expected);
  }

  /**
   * Where no crew reports, the last wood is only known once it is counted or the trucks have
   * cleared it.
   */
  private static boolean stillComingToLight(BlockState state, int today) {
    Entry.Finish finish = requireNonNull(state.tally().finish(state.through()));
    int quietSince = today - DAYS_BETWEEN_LOADS + 1;
    return !finish.hauledOut()
        && state.piles().stream()
            .filter(pile -> !state.unreported(pile.pile()).isEmpty())
            .filter(pile -> !countedSince(pile, finish.day(), state.through()))
            .anyMatch(pile -> finish.day() >= quietSince || hauled(state, pile, quietSince, today));
  }

  private static boolean countedSince(Roadside pile, int day, int through) {
    Entry.Count count = pile.latestCount(through);
    return count != null && count.when().day() >= day;
  }

  private static boolean hauled(BlockState state, Roadside pile, int firstDay, int lastDay) {
    return state.loadShares().keySet().stream()
        .anyMatch(
            traffic ->
                pile.pile().equals(traffic.lane().pile())
                    && traffic.loads().over(firstDay, lastDay) > 0);
  }
}
