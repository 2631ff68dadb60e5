package drave.replanning;

import drave.json.PlanJson;
import drave.plan.Plan;
import drave.revision.Published;
import drave.revision.RevisionJson;
import java.nio.charset.StandardCharsets;

/** The plan in force, as it was read back from its journal entry. */
public record InForce(Published published, Entry.Revised entry) {
  public int revision() {
    return plan().revision();
  }

  public Plan plan() {
    return published.plan();
  }

  static InForce of(Entry.Revised entry) {
    Plan plan = PlanJson.read("the plan", entry.plan().getBytes(StandardCharsets.UTF_8));
    return new InForce(new Published(plan, RevisionJson.read(entry.notice().path("data"))), entry);
  }
}
