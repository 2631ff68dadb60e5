package drave.planner.search;

import drave.planner.model.Model;
import drave.planner.model.Program;
import drave.planner.solver.Point;
import drave.planner.solver.Restriction;
import drave.planner.solver.WholeModel;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** At most so many of some options may be used: a pile's destinations, or a step's open blocks. */
record Quota(int places, List<Option> options) implements Rule {
  /** One destination or block. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Option(String name, List<Part> parts, int[] columns) {
    Option(String name, List<Part> parts) {
      this(name, parts, parts.stream().flatMapToInt(part -> Arrays.stream(part.columns)).toArray());
    }
  }

  /** Columns of an option that together never pass {@code most}. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Part(int[] columns, double most) {}

  @Override
  public boolean holds(Point point) {
    int used = 0;
    for (Option option : options) {
      used += isUsed(option, point) ? 1 : 0;
    }
    return used <= places;
  }

  @Override
  public void freeze(Point point, Restriction restriction) {
    keepFirst(ranked(point), restriction);
  }

  /** The quantity outside the most used options that fit. */
  double excess(Point point) {
    return ranked(point).stream()
        .skip(places)
        .mapToDouble(option -> point.sum(option.columns))
        .sum();
  }

  /** Closes all options but the first that fit. */
  void keepFirst(List<Option> order, Restriction restriction) {
    order.stream().skip(places).forEach(option -> restriction.close(option.columns));
  }

  /** The options, the most used first. */
  List<Option> ranked(Point point) {
    return options.stream()
        .sorted(Comparator.comparingDouble(option -> -point.sum(option.columns)))
        .toList();
  }

  boolean isRestricted(Restriction restriction) {
    return options.stream()
        .anyMatch(
            option ->
                option.columns.length > 0
                    && Arrays.stream(option.columns).allMatch(restriction::isClosed));
  }

  static boolean isUsed(Option option, Point point) {
    for (int column : option.columns) {
      if (point.quantities()[column] > Model.NEGLIGIBLE) {
        return true;
      }
    }
    return false;
  }

  @Override
  public int[] columns() {
    return options.stream().flatMapToInt(option -> Arrays.stream(option.columns)).toArray();
  }

  @Override
  public void writeTo(WholeModel whole, @Nullable Point hint) {
    WholeModel.Terms count = whole.addRow(-Program.INFINITY, places);
    for (Option option : options) {
      int chosen = whole.addYesOrNo();
      count.plus(1, chosen);
      option.parts.forEach(
          part ->
              whole.addRow(-Program.INFINITY, 0).plus(1, part.columns).plus(-part.most, chosen));
      if (hint != null) {
        whole.hint(chosen, isUsed(option, hint) ? 1 : 0);
      }
    }
  }
}
