package drave.web.board;

import drave.season.Season;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which lines of a week someone wants, and in what order. The page and its workbook share it.
 *
 * @param from null for any, like {@code to}
 */
public record WeekFilter(
    boolean byMill,
    @Nullable String from,
    @Nullable String to,
    Keywords search,
    boolean changedOnly) {

  public List<WeekLine> apply(Season season, List<WeekLine> lines) {
    Comparator<WeekLine> order =
        Comparator.comparing(WeekLine::from)
            .thenComparing(WeekLine::pile)
            .thenComparing(WeekLine::to);
    return lines.stream()
        .filter(
            line ->
                (from == null || from.equals(line.from())) && (to == null || to.equals(line.to())))
        .filter(line -> !changedOnly || line.change() != null)
        .filter(
            line ->
                search.finds(
                    line.from(),
                    line.to(),
                    line.pile(),
                    String.join(" ", line.modes()),
                    Outline.nameOf(season, line.from()),
                    Outline.nameOf(season, line.to())))
        .sorted(byMill ? Comparator.comparing(WeekLine::to).thenComparing(order) : order)
        .toList();
  }
}
