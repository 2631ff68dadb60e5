package drave.ledger.forest;

import drave.ledger.tally.Entry;
import drave.ledger.tally.Moment;
import drave.ledger.tally.PlaceTally;
import org.jspecify.annotations.Nullable;

/** One pile of one block, as of any day: the two balances that define the ledger. */
public final class Roadside {
  private final String pile;
  private final PlaceTally block;
  private final PlaceTally.Pile moved;
  private final double openingM3;

  Roadside(String pile, PlaceTally block, double openingM3) {
    this.pile = pile;
    this.block = block;
    this.moved = block.piles().getOrDefault(pile, new PlaceTally.Pile());
    this.openingM3 = openingM3;
  }

  public String pile() {
    return pile;
  }

  public double cutM3(int through) {
    return moved.cut().through(through);
  }

  public double scaledM3(int through) {
    return moved.scaled().through(through);
  }

  public double stockM3(int through) {
    Entry.Finish finish = block.finish(through);
    if (finish != null && finish.hauledOut()) {
      return 0;
    }
    Entry.Count count = latestCount(through);
    if (count == null) {
      return atLeastZero(openingM3 + cutM3(through) - scaledM3(through));
    }
    double notYetScaled = scaledM3(Moment.EVER) - scaledM3(through);
    double left =
        Math.max(0, moved.left().between(count.when(), Moment.endOf(Moment.EVER)) - notYetScaled);
    return atLeastZero(
        count.piles().getOrDefault(pile, 0.0)
            + moved.cut().between(count.when(), Moment.endOf(through))
            - left);
  }

  /** Wood that was scaled or counted, and that no crew has reported. */
  public double unreportedM3(int through) {
    return atLeastZero(scaledM3(through) + stockM3(through) - openingM3 - cutM3(through));
  }

  /**
   * How much of what is still unreported on a later day had come to light by this one. A load that
   * ran ahead of its crew's report does not count: the report took its place.
   */
  public double revealedM3(int day, int through) {
    double least = unreportedM3(through);
    for (int later = day; later < through && least > 0; later++) {
      least = Math.min(least, unreportedM3(later));
    }
    return least;
  }

  Entry.@Nullable Count latestCount(int through) {
    for (Entry.Count count : block.counts().descendingSet()) {
      if (count.when().day() <= through && count.piles().containsKey(pile)) {
        return count;
      }
    }
    return null;
  }

  /** Also clears the crumbs that subtracting decimals leaves. */
  private static double atLeastZero(double volumeM3) {
    return volumeM3 < 5e-7 ? 0 : volumeM3;
  }
}
