package drave.web.board;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** What someone typed in a search box: every word must occur, whatever its case and accents. */
public record Keywords(List<String> words) {
  public static Keywords of(@Nullable String text) {
    return new Keywords(List.of(StringUtils.split(plain(requireNonNullElse(text, "")))));
  }

  boolean finds(String... fields) {
    return words.isEmpty() || words.stream().allMatch(plain(String.join("\n", fields))::contains);
  }

  private static String plain(String text) {
    return StringUtils.stripAccents(text).toLowerCase(Locale.ROOT);
  }
}
