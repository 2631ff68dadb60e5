package drave.report;

import drave.wording.Language;
import java.util.List;
import java.util.stream.IntStream;

/** Builds a page. Every method escapes the text that it is given, but {@link #markup}. */
final class Html {
  private final StringBuilder page = new StringBuilder();
  private final Language language;

  Html(Language language) {
    this.language = language;
  }

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  Html markup(String markup) {
    page.append(markup).append('\n');
    return this;
  }

  Html element(String tag, String style, String text) {
    return markup(
        "<"
            + tag
            + (style.isEmpty() ? "" : " class=\"" + style + "\"")
            + ">"
            + escape(text)
            + "</"
            + tag
            + ">");
  }

  Html list(String style, List<String> items) {
    markup("<ul class=\"" + style + "\">");
    items.forEach(item -> element("li", "", item));
    return markup("</ul>");
  }

  Html table(Section section) {
    int columns = section.headings().size();
    List<String> styles =
        IntStream.range(0, columns)
            .mapToObj(column -> section.isNumeric(column) ? "number" : "")
            .toList();
    markup(
        "<div class=\"scroll\" tabindex=\"0\"><table aria-label=\""
            + escape(section.title())
            + "\"><thead><tr>");
    for (int column = 0; column < columns; column++) {
      element("th", styles.get(column), section.headings().get(column));
    }
    markup("</tr></thead><tbody>");
    for (int row = 0; row < section.rows().size(); row++) {
      markup("<tr>");
      for (int column = 0; column < columns; column++) {
        element("td", styles.get(column), section.text(row, column, language));
      }
      markup("</tr>");
    }
    return markup("</tbody></table></div>");
  }

  /** A table that the reader can unfold. */
  Html folded(String label, Section section) {
    return markup("<details>").element("summary", "", label).table(section).markup("</details>");
  }

  /** Names the colours of a chart, in order. */
  Html legend(String... names) {
    markup("<p class=\"legend\">");
    for (int i = 0; i < names.length; i++) {
      markup(
          "<span><i class=\"" + BarChart.COLOURS.get(i) + "\"></i>" + escape(names[i]) + "</span>");
    }
    return markup("</p>");
  }

  @Override
  public String toString() {
    return page.toString();
  }
}
