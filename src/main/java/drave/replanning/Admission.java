package drave.replanning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What became of the events of one request. The four counts add up to {@code received}.
 *
 * @param displaced how many earlier events lost a conflict to one of these
 * @param position the season's position once they were all in
 * @param problems the first of the pending and rejected events
 */
public record Admission(
    long received,
    long accepted,
    long repeated,
    long pending,
    long rejected,
    long displaced,
    long position,
    List<Line> problems) {
  static final int MOST_PROBLEMS = 1_000;

  /**
   * An event that is pending, rejected or overruled by a newer export, and where it is in what was
   * sent.
   */
  public record Line(String via, String source, String id, String reason, boolean pending) {}

  /** Filled by the request's thread and the journal's at once. */
  static final class Tally {
    private final long[] counts = new long[Taken.Outcome.values().length];
    private final List<Line> problems = new ArrayList<>();
    private long displaced;

    @SuppressWarnings("EnumOrdinal")
    synchronized void add(String via, Taken taken) {
      counts[taken.outcome().ordinal()]++;
      if (!taken.reason().isEmpty() && problems.size() < MOST_PROBLEMS) {
        problems.add(
            new Line(
                via,
                taken.source(),
                taken.id(),
                taken.reason(),
                taken.outcome() == Taken.Outcome.PENDING));
      }
      var loser = taken.displaced();
      if (loser != null) {
        displaced++;
        if (problems.size() < MOST_PROBLEMS) {
          problems.add(
              new Line(
                  Taken.before(via),
                  loser.event().source(),
                  loser.event().id(),
                  loser.reason(),
                  false));
        }
      }
    }

    synchronized Admission admission(long position) {
      return new Admission(
          Arrays.stream(counts).sum(),
          counts[0],
          counts[1],
          counts[2],
          counts[3],
          displaced,
          position,
          List.copyOf(problems));
    }
  }
}
