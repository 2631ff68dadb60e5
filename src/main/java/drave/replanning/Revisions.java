package drave.replanning;

import com.fasterxml.jackson.databind.JsonNode;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A season's revisions: the one in force, the latest notices, and for all the others only where
 * they lie in the log. Thread-safe.
 */
public final class Revisions {
  private static final int RECENT_NOTICES = 20;

  /** The first and last offset of each revision, in turn. */
  private final LongArrayList offsets = new LongArrayList();

  private final List<JsonNode> recent = new ArrayList<>();
  private @Nullable InForce inForce;

  synchronized void add(Log.Span span, InForce revision) {
    offsets.add(span.first());
    offsets.add(span.last());
    recent.add(revision.entry().notice());
    if (recent.size() > RECENT_NOTICES) {
      recent.remove(0);
    }
    inForce = revision;
  }

  /** The number of the plan in force; 0 until there is one. */
  public synchronized int latest() {
    return offsets.size() / 2;
  }

  public synchronized Optional<InForce> inForce() {
    return Optional.ofNullable(inForce);
  }

  /** The notice, if it can be had without reading the log. Do not change it. */
  public synchronized Optional<JsonNode> recentNotice(int revision) {
    long index = recent.size() - 1L - latest() + revision;
    return index >= 0 && index < recent.size()
        ? Optional.of(recent.get((int) index))
        : Optional.empty();
  }

  synchronized Log.Span span(int revision) {
    if (revision < 1 || revision > latest()) {
      throw new Refusal(
          Refusal.Kind.NOT_FOUND,
          "no revision "
              + revision
              + "; "
              + (latest() == 0 ? "there is no plan yet" : "they run from 1 to " + latest()));
    }
    return new Log.Span(offsets.getLong(2 * revision - 2), offsets.getLong(2 * revision - 1));
  }
}
