package drave.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Horizontal bars from a common zero, as inline SVG. Each bar has its figure written beside it. */
final class BarChart {
  /** Classes of the style sheet, for the first series, the second and the third. */
  static final List<String> COLOURS = List.of("first", "second", "third");

  private static final int ROW = 24;
  private static final int BAR = 17;
  private static final double CHARACTER = 7.6;
  private static final int LONGEST_LABEL = 40;

  private final String title;
  private final int width;
  private final List<Bar> bars = new ArrayList<>();
  private double mark;

  /** Its parts are stacked, in the colours from {@code colour} on. */
  private record Bar(String label, String figure, int colour, List<Double> parts) {
    double total() {
      return parts.stream().mapToDouble(Double::doubleValue).sum();
    }
  }

  BarChart(String title, int width) {
    this.title = title;
    this.width = width;
  }

  void add(String label, String figure, int colour, double... parts) {
    String shown =
        label.length() > LONGEST_LABEL ? label.substring(0, LONGEST_LABEL - 1) + "…" : label;
    bars.add(new Bar(shown, figure, colour, Arrays.stream(parts).boxed().toList()));
  }

  /** Draws the vertical line here instead of at zero. */
  void markAt(double value) {
    mark = value;
  }

  String svg() {
    double low = Math.min(0, bars.stream().mapToDouble(Bar::total).min().orElse(0));
    double high = Math.max(mark, bars.stream().mapToDouble(Bar::total).max().orElse(0));
    double left = room(Bar::label);
    double scale = (width - left - room(Bar::figure)) / Math.max(high - low, 1e-4);
    double zero = left - low * scale;
    int height = ROW * bars.size() + 4;
    StringBuilder svg =
        new StringBuilder(
            format(
                "<svg viewBox=\"0 0 %d %d\" role=\"img\" aria-label=\"%s\">",
                width, height, Html.escape(title)));
    for (int row = 0; row < bars.size(); row++) {
      Bar bar = bars.get(row);
      int top = ROW * row + 4;
      double at = zero;
      for (int part = 0; part < bar.parts.size(); part++) {
        double length = bar.parts.get(part) * scale;
        svg.append(
            format(
                "<rect class=\"%s\" x=\"%.1f\" y=\"%d\" width=\"%.1f\" height=\"%d\"/>",
                COLOURS.get(bar.colour + part),
                Math.min(at, at + length),
                top,
                Math.abs(length),
                BAR));
        at += length;
      }
      svg.append(format("<text x=\"0\" y=\"%d\">%s</text>", top + 13, Html.escape(bar.label)));
      svg.append(
          format(
              "<text x=\"%.1f\" y=\"%d\">%s</text>",
              Math.max(at, zero + mark * scale) + 6, top + 13, Html.escape(bar.figure)));
    }
    double line = zero + mark * scale;
    return svg.append(
            format("<line x1=\"%.1f\" x2=\"%.1f\" y1=\"0\" y2=\"%d\"/></svg>", line, line, height))
        .toString();
  }

  private double room(Function<Bar, String> text) {
    return 14 + CHARACTER * bars.stream().map(text).mapToInt(String::length).max().orElse(0);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not worth a dependency.
  private static String format(String template, Object... values) {
    return String.format(Locale.ROOT, template, values);
  }
}
