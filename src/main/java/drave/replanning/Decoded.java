package drave.replanning;

import static java.util.Objects.requireNonNull;

import drave.event.Event;
import drave.json.EventJson;
import org.jspecify.annotations.Nullable;

/**
 * A stored entry, read. Reading is half the work of a replay and needs no state, so any thread may
 * do it ahead of the one that applies the entries in order. A fault is kept until its turn.
 */
public final class Decoded {
  private @Nullable Entry entry;
  private @Nullable Event event;
  private @Nullable RuntimeException fault;

  public Decoded(byte[] stored) {
    try {
      entry = EntryJson.read(stored);
      if (entry instanceof Entry.Received received) {
        event = EventJson.parse(received.event());
      }
    } catch (RuntimeException e) {
      fault = e;
    }
  }

  /** The entry, or the fault that kept it from being read. */
  Entry entry() {
    return orFault(entry);
  }

  /** The event of an {@link Entry.Received}, or the fault that kept it from being read. */
  Event event() {
    return orFault(event);
  }

  private <T> T orFault(@Nullable T value) {
    if (value == null) {
      throw requireNonNull(fault);
    }
    return value;
  }
}
