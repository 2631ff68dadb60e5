package drave.study;

import static java.util.Objects.requireNonNull;

import drave.plan.Opening;
import drave.plan.Plan;
import drave.season.Limit;
import drave.season.Row;
import drave.season.Season;
import drave.season.Table;
import drave.season.Tables;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Holds plans to one total harvest, so that none wins merely by cutting more. */
final class TotalHarvest {
  private static final String ADDED = "total-harvest";

  private TotalHarvest() {}

  /** Whether the limit fixes the whole season's harvest. */
  static boolean isOne(Season season, Limit limit) {
    return limit.activity() == Limit.Activity.HARVEST
        && limit.isTotal()
        && limit.filters().isEmpty()
        && limit.days().covers(season.days())
        && limit.min() != null
        && limit.min().equals(limit.max());
  }

  /** What is left to cut of the season's own total, or null if it has none. */
  static @Nullable Double ownM3(Outset outset) {
    return own(outset.season())
        .map(
            limit ->
                Math.max(
                    0,
                    requireNonNull(limit.max())
                        - outset.opening().done().getOrDefault(limit.id(), 0.0)))
        .orElse(null);
  }

  static Outset lifted(Outset outset) {
    return own(outset.season())
        .map(
            limit ->
                outset.under(
                    outset
                        .season()
                        .tables()
                        .remove(Tables.of(Table.LIMITS, Row.of("", "limit", limit.id())))))
        .orElse(outset);
  }

  /** With this much to cut from today on: the season's own limit restated, or a new one. */
  static Outset held(Outset outset, double volumeM3) {
    Season season = outset.season();
    Opening opening = outset.opening();
    Optional<Limit> own = own(season);
    String id =
        own.map(Limit::id)
            .orElse(season.limits().containsKey(ADDED) ? ADDED + " of the study" : ADDED);
    Map<String, Double> done = new LinkedHashMap<>(opening.done());
    Opening.Progress progress = opening.progress();
    if (progress != null && !progress.cut().isEmpty()) {
      done.putIfAbsent(id, progress.cut().stream().mapToDouble(Opening.Cut::volumeM3).sum());
    }
    String total = Edits.cell(Math.rint(1000 * (done.getOrDefault(id, 0.0) + volumeM3)) / 1000);
    Row row =
        Row.of(
            "the study",
            "limit",
            id,
            "activity",
            "harvest",
            "min",
            total,
            "max",
            total,
            "penalty",
            Edits.cell(Math.max(Limit.DEFAULT_PENALTY, own.map(Limit::penalty).orElse(0.0))));
    return new Outset(
        Season.of(season.tables().put(Tables.of(Table.LIMITS, row))),
        outset.today(),
        new Opening(
            opening.standing(),
            opening.stock(),
            opening.arrivals(),
            opening.served(),
            done,
            progress));
  }

  /** What the areas that a plan cuts yield in another forest, over what they yield in its own. */
  static double yieldRatio(Appraisal anchor, Forest other) {
    Forest own = new Forest(anchor.season(), anchor.plan().opening());
    double then = 0;
    double now = 0;
    for (Plan.Harvest line : anchor.plan().harvests()) {
      // A scenario that drops a pattern has not shrunk the forest.
      double ratio =
          other.patterns(line.block()).contains(line.pattern())
              ? other.standingM3(line.block(), line.pattern())
                  / own.standingM3(line.block(), line.pattern())
              : 1;
      then += line.volumeM3();
      now += line.volumeM3() * ratio;
    }
    return then > 0 ? now / then : 1;
  }

  private static Optional<Limit> own(Season season) {
    return season.limits().values().stream().filter(limit -> isOne(season, limit)).findFirst();
  }
}
