package drave.revision;

import drave.plan.Plan;
import drave.plan.check.Audit;
import drave.planner.Solved;
import org.jspecify.annotations.Nullable;

/** What a review comes to. */
public sealed interface Decision {
  /** How many times the planner ran for it. */
  int solves();

  /** The best plan found, published or not; null if nothing had changed, so nothing was solved. */
  @Nullable Solved solved();

  /** The plan in force stays. */
  record Keep(@Nullable Solved solved, int solves) implements Decision {}

  /** A new plan, checked and numbered, which the caller is to publish and then pass as in force. */
  record Publish(Published published, Audit audit, Solved solved, int solves) implements Decision {
    public Plan plan() {
      return published.plan();
    }

    public Revision revision() {
      return published.revision();
    }
  }
}
