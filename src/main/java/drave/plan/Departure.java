package drave.plan;

import drave.season.Days;
import drave.season.Season;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * How far a plan departs from the one published before it, inside its firm days: compared by
 * calendar day and net of what is already done. The change cost is charged on {@link #movedM3}.
 *
 * @param firmM3 the published harvests and hauls still to do in those days
 * @param changes the work that differs, the largest change first
 */
public record Departure(double firmM3, List<Change> changes) {
  private static final double NEGLIGIBLE_M3 = 1e-6;

  /** What was added to one line of work on some days, and taken from it on others. */
  public record Change(Work work, double addedM3, double droppedM3) {
    public double movedM3() {
      return addedM3 + droppedM3;
    }
  }

  public static Departure between(Season season, Plan prior, Plan plan) {
    Commitments commitments = new Commitments(season, prior, plan.steps(), plan.opening());
    Map<Work, double[]> planned = Work.in(season, plan);
    commitments
        .spans()
        .keySet()
        .forEach(work -> planned.computeIfAbsent(work, absent -> new double[plan.steps().size()]));
    List<Change> changes = new ArrayList<>();
    planned.forEach(
        (work, byStep) -> {
          Change change = change(work, byStep, plan.steps(), commitments);
          if (change.movedM3() > NEGLIGIBLE_M3) {
            changes.add(change);
          }
        });
    changes.sort(Comparator.comparingDouble(Change::movedM3).reversed());
    double firmM3 =
        commitments.spans().values().stream()
            .flatMap(List::stream)
            .mapToDouble(Commitments.Span::least)
            .sum();
    return new Departure(firmM3, List.copyOf(changes));
  }

  private static Change change(
      Work work, double[] byStep, List<Days> steps, Commitments commitments) {
    double added = 0;
    double dropped = 0;
    for (int step = 0; step < steps.size() && commitments.firmDays(step) > 0; step++) {
      added += byStep[step] * commitments.firmDays(step) / steps.get(step).length();
    }
    for (Commitments.Span span : commitments.spans().getOrDefault(work, List.of())) {
      double quantity = byStep[span.step()] * span.days() / steps.get(span.step()).length();
      added -= Math.min(quantity, span.most());
      dropped += Math.max(0, span.least() - quantity);
    }
    return new Change(work, Math.max(0, added), dropped);
  }

  /** Added plus dropped: a m³ sent to another mill counts once as each. */
  public double movedM3() {
    return changes.stream().mapToDouble(Change::movedM3).sum();
  }
}
