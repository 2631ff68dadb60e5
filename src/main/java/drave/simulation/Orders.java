package drave.simulation;

import drave.season.Days;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the plan in force asks, line by line, and how far behind each line is. */
final class Orders<K> {
  /** One line of the plan. */
  static final class Order {
    private final double[] byStep;

    /** Today's quantity. */
    double pace;

    /** Planned for the days after today. */
    double later;

    /** Due up to this evening and not done; negative if ahead. */
    double owed;

    private Order(int steps) {
      byStep = new double[steps];
    }
  }

  private final Map<K, Order> lines = new LinkedHashMap<>();
  private final List<Days> steps;

  Orders(List<Days> steps) {
    this.steps = steps;
  }

  void add(K key, int step, double quantity) {
    of(key).byStep[step] += quantity;
  }

  /** The line, which asks for nothing if the plan lacks it. */
  Order of(K key) {
    return lines.computeIfAbsent(key, unused -> new Order(steps.size()));
  }

  Map<K, Order> lines() {
    return lines;
  }

  void startDay(LocalDate day) {
    for (Order order : lines.values()) {
      order.pace = 0;
      order.later = 0;
    }
    for (int step = 0; step < steps.size(); step++) {
      Days days = steps.get(step);
      double today = days.contains(day) ? 1.0 / days.length() : 0;
      double later = (double) days.overlap(new Days(day.plusDays(1), days.last())) / days.length();
      for (Order order : lines.values()) {
        order.pace += today * order.byStep[step];
        order.later += later * order.byStep[step];
      }
    }
    lines.values().forEach(order -> order.owed += order.pace);
  }
}
