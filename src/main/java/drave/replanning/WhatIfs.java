package drave.replanning;

import com.fasterxml.jackson.databind.node.ObjectNode;
import drave.event.Fact;
import drave.json.Json;
import drave.json.TablesJson;
import drave.ledger.Ledger;
import drave.plan.Plan;
import drave.study.Outset;
import drave.study.WhatIf;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Tries decisions on a copy of a season. It writes nothing, so any instance can answer. */
public final class WhatIfs {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  /** One at a time: they must not crowd out the solves that publish. */
  private final Semaphore turn = new Semaphore(1, true);

  private record Both(
      Directives.Change change, Outset now, Outset changed, @Nullable Plan inForce) {}

  /** The comparison, and the decision to send in order to adopt it, with its days filled in. */
  public ObjectNode compare(SeasonState state, Directive directive, Instant now) {
    takeTurn();
    try {
      Both both = state.read(ledger -> both(state, ledger, directive, now));
      ObjectNode answer =
          Json.object().put("revision", both.inForce() == null ? 0 : both.inForce().revision());
      answer.set("comparison", WhatIf.compare(both.now(), both.changed(), both.inForce()).toJson());
      Fact.Amendment amendment = both.change().amendment();
      ObjectNode adopt =
          answer.putObject("adopt").put("kind", Directive.AMEND).put("note", amendment.note());
      adopt.set("put", TablesJson.write(amendment.put()));
      adopt.set("remove", TablesJson.write(amendment.remove()));
      return answer;
    } finally {
      turn.release();
    }
  }

  private static Both both(SeasonState state, Ledger ledger, Directive directive, Instant now) {
    LocalDate today = ledger.today(now);
    Directives.Change change = Directives.change(directive, ledger.season(), today);
    LocalDate day = change.amended().days().clamp(today);
    return new Both(
        change,
        new Outset(ledger.season(), today, ledger.opening(today)),
        new Outset(change.amended(), day, ledger.openingUnder(change.amended(), day)),
        state.revisions().inForce().map(InForce::plan).orElse(null));
  }

  private void takeTurn() {
    try {
      if (turn.tryAcquire(PATIENCE.toMillis(), TimeUnit.MILLISECONDS)) {
        return;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    throw new Refusal(Refusal.Kind.TRY_LATER, "another what-if is being solved");
  }
}
