package drave.replanning;

import com.fasterxml.jackson.databind.node.ObjectNode;
import drave.json.Json;
import drave.json.LedgerJson;
import drave.ledger.LedgerDocument;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * Keeps the inventory and the rejections current between revisions. One is made for each claim, and
 * begins by saying everything again, which also fills the compacted topics after a restore.
 */
final class Bulletins {
  private static final Duration INTERVAL = Duration.ofMillis(500);
  private static final int MOST_REJECTIONS = 2_000;

  private final SeasonState state;
  private final Map<String, LedgerDocument.BlockEntry> published = new HashMap<>();
  private long changed = -1;
  private Instant lastAt = Instant.EPOCH;

  Bulletins(SeasonState state) {
    this.state = state;
  }

  void publishIfDue(Marks marks, Instant now, BiConsumer<Entry, List<Output>> commit) {
    if ((marks.changed <= changed && !state.hasUnreported())
        || !Schedule.hasPassed(lastAt, INTERVAL, now)) {
      return;
    }
    boolean first = changed < 0;
    Outbox.News news = state.news(MOST_REJECTIONS);
    List<Output> outputs = new ArrayList<>();
    if (first) {
      state
          .revisions()
          .inForce()
          .ifPresent(
              plan ->
                  outputs.addAll(
                      Publication.allocations(state.season(), plan, state.formerSites())));
    }
    for (LedgerDocument.BlockEntry block : news.blocks()) {
      if (!block.equals(published.put(block.block(), block))) {
        outputs.add(inventory(block, news.position(), now));
      }
    }
    for (String block : news.formerBlocks()) {
      if (published.remove(block) != null || first) {
        outputs.add(new Output(Output.Channel.INVENTORY, state.id() + "/" + block, null));
      }
    }
    news.rejections().forEach(rejection -> outputs.add(rejection.output(now)));
    if (!outputs.isEmpty()) {
      commit.accept(new Entry.Reported(news.through()), outputs);
    }
    changed = marks.changed;
    lastAt = now;
  }

  private Output inventory(LedgerDocument.BlockEntry block, long position, Instant now) {
    ObjectNode data = Json.object().put("season", state.id()).put("position", position);
    data.setAll(LedgerJson.toJson(block));
    String id = state.id() + "/inventory/" + block.block() + "/" + position;
    return Output.fitted(
        Output.Channel.INVENTORY,
        state.id() + "/" + block.block(),
        Output.Channel.INVENTORY.event(id, state.id(), now, data));
  }
}
