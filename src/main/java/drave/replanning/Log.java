package drave.replanning;

import java.util.List;

/**
 * The journal and the output topics, as the core needs them. Every method blocks until it is done,
 * and may be called from any thread. A write that throws {@link LogException} has an unknown
 * outcome: it may still appear.
 */
public interface Log {
  /** Where an entry lies. Offsets rise within a season, with gaps; a large entry takes several. */
  record Span(long first, long last) {}

  /** Takes a season's committed entries, in order. */
  @FunctionalInterface
  interface Visitor {
    void visit(Span span, Entry entry);
  }

  /** The sole right to publish for a season, until the next claim on it from anywhere. */
  interface Pen extends AutoCloseable {
    /**
     * Writes the entry and the outputs, all or none, and gives the entry's last offset. After a
     * failure the pen is spent.
     */
    long commit(Entry entry, List<Output> outputs);

    @Override
    void close();
  }

  /** Makes entries durable, in order, and gives the last one's last offset. */
  long append(String season, List<Entry> entries);

  /** Publishes outputs that depend on no state, such as the rejection of an unreadable event. */
  void publish(List<Output> outputs);

  /** Fences every earlier pen for the season, and settles what they left undecided. */
  Pen claim(String season);

  /** Reads back the season's entries that lie wholly within the span. */
  void read(String season, Span span, Visitor visitor);
}
