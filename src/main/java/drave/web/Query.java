package drave.web;

import drave.replanning.Refusal;
import drave.season.InvalidInputException;
import drave.season.Spelling;
import drave.web.board.Paged;
import drave.wording.Language;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the query parameters that several routes share. */
final class Query {
  static final int DEFAULT_LIMIT = 100;
  static final int LARGEST_LIMIT = 1_000;

  private Query() {}

  static <T> Paged<T> page(List<T> all, @Nullable String offset, @Nullable String limit) {
    return Paged.of(all, offset(offset), limit(limit, DEFAULT_LIMIT, LARGEST_LIMIT));
  }

  static int offset(@Nullable String text) {
    return Api.number("offset", text, 0);
  }

  static int limit(@Nullable String text, int ifAbsent, int largest) {
    int limit = Api.number("limit", text, ifAbsent);
    if (limit < 1 || limit > largest) {
      throw new InvalidInputException("limit", "it must be from 1 to " + largest, "");
    }
    return limit;
  }

  static LocalDate day(@Nullable String text, LocalDate ifAbsent) {
    try {
      return text == null || text.isEmpty() ? ifAbsent : LocalDate.parse(text);
    } catch (DateTimeException e) {
      throw new InvalidInputException(
          "day", Spelling.quote(String.valueOf(text)) + " is not a day", "write it as 2026-07-01");
    }
  }

  /** One of some words; the first if none is given. */
  static String choice(String name, @Nullable String text, String... choices) {
    if (text == null || text.isEmpty()) {
      return choices[0];
    }
    if (!List.of(choices).contains(text)) {
      throw new InvalidInputException(name, "it must be " + String.join(" or ", choices), "");
    }
    return text;
  }

  static Language language(@Nullable String tag) {
    return choice("language", tag, "en", "fr").equals("fr") ? Language.FR : Language.EN;
  }

  /** The name, if it is one of the season's. */
  static String known(String what, String name, Set<String> known) {
    if (!known.contains(name)) {
      throw new Refusal(
          Refusal.Kind.NOT_FOUND,
          "no "
              + what
              + " "
              + Spelling.quote(name)
              + "; "
              + Spelling.suggest(name, known, "see the season's " + what + "s table"));
    }
    return name;
  }
}
