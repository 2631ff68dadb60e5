package drave.ledger;

import drave.event.Event;
import drave.event.Fact;
import drave.event.StemBatch;
import drave.season.Settings;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The union of the stems that harvesters have reported, as batches that share no stem. A stem
 * belongs to the batch with the highest revision, then the earliest day, then the most stems, so
 * the result does not depend on the order of the files.
 */
final class StemUnion {
  /** Keys are indexed in runs of 65,536, so that a batch is compared only with its neighbours. */
  private static final int RUN_BITS = 16;

  /** The batches that stop counting and those that start to. */
  record Change(List<Event> withdrawn, List<Event> put) {}

  private record Run(String machine, long index) {}

  /** What is left of one event's stems, with what ranks it. */
  private static final class Held {
    private final LocalDate day;
    private final int sizeAsSent;
    private final long firstKey;
    private final long lastKey;
    private Event event;

    Held(Event event, LocalDate day, long[] keys) {
      this.event = event;
      this.day = day;
      sizeAsSent = keys.length;
      firstKey = keys[0];
      lastKey = keys[keys.length - 1];
    }
  }

  private static final Comparator<Held> PRECEDENCE =
      Comparator.comparingInt((Held held) -> -held.event.revision())
          .thenComparing(held -> held.day)
          .thenComparingInt(held -> -held.sizeAsSent)
          .thenComparing(held -> held.event, Event.ORDER)
          .thenComparing(held -> stems(held.event).block())
          .thenComparing(held -> stems(held.event).species());

  private final Settings settings;
  private final Map<Run, List<Held>> byRun = new HashMap<>();
  private final Set<Held> standing = new LinkedHashSet<>();

  StemUnion(Settings settings) {
    this.settings = settings;
  }

  Change add(Event event) {
    long[] keys = stems(event).stems().keys();
    var added = new Held(event, settings.dayOf(event.time()), keys);
    LongSet won = new LongOpenHashSet(keys);
    List<Held> beaten = new ArrayList<>();
    for (Held other : neighbours(added, keys)) {
      if (PRECEDENCE.compare(other, added) <= 0) {
        Arrays.stream(stems(other.event).stems().keys()).forEach(won::remove);
      } else {
        beaten.add(other);
      }
    }
    var change = new Change(new ArrayList<>(), new ArrayList<>());
    if (!won.isEmpty()) {
      beaten.forEach(other -> giveUp(other, won, change));
      added.event =
          won.size() == keys.length
              ? event
              : with(event, stems(event).stems().filter(won::contains));
      runs(event, won.toLongArray())
          .forEach(run -> byRun.computeIfAbsent(run, unused -> new ArrayList<>()).add(added));
      standing.add(added);
      change.put().add(added.event);
    }
    return change;
  }

  private Set<Held> neighbours(Held added, long[] keys) {
    Set<Held> neighbours = new LinkedHashSet<>();
    for (Run run : runs(added.event, keys)) {
      List<Held> inRun = byRun.get(run);
      if (inRun != null) {
        inRun.removeIf(held -> !standing.contains(held));
        inRun.stream()
            .filter(held -> held.firstKey <= added.lastKey && added.firstKey <= held.lastKey)
            .forEach(neighbours::add);
      }
    }
    return neighbours;
  }

  private void giveUp(Held loser, LongSet keys, Change change) {
    StemBatch had = stems(loser.event).stems();
    StemBatch left = had.filter(key -> !keys.contains(key));
    if (left.size() < had.size()) {
      change.withdrawn().add(loser.event);
      loser.event = with(loser.event, left);
      if (left.size() == 0) {
        standing.remove(loser);
      } else {
        change.put().add(loser.event);
      }
    }
  }

  void forEachStanding(Consumer<Event> visitor) {
    standing.forEach(held -> visitor.accept(held.event));
  }

  private static List<Run> runs(Event event, long[] keys) {
    String machine = stems(event).machine();
    return Arrays.stream(keys)
        .map(key -> key >> RUN_BITS)
        .distinct()
        .mapToObj(index -> new Run(machine, index))
        .toList();
  }

  private static Fact.Stems stems(Event event) {
    return (Fact.Stems) event.fact();
  }

  private static Event with(Event event, StemBatch batch) {
    Fact.Stems was = stems(event);
    return new Event(
        event.source(),
        event.id(),
        event.season(),
        event.time(),
        event.revision(),
        new Fact.Stems(was.block(), was.machine(), was.species(), batch));
  }
}
