package drave.files.sheet;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A set of names and what people call them in English and French, from sections of words.txt. The
 * file is read only when a word is not already one of the names, so a clean season never pays for
 * it.
 */
public final class Vocabulary {
  private static final int LONGEST_WORD = 100;
  private static final Pattern BRACKETED = Pattern.compile("([^(\\[]+)[(\\[]([^)\\]]*)[)\\]]\\W*");

  /**
   * What a heading stands for.
   *
   * @param rank the lower, the surer
   * @param unit what the heading says of its unit, as a {@link Words#key}; or empty
   */
  public record Meaning(String name, int rank, String unit) {}

  private final List<String> names;
  private final List<String> sections;
  private final Map<String, String> chosen;
  private volatile @Nullable Map<String, Meaning> byKey;

  /** Where a word is in two sections, the first one's meaning holds. */
  public Vocabulary(List<String> names, String... sections) {
    this(names, List.of(sections), Map.of());
  }

  private Vocabulary(List<String> names, List<String> sections, Map<String, String> chosen) {
    this.names = names;
    this.sections = sections;
    this.chosen = chosen;
  }

  /** This vocabulary, but with these names known only by the headings that a user gave for them. */
  public Vocabulary choosing(Map<String, String> headingsByName) {
    return new Vocabulary(names, sections, headingsByName);
  }

  public List<String> names() {
    return names;
  }

  /** The name that a whole word or phrase stands for. */
  public Optional<String> name(String text) {
    return names.contains(text)
        ? Optional.of(text)
        : lookUp(text.length() > LONGEST_WORD ? "" : Words.key(text)).map(Meaning::name);
  }

  /** Like {@link #name}, for a heading that may end with a unit. */
  public Optional<Meaning> heading(String text) {
    if (text.length() > LONGEST_WORD) {
      return Optional.empty();
    }
    for (Map.Entry<String, String> choice : chosen.entrySet()) {
      if (names.contains(choice.getKey())
          && !text.isEmpty()
          && letters(choice.getValue()).equals(letters(text))) {
        return Optional.of(new Meaning(choice.getKey(), -1, Measure.unitEnding(Words.of(text))));
      }
    }
    Optional<Meaning> meaning =
        names.contains(text)
            ? Optional.of(new Meaning(text, 0, Measure.unitEnding(List.of(text.split("_", -1)))))
            : withUnit(text);
    return meaning.filter(found -> !chosen.containsKey(found.name()));
  }

  private static String letters(String heading) {
    return Cell.of(heading).text().toLowerCase(Locale.ROOT).replaceAll("\\s", "");
  }

  private Optional<Meaning> withUnit(String text) {
    List<String> words = Words.of(text);
    for (int end = words.size(); end > 0; end--) {
      String unit =
          end == words.size()
              ? Measure.unitEnding(words)
              : String.join("", words.subList(end, words.size()));
      Optional<Meaning> found = lookUp(String.join("", words.subList(0, end)));
      if (found.isPresent()) {
        return Optional.of(new Meaning(found.get().name(), found.get().rank(), unit));
      }
      if (!Measure.isUnitWord(words.get(end - 1))) {
        break;
      }
    }
    if (words.size() > 1 && !Measure.unitEnding(words.subList(0, 1)).isEmpty()) {
      // As in "kg net".
      return lookUp(String.join("", words.subList(1, words.size())))
          .map(found -> new Meaning(found.name(), found.rank() + 1, words.get(0)));
    }
    Matcher parts = BRACKETED.matcher(text);
    return parts.matches()
        ? lookUp(Words.key(parts.group(1)))
            .map(found -> new Meaning(found.name(), found.rank() + 1, Words.key(parts.group(2))))
        : Optional.empty();
  }

  private Optional<Meaning> lookUp(String key) {
    Map<String, Meaning> index = byKey;
    if (index == null) {
      index = new HashMap<>();
      for (String name : names) {
        index.putIfAbsent(Words.key(name), new Meaning(name, 0, ""));
      }
      for (String section : sections) {
        for (String name : names) {
          for (String word : WordList.synonyms(section, name)) {
            index.putIfAbsent(Words.key(word), new Meaning(name, 2 * index.size(), ""));
          }
        }
      }
      byKey = index;
    }
    return Optional.ofNullable(index.get(key));
  }

  /** Every word for the name, the usual French one first. */
  public List<String> synonyms(String name) {
    return sections.stream().flatMap(section -> WordList.synonyms(section, name).stream()).toList();
  }

  public String french(String name) {
    return synonyms(name).stream().findFirst().orElse(name);
  }
}
