package drave.files.sheet;

import static drave.season.Spelling.quote;

import drave.files.input.Notes;
import drave.files.input.ReadOptions;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Settles values that can be read in more than one style, such as 1,234 and 03/04/2026: by the
 * user's option, else by the one style that fits the whole column, else, with a warning, by the one
 * that fits the whole sheet.
 */
final class Convention<T> {
  private final Grid grid;
  private final Collection<String> fields;
  private final String flag;
  private final Optional<String> chosen;
  private final Function<String, Map<String, T>> readings;
  private final Notes notes;
  private final Map<String, Set<Set<String>>> stylesByField = new HashMap<>();
  private final Set<String> warned = new HashSet<>();

  /**
   * A convention shared by these fields.
   *
   * @param readings what a text means in each style in which it means something
   */
  Convention(
      Grid grid,
      Collection<String> fields,
      String option,
      ReadOptions options,
      Function<String, Map<String, T>> readings,
      Notes notes) {
    this.grid = grid;
    this.fields = fields;
    this.flag = "--" + option.replace('_', '-');
    this.chosen = options.get(option);
    this.readings = readings;
    this.notes = notes;
  }

  /**
   * The one meaning of a cell.
   *
   * @param usual the style that the file's format implies, or empty
   * @throws BadCell if nothing settles it
   */
  T settle(Line row, String field, Map<String, T> meanings, String usual) {
    T value = only(meanings, Set.of());
    if (value == null && chosen.isPresent()) {
      value = meanings.get(chosen.get());
    }
    if (value == null) {
      value = only(meanings, styles(field));
    }
    if (value == null) {
      value = meanings.get(usual);
    }
    return value != null ? value : bySheet(row, field, meanings);
  }

  private T bySheet(Line row, String field, Map<String, T> meanings) {
    Set<Set<String>> styles = new HashSet<>();
    fields.forEach(other -> styles.addAll(styles(other)));
    T value = only(meanings, styles);
    String text = quote(grid.cell(row, field).text());
    String fix =
        "give "
            + meanings.keySet().stream()
                .map(style -> flag + " " + style)
                .collect(Collectors.joining(" or "));
    if (value == null) {
      String either =
          meanings.values().stream()
              .map(String::valueOf)
              .distinct()
              .collect(Collectors.joining(" or "));
      throw new BadCell(
          field,
          text + " could be " + either + ", and the rest of its column does not settle it",
          fix);
    }
    if (warned.add(field)) {
      notes.warn(
          row.number(),
          grid.title(field),
          text + " is read as " + value + ", in the style of the other columns",
          "to be sure, " + fix);
    }
    return value;
  }

  /** The meaning, if the styles that fit all of the evidence agree on one. */
  private @Nullable T only(Map<String, T> meanings, Set<Set<String>> evidence) {
    T found = null;
    for (Map.Entry<String, T> meaning : meanings.entrySet()) {
      if (evidence.stream().allMatch(styles -> styles.contains(meaning.getKey()))) {
        if (found != null && !found.equals(meaning.getValue())) {
          return null;
        }
        found = meaning.getValue();
      }
    }
    return found;
  }

  /** For each kind of value in the column, the styles in which it makes sense. */
  private Set<Set<String>> styles(String field) {
    return stylesByField.computeIfAbsent(
        field,
        key ->
            grid.rows().stream()
                .filter(row -> grid.fault(row).isEmpty())
                .map(row -> grid.cell(row, field))
                .filter(cell -> cell.kind() == Cell.Kind.TEXT && !cell.isBlank())
                .map(Cell::text)
                .distinct()
                .map(text -> Set.copyOf(readings.apply(text).keySet()))
                .filter(styles -> !styles.isEmpty())
                .collect(Collectors.toSet()));
  }
}
