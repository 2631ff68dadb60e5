package drave.replanning;

import drave.revision.Published;
import drave.revision.Review;
import java.util.Set;

/**
 * A season at one position, immutable, to be solved on another thread.
 *
 * @param formerSites those that an amendment removed, whose allocations are to be deleted
 */
record Snapshot(long position, Review review, Set<String> formerSites) {
  /** The number of the plan that was in force. */
  int revision() {
    Published inForce = review.inForce();
    return inForce == null ? 0 : inForce.plan().revision();
  }
}
