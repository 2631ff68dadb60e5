package drave.ledger.tally;

import drave.event.Event;
import java.util.Comparator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A fact as the season reads it: its own names, a day, and a volume in place of a mass. */
public sealed interface Entry {
  /** A scaled load. */
  record Load(Lane lane, String scale, Moment scaled, Moment left, double quantity)
      implements Entry {}

  /**
   * A harvest report.
   *
   * @param pattern the one reported or, failing that, the likeliest; empty if the block has none
   * @param areaHa null unless both the report and the block give an area
   */
  record Cut(
      String block,
      String crew,
      String pattern,
      @Nullable Double areaHa,
      Moment when,
      Map<String, Double> volumesM3)
      implements Entry {}

  /** The end of the cutting in a block. */
  record Finish(String block, int day, boolean hauledOut) implements Entry {}

  /** A count. At a block, {@code piles} includes the sums of {@code products}. */
  record Count(
      String place,
      Moment when,
      Event event,
      Map<String, Double> piles,
      Map<String, Double> products)
      implements Entry {
    static final Comparator<Count> ORDER =
        Comparator.comparing(Count::event, Event.ORDER)
            .thenComparing(count -> count.event.fact().key().get(1));
  }

  /** Reported runs of a process. */
  record Run(String site, String process, Moment when, double quantity) implements Entry {}

  /** A reported sale. */
  record Sale(String site, String product, Moment when, double quantity) implements Entry {}
}
