package drave.web.board;

import drave.ledger.History;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one site is fed: so far, and under the plan in force.
 *
 * @param plannedM3 logs that the plan in force has still to bring
 * @param presumedUseM3 presumed used since the last count, already taken off {@code logsM3}
 * @param projection logs on hand when the plan starts, and at the end of each of its steps
 * @param limits those on the site's logs as a whole
 * @param stops the days on which none of its processes may run, if they are not over
 */
public record Supply(
    String site,
    double deliveredM3,
    double plannedM3,
    double logsM3,
    double presumedUseM3,
    @Nullable LocalDate lastCounted,
    List<Guarantee> guarantees,
    List<History.StockDay> history,
    List<Level> projection,
    List<YardLimit> limits,
    List<Stop> stops) {

  /** A stoppage of the whole site. */
  public record Stop(String limit, LocalDate firstDay, LocalDate lastDay) {}

  /** A minimum of deliveries; {@code planned} is what the plan adds to {@code delivered}. */
  public record Guarantee(
      String limit,
      String unit,
      LocalDate firstDay,
      LocalDate lastDay,
      double min,
      double delivered,
      double planned) {}

  /** Logs on hand at the end of a day. */
  public record Level(LocalDate day, double logsM3) {}

  /** A stock limit. */
  public record YardLimit(
      String limit,
      LocalDate firstDay,
      LocalDate lastDay,
      @Nullable Double minM3,
      @Nullable Double maxM3) {}
}
