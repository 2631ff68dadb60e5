package drave.replanning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A log in memory with Kafka's semantics, and its faults on demand: a write may fail and still take
 * effect, a transaction in doubt hides what follows it, and a new claim fences the last.
 */
final class MemoryLog implements Log {
  /** What happens to the next write. */
  enum Fate {
    DONE,
    LOST,
    DONE_UNACKNOWLEDGED,
    IN_DOUBT
  }

  private enum State {
    OPEN,
    COMMITTED,
    ABORTED
  }

  private static final class Slot {
    String season;
    byte[] stored;
    List<Output> outputs;
    State state;
  }

  private final List<Slot> slots = new ArrayList<>();
  private final List<Output> loose = new ArrayList<>();
  private final Map<String, Integer> epochs = new HashMap<>();
  Supplier<Fate> fates = () -> Fate.DONE;
  BooleanSupplier doubtCommits = () -> true;

  /** Run while a writer waits, so that a request can see its own entries. */
  Runnable afterAppend = () -> {};

  @Override
  public long append(String season, List<Entry> entries) {
    for (Entry entry : entries) {
      Fate fate = fates.get();
      write(season, entry, List.of(), fate == Fate.IN_DOUBT ? Fate.DONE_UNACKNOWLEDGED : fate);
    }
    afterAppend.run();
    return slots.size() - 1L;
  }

  @Override
  public void publish(List<Output> outputs) {
    loose.addAll(outputs);
  }

  @Override
  public Pen claim(String season) {
    if (fates.get() == Fate.LOST) {
      throw new LogException("the broker is away", null);
    }
    int epoch = epochs.merge(season, 1, Integer::sum);
    for (Slot slot : slots) {
      if (slot.state == State.OPEN && slot.season.equals(season)) {
        slot.state = doubtCommits.getAsBoolean() ? State.COMMITTED : State.ABORTED;
      }
    }
    return new Pen() {
      @Override
      public long commit(Entry entry, List<Output> outputs) {
        if (epochs.get(season) != epoch) {
          throw new LogException("fenced", null);
        }
        write(season, entry, outputs, fates.get());
        return slots.size() - 1L;
      }

      @Override
      public void close() {}
    };
  }

  private void write(String season, Entry entry, List<Output> outputs, Fate fate) {
    if (fate != Fate.LOST) {
      var slot = new Slot();
      slot.season = season;
      slot.stored = EntryJson.write(entry);
      slot.outputs = outputs;
      slot.state = fate == Fate.IN_DOUBT ? State.OPEN : State.COMMITTED;
      slots.add(slot);
    }
    if (fate != Fate.DONE) {
      throw new LogException("timed out", null);
    }
  }

  @Override
  public void read(String season, Span span, Visitor visitor) {
    for (int offset = (int) span.first();
        offset <= Math.min(span.last(), slots.size() - 1);
        offset++) {
      Slot slot = slots.get(offset);
      if (slot.state == State.COMMITTED && slot.season.equals(season)) {
        visitor.visit(new Span(offset, offset), EntryJson.read(slot.stored));
      }
    }
  }

  /** Feeds a replica at most that many records from an offset, and gives the next offset. */
  int feed(Replica replica, int from, int most) {
    int offset = from;
    for (;
        offset < slots.size() && offset - from < most && slots.get(offset).state != State.OPEN;
        offset++) {
      Slot slot = slots.get(offset);
      if (slot.state == State.COMMITTED) {
        replica.apply(slot.season, new Span(offset, offset), new Decoded(slot.stored));
      }
    }
    replica.announce();
    return offset;
  }

  List<Entry> entries(String season) {
    List<Entry> entries = new ArrayList<>();
    read(season, new Span(0, slots.size()), (span, entry) -> entries.add(entry));
    return entries;
  }

  /** What a consumer with read_committed sees. */
  List<Output> outputs(Output.Channel channel) {
    return Stream.concat(
            loose.stream(),
            slots.stream()
                .filter(slot -> slot.state == State.COMMITTED)
                .flatMap(slot -> slot.outputs.stream()))
        .filter(output -> output.channel() == channel)
        .toList();
  }
}
