package drave.web;

import drave.kafka.Node;
import drave.replanning.InForce;
import drave.replanning.SeasonState;
import drave.web.board.Week;
import io.quarkus.runtime.Startup;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Works out the {@link Digests} of each revision as it comes into force, before anyone asks. This
 * week's list draws on the plan of each of its days, and reading those back from the journal takes
 * seconds in a large season.
 */
@Startup
@Singleton
class Preparer {
  private static final Logger LOG = LoggerFactory.getLogger(Preparer.class);
  private static final long TICK_MS = 200;

  private final Node node;
  private final Digests digests;
  private final Map<SeasonState, Integer> prepared = new HashMap<>();
  private final ScheduledExecutorService worker =
      Executors.newSingleThreadScheduledExecutor(
          BasicThreadFactory.builder().namingPattern("drave-digests").daemon(true).build());

  Preparer(Node node, Digests digests) {
    this.node = node;
    this.digests = digests;
    var unused = worker.scheduleWithFixedDelay(this::round, 0, TICK_MS, TimeUnit.MILLISECONDS);
  }

  private void round() {
    if (!node.isOpen()) {
      return;
    }
    List<SeasonState> seasons = node.replica().seasons();
    prepared.keySet().retainAll(seasons);
    for (SeasonState state : seasons) {
      state.revisions().inForce().ifPresent(inForce -> prepareOnce(state, inForce));
    }
  }

  private void prepareOnce(SeasonState state, InForce inForce) {
    Integer revision = inForce.revision();
    if (revision.equals(prepared.put(state, revision))) {
      return;
    }
    try {
      prepare(state, inForce);
    } catch (RuntimeException e) {
      // Whoever asks for it meets the same fault, and is told.
      LOG.debug("A revision's digests could not be prepared", e);
    }
  }

  private void prepare(SeasonState state, InForce inForce) {
    digests.hauling(state, inForce.revision());
    digests.audit(state, state.season(), inForce.plan());
    digests.outline(state);
    digests.ledger(state);
    if (inForce.revision() > 1) {
      digests.hauling(state, inForce.revision() - 1);
    }
    for (LocalDate day : Week.around(state.season(), state.today(node.desk().now())).each()) {
      digests.haulingOn(state, day);
    }
  }

  @PreDestroy
  void stop() {
    worker.shutdownNow();
  }
}
