package drave.kafka;

import drave.event.Event;
import drave.event.Fact;
import drave.json.TablesJson;
import drave.replanning.Entry;
import drave.replanning.Log;
import drave.replanning.Output;
import drave.season.InvalidInputException;
import drave.season.Spelling;
import drave.season.Table;
import drave.season.Tables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.TopicPartition;

/**
 * Where a season lies in the journal. One that was archived and restored lies there more than once,
 * and only the last time counts.
 */
final class Lifetime {
  private final String season;
  private final Set<String> blocks = new TreeSet<>();
  private final Set<String> sites = new TreeSet<>();
  private final List<Entry.Received> waiting = new ArrayList<>();
  private long start = -1;
  private long loadedFrom = -1;
  private long end = -1;
  private boolean archived;

  private Lifetime(String season) {
    this.season = season;
  }

  /** Reads up to the journal's very end, so it waits for any transaction that is still open. */
  static Lifetime of(Cluster cluster, KafkaLog log, String season) {
    TopicPartition partition = Topics.journalOf(season);
    long next;
    try (Admin admin = cluster.admin()) {
      next =
          Topics.get(
                  admin
                      .listOffsets(Map.of(partition, OffsetSpec.latest()))
                      .partitionResult(partition))
              .offset();
    }
    return before(next, log, season);
  }

  /** Reads up to an offset, without it. */
  static Lifetime before(long next, KafkaLog log, String season) {
    var lifetime = new Lifetime(season);
    log.read(season, new Log.Span(0, next - 1), lifetime::see);
    return lifetime;
  }

  private void see(Log.Span span, Entry entry) {
    if (entry instanceof Entry.Archived) {
      archived = true;
      start = -1;
      waiting.clear();
      return;
    }
    if (entry instanceof Entry.Input) {
      start = start < 0 ? span.first() : Math.min(start, span.first());
    }
    if (entry instanceof Entry.Received received && !isLoaded()) {
      waiting.add(received);
    }
    if (entry instanceof Entry.Loaded loaded) {
      waiting.clear();
      archived = false;
      loadedFrom = start;
      note(TablesJson.read(loaded.tables(), season));
    } else if (entry instanceof Entry.Received received
        && received.parsed().map(Event::fact).orElse(null) instanceof Fact.Amendment amendment) {
      note(amendment.put());
    }
    end = archived ? end : span.last();
  }

  private void note(Tables tables) {
    tables.rows(Table.BLOCKS).forEach(row -> blocks.add(row.get("block")));
    tables.rows(Table.SITES).forEach(row -> sites.add(row.get("site")));
  }

  Lifetime orThrow() {
    if (loadedFrom < 0) {
      throw new InvalidInputException(
          "",
          "no season " + Spelling.quote(season) + " is in this Kafka",
          "check its id, and --data or --kafka");
    }
    return this;
  }

  Log.Span span() {
    return new Log.Span(loadedFrom, end);
  }

  boolean isArchived() {
    return archived;
  }

  boolean isLoaded() {
    return loadedFrom >= 0 && !archived;
  }

  /** The events that will count once it is loaded. */
  List<Entry.Received> waiting() {
    return List.copyOf(waiting);
  }

  /** Deletions of every key that the season may have on the compacted topics. */
  List<Output> tombstones() {
    return Stream.concat(
            blocks.stream()
                .map(block -> new Output(Output.Channel.INVENTORY, season + "/" + block, null)),
            sites.stream()
                .map(site -> new Output(Output.Channel.ALLOCATIONS, season + "/" + site, null)))
        .toList();
  }
}
