package drave.files.input;

import drave.event.Event;
import drave.season.InvalidInputException;
import drave.season.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Passes on the events that a reader finds, and counts every row as taken, skipped or rejected. */
public final class Tally {
  private static final int LONGEST_KEPT_TEXT = 4096;
  private static final int MOST_WARNINGS = 200;

  private final Consumer<Event> sink;
  private final List<Receipt.Rejected> rejected = new ArrayList<>();
  private final List<Problem> warnings = new ArrayList<>();
  private long taken;
  private long skipped;
  private long events;
  private long unlistedWarnings;

  public Tally(Consumer<Event> sink) {
    this.sink = sink;
  }

  /** An event made from so many rows, lines or stems. */
  public void take(Event event, int rows) {
    taken += rows;
    events++;
    sink.accept(event);
  }

  /** Rows that are sound and have nothing to count, such as totals. */
  public void skip(long rows) {
    skipped += rows;
  }

  public void reject(String file, int line, String reason, String text) {
    reject(new Receipt.Rejected(file, line, "", "", reason, text));
  }

  public void reject(Receipt.Rejected row) {
    if (rejected.size() >= FileLimits.REJECTED_ROWS) {
      throw FileLimits.exceeded(
          row.file(),
          FileLimits.REJECTED_ROWS,
          "bad rows (the first: " + rejected.get(0).reason() + ")");
    }
    int room = rejected.size() < 1000 ? LONGEST_KEPT_TEXT : 200;
    rejected.add(
        new Receipt.Rejected(
            row.file(),
            row.line(),
            row.source(),
            row.id(),
            row.reason(),
            row.text().substring(0, Math.min(room, row.text().length()))));
  }

  /** Notes whose warnings go in the receipt, and whose errors refuse the file. */
  public Notes notes(String source) {
    return new Notes(
        source,
        problem -> {
          if (problem.isError()) {
            throw new InvalidInputException(List.of(problem));
          }
          if (warnings.size() < MOST_WARNINGS) {
            warnings.add(problem);
          } else {
            unlistedWarnings++;
          }
        });
  }

  public Receipt receipt() {
    List<Problem> listed = new ArrayList<>(warnings);
    if (unlistedWarnings > 0) {
      new Notes("", listed::add).warn(0, "", "and " + unlistedWarnings + " more warnings", "");
    }
    return new Receipt(taken, skipped, events, List.copyOf(rejected), List.copyOf(listed));
  }
}
