package drave.web;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the answers that were last asked for. Callers who ask at once share one computation.
 */
final class Memo<K, V> {
  private final int most;
  private final Map<K, Slot<V>> slots = new LinkedHashMap<>(16, 0.75f, true);

  private static final class Slot<V> {
    private @Nullable V value;

    /** A failure leaves it empty, for the next caller to try. */
    synchronized V get(Supplier<V> compute) {
      if (value == null) {
        value = compute.get();
      }
      return value;
    }
  }

  Memo(int most) {
    this.most = most;
  }

  V get(K key, Supplier<V> compute) {
    return slot(key).get(compute);
  }

  private synchronized Slot<V> slot(K key) {
    Slot<V> slot = slots.computeIfAbsent(key, absent -> new Slot<>());
    if (slots.size() > most) {
      slots.remove(slots.keySet().iterator().next());
    }
    return slot;
  }
}
