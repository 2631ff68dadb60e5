package drave.season;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what a user probably meant, and quotes users' text for messages. */
public final class Spelling {
  private static final int MOST_LISTED = 8;
  private static final int LONGEST_QUOTE = 80;

  private Spelling() {}

  /** The known name that is a typing slip away from this one, if any. */
  public static Optional<String> nearest(String name, Collection<String> known) {
    String typed = name.toLowerCase(Locale.ROOT);
    int allowed = typed.length() < 4 ? 1 : Math.min(3, Math.max(2, typed.length() / 3));
    LevenshteinDistance distance = new LevenshteinDistance(allowed);
    String best = null;
    int least = Integer.MAX_VALUE;
    for (String candidate : known) {
      String other = candidate.toLowerCase(Locale.ROOT);
      int edits = distance.apply(typed, other);
      if (edits < 0
          && Math.min(typed.length(), other.length()) >= 3
          && (other.startsWith(typed) || typed.startsWith(other))) {
        edits = allowed + 1;
      }
      if (edits >= 0 && edits < least) {
        least = edits;
        best = candidate;
      }
    }
    return Optional.ofNullable(best);
  }

  /** "did you mean ...?", else the choices if they are few, else the fallback. */
  public static String suggest(String name, Collection<String> known, String fallback) {
    Optional<String> nearest = nearest(name, known);
    if (nearest.isPresent()) {
      return "did you mean " + quote(nearest.get()) + "?";
    }
    return known.isEmpty() || known.size() > MOST_LISTED
        ? fallback
        : known.stream().map(Spelling::quote).collect(Collectors.joining(", ", "use one of ", ""));
  }

  /** The text in quotes, shortened, and with no character that could forge a line of a log. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + shown.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?") + "'";
  }
}
