package drave.season;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A process at a site: what one run takes in, gives {@code delayDays} later, uses and costs. */
public record Recipe(
    String site,
    String process,
    double cost,
    int delayDays,
    Map<String, Double> inputs,
    Map<String, Double> outputs,
    Map<String, Double> uses) {
  static Recipe of(Row row, List<Row> lines) {
    return new Recipe(
        row.get("site"),
        row.get("process"),
        row.number("cost", 0),
        (int) row.number("delay_days", 0),
        items(lines, "input"),
        items(lines, "output"),
        items(lines, "uses"));
  }

  private static Map<String, Double> items(List<Row> lines, String role) {
    Map<String, Double> items = new LinkedHashMap<>();
    for (Row line : lines) {
      if (line.get("role").equals(role)) {
        items.put(line.get("item"), line.number("quantity", 0));
      }
    }
    return Collections.unmodifiableMap(items);
  }
}
