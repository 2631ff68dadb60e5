package drave.web;

import static java.util.Objects.requireNonNullElse;

import drave.event.Event;
import drave.json.EventJson;
import drave.replanning.Submission;
import drave.replanning.Taken;
import drave.web.access.Denial;
import drave.web.access.Remit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Passes on the events of one request that its caller may send, and rejects the others. */
final class Screening implements Consumer<Event> {
  private final Remit remit;
  private final Submission submission;
  private final String via;
  private @Nullable String firstObjection;
  private long refused;
  private boolean anyAllowed;

  Screening(Remit remit, Submission submission, String via) {
    this.remit = remit;
    this.submission = submission;
    this.via = via;
  }

  @Override
  public void accept(Event event) {
    String objection = remit.objection(event).orElse(null);
    if (objection == null) {
      anyAllowed = true;
      submission.add(via, event);
    } else {
      refused++;
      firstObjection = requireNonNullElse(firstObjection, objection);
      submission.reject(
          via,
          new Taken(Taken.Outcome.REJECTED, event.source(), event.id(), objection),
          EventJson.write(event));
    }
  }

  long refused() {
    return refused;
  }

  /** A request with nothing in it that its caller may send is forbidden as a whole. */
  void requireSomeAllowed() {
    if (firstObjection != null && !anyAllowed) {
      throw Denial.forbidden(
          firstObjection + (refused > 1 ? " (and " + (refused - 1) + " more)" : ""));
    }
  }
}
