package drave.planner.model;

import drave.plan.Commitments;
import drave.plan.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The change cost. Every firm harvest and haul pays it in full, and so does every published one, as
 * a constant; a column of work kept then earns both back for what the two have in common.
 */
final class Steadiness {
  private final Draft draft;
  private final double costPerM3;
  private final double[] firmShares;
  private final Map<Work, List<Tie>> ties = new HashMap<>();

  /** A row that holds the work kept to what is planned on the days of one span. */
  record Tie(int step, int row, double share) {}

  Steadiness(Draft draft, @Nullable Commitments commitments, double costPerM3) {
    this.draft = draft;
    this.costPerM3 = costPerM3;
    firmShares = new double[draft.calendar().size()];
    if (commitments != null && costPerM3 > 0) {
      Arrays.setAll(
          firmShares, step -> commitments.firmDays(step) / (double) draft.calendar().length(step));
      commitments.spans().forEach(this::tie);
    }
  }

  private void tie(Work work, List<Commitments.Span> spans) {
    Program program = draft.program();
    Calendar calendar = draft.calendar();
    List<Tie> found = new ArrayList<>();
    int part = 0;
    for (Commitments.Span span : spans) {
      part = !found.isEmpty() && found.get(found.size() - 1).step == span.step() ? part + 1 : 0;
      int row =
          program.addRow(
              calendar.key(draft.names().of("firm", work, part), span.step()),
              0,
              Program.INFINITY,
              false);
      found.add(new Tie(span.step(), row, span.days() / (double) calendar.length(span.step())));
      program.addConstant(-costPerM3 * span.least());
      program.addColumn(
          calendar.key(draft.names().of("kept", work, part), span.step()),
          2 * costPerM3,
          span.least(),
          false);
      program.add(row, -1);
      program.addColumn(
          calendar.key(draft.names().of("leeway", work, part), span.step()),
          costPerM3,
          span.most() - span.least(),
          false);
      program.add(row, -1);
    }
    ties.put(work, found);
  }

  /** Whether hauls of this lot pay the change cost. */
  boolean covers(Lot lot) {
    return lot.atBlock() || Work.isWood(draft.season(), lot.place(), lot.products[0]);
  }

  List<Tie> tiesOf(Work work) {
    return ties.getOrDefault(work, List.of());
  }

  /** Charges the harvest or haul column being written. */
  void charge(List<Tie> itsTies, int step) {
    if (firmShares[step] > 0) {
      draft.program().addValue(-costPerM3 * firmShares[step]);
      for (Tie tie : itsTies) {
        if (tie.step == step) {
          draft.program().add(tie.row, tie.share);
        }
      }
    }
  }

  /** What {@link #charge} takes from a unit's value in this step. */
  double chargeIn(int step) {
    return costPerM3 * firmShares[step];
  }
}
