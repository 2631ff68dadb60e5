package drave.planner.solver;

import java.util.ArrayList;
import java.util.List;

/** A small linear program to maximise, with a basis to start from and, once solved, its answer. */
final class Compact {
  final List<Row> rows = new ArrayList<>();
  final List<Column> columns = new ArrayList<>();

  static final class Row {
    /** Its number in the whole program. */
    final int origin;

    double lower;
    double upper;
    Status status = Status.BASIC;
    double price;

    Row(int origin, double lower, double upper) {
      this.origin = origin;
      this.lower = lower;
      this.upper = upper;
    }
  }

  static final class Column {
    /** Its number in the whole program. */
    final int origin;

    final Terms terms;
    final double lower;
    final double upper;
    Status status = Status.AT_LOWER;
    double quantity;

    Column(int origin, Terms terms, double lower, double upper) {
      this.origin = origin;
      this.terms = terms;
      this.lower = lower;
      this.upper = upper;
    }
  }

  /** What a unit of something earns, and what it adds to these rows. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Terms(double value, int[] rows, double[] amounts) {}

  /** What a unit earns beyond its use of the rows, at their prices. */
  double margin(Terms terms) {
    double margin = terms.value;
    for (int i = 0; i < terms.rows.length; i++) {
      margin -= rows.get(terms.rows[i]).price * terms.amounts[i];
    }
    return margin;
  }
}
