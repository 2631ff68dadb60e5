package drave.planner.solver;

import drave.planner.model.Model;
import it.unimi.dsi.fastutil.doubles.DoubleIterator;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMaps;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Trims the statuses of a {@link Compact} program to a true basis, by sparse Gaussian elimination:
 * a column that depends on others leaves it, and a row that no column covers is let go slack.
 *
 * <p>A day's changes always leave a few of either. GLOP would mend that too, but at the first
 * dependent column it gives up all that it has not yet eliminated, often a quarter of the basis.
 */
final class Elimination {
  /** A column is dependent once elimination leaves it less than this share of its largest entry. */
  private static final double DEPENDENT = 1e-6;

  /** For stability, a pivot is at least this share of the largest entry in its column. */
  private static final double STABLE = 0.05;

  private final List<Vector> vectors = new ArrayList<>();

  /** For each tight row, the columns with an entry in it. It may list some that are finished. */
  private final List<List<Vector>> byRow = new ArrayList<>();

  private final int[] counts;
  private final BitSet covered = new BitSet();
  private final IntArrayList singletonRows = new IntArrayList();

  /** Columns by length, as length and number in one word. An entry may be out of date. */
  private final LongHeapPriorityQueue shortest = new LongHeapPriorityQueue();

  /** A basic column, in the tight rows that have no pivot yet. */
  private static final class Vector {
    final int number;
    final Compact.Column column;
    final Int2DoubleOpenHashMap entries;
    double firstLargest;
    boolean finished;

    Vector(int number, Compact.Column column) {
      this.number = number;
      this.column = column;
      entries = new Int2DoubleOpenHashMap(column.terms.rows().length);
    }

    double largest() {
      double largest = 0;
      for (DoubleIterator amounts = entries.values().iterator(); amounts.hasNext(); ) {
        largest = Math.max(largest, Math.abs(amounts.nextDouble()));
      }
      return largest;
    }

    long rank() {
      return (long) entries.size() << Integer.SIZE | number;
    }
  }

  static void trim(Compact compact) {
    BitSet covered = new Elimination(compact).run();
    for (int i = 0; i < compact.rows.size(); i++) {
      if (!covered.get(i)) {
        compact.rows.get(i).status = Status.BASIC;
        compact.rows.get(i).price = 0;
      }
    }
  }

  private Elimination(Compact compact) {
    counts = new int[compact.rows.size()];
    compact.rows.forEach(row -> byRow.add(new ArrayList<>()));
    for (Compact.Column column : compact.columns) {
      if (column.status == Status.BASIC) {
        Vector vector = new Vector(vectors.size(), column);
        int[] rows = column.terms.rows();
        for (int i = 0; i < rows.length; i++) {
          if (compact.rows.get(rows[i]).status != Status.BASIC) {
            add(vector, rows[i], column.terms.amounts()[i]);
          }
        }
        vector.firstLargest = vector.largest();
        vectors.add(vector);
        shortest.enqueue(vector.rank());
      }
    }
    IntStream.range(0, counts.length).filter(row -> counts[row] == 1).forEach(singletonRows::add);
  }

  private BitSet run() {
    while (!shortest.isEmpty()) {
      if (singletonRows.isEmpty()) {
        long rank = shortest.dequeueLong();
        Vector vector = vectors.get((int) rank);
        if (!vector.finished && vector.rank() == rank) {
          eliminate(vector);
        }
      } else {
        coverAlone(singletonRows.popInt());
      }
    }
    return covered;
  }

  /** A row with one column left needs that column, and eliminating it changes no other. */
  private void coverAlone(int row) {
    if (counts[row] == 1 && !covered.get(row)) {
      for (Vector vector : byRow.get(row)) {
        if (!vector.finished
            && Math.abs(vector.entries.get(row)) > DEPENDENT * vector.firstLargest) {
          covered.set(row);
          finish(vector);
        }
      }
    }
  }

  private void eliminate(Vector pivot) {
    double largest = pivot.largest();
    finish(pivot);
    if (largest <= DEPENDENT * pivot.firstLargest) {
      pivot.column.status = Status.AT_LOWER;
      return;
    }
    int row = sparsestRow(pivot, STABLE * largest);
    double amount = pivot.entries.remove(row);
    covered.set(row);
    for (Vector other : byRow.get(row)) {
      if (!other.finished) {
        double times = other.entries.remove(row) / amount;
        pivot
            .entries
            .int2DoubleEntrySet()
            .fastForEach(entry -> add(other, entry.getIntKey(), -times * entry.getDoubleValue()));
        shortest.enqueue(other.rank());
      }
    }
  }

  private int sparsestRow(Vector vector, double least) {
    int sparsest = Model.NONE;
    for (Int2DoubleMap.Entry entry : Int2DoubleMaps.fastIterable(vector.entries)) {
      if (Math.abs(entry.getDoubleValue()) >= least
          && (sparsest == Model.NONE || counts[entry.getIntKey()] < counts[sparsest])) {
        sparsest = entry.getIntKey();
      }
    }
    return sparsest;
  }

  private void add(Vector vector, int row, double amount) {
    int before = vector.entries.size();
    vector.entries.addTo(row, amount);
    if (vector.entries.size() > before) {
      byRow.get(row).add(vector);
      counts[row]++;
    }
  }

  private void finish(Vector vector) {
    vector.finished = true;
    vector
        .entries
        .keySet()
        .forEach(
            row -> {
              if (--counts[row] == 1) {
                singletonRows.add(row);
              }
            });
  }
}
