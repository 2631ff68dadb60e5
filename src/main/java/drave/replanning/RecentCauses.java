package drave.replanning;

import drave.event.Event;
import drave.revision.Causes;
import drave.revision.Notice;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** What has come in since the plan in force was solved. Bounded, however long that is. */
final class RecentCauses {
  /** More than arrive during one solve; older ones can only belong to the next revision. */
  private static final int MOST_KEPT = 200_000;

  private static final int MOST_NOTES = 20;

  private record Cause<T>(long position, T what) {}

  private final Deque<Cause<Event>> events = new ArrayDeque<>();
  private final Deque<Cause<Notice>> notes = new ArrayDeque<>();
  private Causes older = new Causes();

  void add(long position, Event event) {
    events.addLast(new Cause<>(position, event));
    if (events.size() > MOST_KEPT) {
      older.add(events.removeFirst().what());
    }
  }

  void note(long position, String text) {
    notes.addLast(new Cause<>(position, Notice.note(text)));
    if (notes.size() > MOST_NOTES) {
      notes.removeFirst();
    }
  }

  /** A solve saw everything up to the position, and kept the plan. */
  void kept(long reflects) {
    while (!events.isEmpty() && events.getFirst().position() <= reflects) {
      older.add(events.removeFirst().what());
    }
  }

  void revised(long reflects) {
    while (!events.isEmpty() && events.getFirst().position() <= reflects) {
      events.removeFirst();
    }
    older = new Causes();
    notes.removeIf(note -> note.position() <= reflects);
  }

  List<Notice> notices() {
    Causes all = new Causes();
    all.addAll(older);
    events.forEach(cause -> all.add(cause.what()));
    return Stream.concat(notes.stream().map(Cause::what), all.notices().stream()).toList();
  }
}
