package drave.replanning;

import static java.util.Objects.requireNonNull;

import drave.plan.Plan;
import drave.plan.check.PlanChecker;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What the plan made of a planner's decision.
 *
 * @param result revised, kept, failed, or waiting if the solve has not ended
 * @param revision of the plan now in force
 * @param limit the limit that the decision added, by which it can be lifted
 * @param shortfall by how much the plan misses that limit, once a plan has been made with it
 */
public record Ruling(
    String result,
    int revision,
    long position,
    @Nullable String limit,
    @Nullable Double shortfall,
    String message) {
  static boolean isSettled(Marks marks, long position) {
    return marks.reviewed >= position
        || (marks.failure != null && marks.failure.reflects() >= position);
  }

  static Ruling of(SeasonState state, long position, int revisionBefore, @Nullable String limit) {
    Marks marks = state.marks();
    if (!isSettled(marks, position)) {
      return new Ruling(
          "waiting",
          marks.revision,
          position,
          limit,
          null,
          "Recorded. The solve has not ended yet.");
    }
    if (marks.reviewed < position) {
      String reason = requireNonNull(marks.failure).reason();
      return new Ruling(
          "failed",
          marks.revision,
          position,
          limit,
          null,
          "Recorded, but the solve failed and the plan in force stays: " + reason);
    }
    InForce inForce = state.revisions().inForce().orElseThrow();
    int revision = inForce.revision();
    if (revision == revisionBefore) {
      return new Ruling(
          "kept",
          revision,
          position,
          limit,
          null,
          "Recorded. Revision " + revision + " can still be followed, and stays in force.");
    }
    Plan.LimitUse use =
        inForce.plan().limits().stream()
            .filter(line -> line.limit().equals(limit))
            .findFirst()
            .orElse(null);
    String message = "Revision " + revision + " is in force.";
    if (use == null || use.shortfall() <= PlanChecker.TOLERANCE) {
      return new Ruling("revised", revision, position, limit, use == null ? null : 0.0, message);
    }
    message +=
        String.format(
            Locale.ROOT,
            " The pin cannot be met: the plan has %,.0f m³, and falls %,.1f m³ short.",
            use.planned(),
            use.shortfall());
    return new Ruling("revised", revision, position, limit, use.shortfall(), message);
  }

  /** Whether the planner did not get what was asked. */
  public boolean fellShort() {
    return result.equals("failed") || (shortfall != null && shortfall > 0);
  }
}
