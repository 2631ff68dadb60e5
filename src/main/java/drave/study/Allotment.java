package drave.study;

import static java.util.Objects.requireNonNullElse;

import drave.plan.Plan;
import drave.plan.check.PlanChecker;
import drave.season.Season;
import java.util.Comparator;
import java.util.SortedMap;
import java.util.TreeMap;

/** A block's pile and a site that it goes to: what an allocation decides. */
public record Allotment(String block, String pile, String to) {
  private static final Comparator<Allotment> ORDER =
      Comparator.comparing(Allotment::block)
          .thenComparing(Allotment::pile)
          .thenComparing(Allotment::to);

  /** A plan's m³ for each, over all of its steps and modes, in order of name. */
  public static SortedMap<Allotment, Double> in(Season season, Plan plan) {
    SortedMap<Allotment, Double> volumes = new TreeMap<>(ORDER);
    for (Plan.Haul haul : plan.hauls()) {
      if (season.blocks().containsKey(haul.from())) {
        haul.products()
            .forEach(
                (product, volume) -> {
                  String pile = requireNonNullElse(season.pileOf(haul.from(), product), product);
                  volumes.merge(new Allotment(haul.from(), pile, haul.to()), volume, Double::sum);
                });
      }
    }
    volumes.values().removeIf(volume -> volume <= PlanChecker.TOLERANCE);
    return volumes;
  }
}
