package drave.plan;

import static java.util.Objects.requireNonNull;

import drave.season.Days;
import drave.season.Season;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a published plan asks of each calendar day in the firm days of a later one.
 *
 * <p>Work done since it was published widens each quantity to a range. A crew that is ahead may
 * ease off by its lead and one that is behind may catch up, and neither is a change; nor is keeping
 * to the published pace.
 */
public final class Commitments {
  /** Days inside one step of the later plan, and the quantities on them that are no change. */
  public record Span(int step, int days, double least, double most) {}

  /** Days of one new step that lie in one published step, or in none if that is -1. */
  private record Segment(int step, int published, int days) {}

  private final Plan published;
  private final List<Days> steps;
  private final Days firm;
  private final List<Segment> segments = new ArrayList<>();
  private final Map<Work, List<Span>> spans = new LinkedHashMap<>();

  public Commitments(Season season, Plan published, List<Days> steps, Opening opening) {
    this.published = published;
    this.steps = steps;
    this.firm = Days.of(steps.get(0).first(), season.settings().firmDays());
    for (int step = 0; step < steps.size() && firmDays(step) > 0; step++) {
      Days days = Days.of(steps.get(step).first(), firmDays(step));
      for (int old = 0; old < published.steps().size(); old++) {
        int shared = days.overlap(published.steps().get(old));
        if (shared > 0) {
          segments.add(new Segment(step, old, shared));
        }
      }
    }
    Map<Work, Map<Work, double[]>> groups = new LinkedHashMap<>();
    Work.in(season, published)
        .forEach(
            (work, byStep) ->
                groups
                    .computeIfAbsent(work.anyWay(), key -> new LinkedHashMap<>())
                    .put(work, byStep));
    Map<Work, Double> done = doneSince(published.opening(), opening);
    groups.forEach(
        (group, works) -> {
          boolean measured = done != null && season.blocks().containsKey(group.from());
          commit(works, measured ? requireNonNull(done).getOrDefault(group, 0.0) : null);
        });
  }

  /** How many of a step's days are firm. */
  public int firmDays(int step) {
    return steps.get(step).overlap(firm);
  }

  /** The published work. On firm days outside its spans, any quantity is a change. */
  public Map<Work, List<Span>> spans() {
    return Collections.unmodifiableMap(spans);
  }

  private static @Nullable Map<Work, Double> doneSince(Opening then, Opening now) {
    if (then.progress() == null || now.progress() == null) {
      return null;
    }
    Map<Work, Double> done = new HashMap<>();
    tally(now.progress(), 1, done);
    tally(then.progress(), -1, done);
    return done;
  }

  private static void tally(Opening.Progress progress, int sign, Map<Work, Double> done) {
    progress
        .cut()
        .forEach(
            cut -> done.merge(Work.harvest(cut.block(), ""), sign * cut.volumeM3(), Double::sum));
    progress
        .hauled()
        .forEach(
            haul ->
                done.merge(
                    new Work(haul.block(), haul.to(), "", haul.pile()),
                    sign * haul.volumeM3(),
                    Double::sum));
  }

  /**
   * Commits the patterns of one block or the modes of one haul, which share a lead or a backlog.
   */
  private void commit(Map<Work, double[]> works, @Nullable Double done) {
    Days past = new Days(published.firstDay(), firm.first().minusDays(1));
    double due = works.values().stream().mapToDouble(byStep -> quantityOn(past, byStep)).sum();
    double coming = works.values().stream().mapToDouble(byStep -> quantityOn(firm, byStep)).sum();
    double lead = done == null ? 0 : Math.max(0, done) - due;
    works.forEach(
        (work, byStep) -> {
          double ahead = lead > 0 && coming > 0 ? lead * quantityOn(firm, byStep) / coming : 0;
          double behind = lead < 0 ? -lead * quantityOn(past, byStep) / due : 0;
          List<Span> found = spansOf(byStep, ahead, behind);
          if (!found.isEmpty()) {
            spans.put(work, found);
          }
        });
  }

  private List<Span> spansOf(double[] byStep, double ahead, double behind) {
    List<Span> found = new ArrayList<>();
    double lead = ahead;
    double backlog = behind;
    for (Segment segment : segments) {
      double quantity =
          byStep[segment.published]
              * segment.days
              / published.steps().get(segment.published).length();
      double eased = Math.min(lead, quantity);
      if (quantity + backlog > 0) {
        found.add(new Span(segment.step, segment.days, quantity - eased, quantity + backlog));
      }
      lead -= eased;
      backlog = 0;
    }
    return found;
  }

  private double quantityOn(Days days, double[] byStep) {
    double quantity = 0;
    for (int step = 0; step < byStep.length; step++) {
      if (byStep[step] != 0) {
        Days planned = published.steps().get(step);
        quantity += byStep[step] * planned.overlap(days) / planned.length();
      }
    }
    return quantity;
  }
}
