package drave.replanning;

import com.fasterxml.jackson.databind.JsonNode;
import drave.event.Event;
import drave.event.Fact;
import drave.season.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Past revisions, read back from the log so that they need not be kept in memory. */
public final class History {
  private final Log log;

  public History(Log log) {
    this.log = log;
  }

  /** The plan document of a revision. */
  public String plan(SeasonState season, int revision) {
    return revised(season, revision).plan();
  }

  /** The CloudEvent that announced a revision. */
  public JsonNode notice(SeasonState season, int revision) {
    return season
        .revisions()
        .recentNotice(revision)
        .orElseGet(() -> revised(season, revision).notice());
  }

  /**
   * The events that a revision reflects, each as one line of JSON, in the journal's order and with
   * any repeats. Reports of later days than the plan's first are left out, as they were then.
   */
  public Consumer<Consumer<String>> events(SeasonState season, int revision) {
    Entry.Revised revised = revised(season, revision);
    var span = new Log.Span(season.firstOffset(), season.revisions().span(revision).first());
    Settings settings = season.season().settings();
    Predicate<Event> counted =
        event ->
            event.fact() instanceof Fact.Amendment
                || !settings.dayOf(event.time()).isAfter(revised.today());
    return lines -> {
      long[] position = {0};
      log.read(
          season.id(),
          span,
          (where, entry) -> {
            if (entry instanceof Entry.Input
                && ++position[0] <= revised.reflects()
                && entry instanceof Entry.Received received
                && received.parsed().filter(counted).isPresent()) {
              // In valid JSON a line break can only be white space.
              lines.accept(received.event().replace('\n', ' ').replace('\r', ' '));
            }
          });
    };
  }

  private Entry.Revised revised(SeasonState season, int revision) {
    Optional<InForce> inForce =
        season.revisions().inForce().filter(plan -> plan.revision() == revision);
    if (inForce.isPresent()) {
      return inForce.get().entry();
    }
    Log.Span span = season.revisions().span(revision);
    List<Entry.Revised> found = new ArrayList<>();
    log.read(
        season.id(),
        span,
        (where, entry) -> {
          if (where.equals(span) && entry instanceof Entry.Revised revised) {
            found.add(revised);
          }
        });
    if (found.isEmpty()) {
      throw new LogException("revision " + revision + " has gone from the journal", null);
    }
    return found.get(0);
  }
}
