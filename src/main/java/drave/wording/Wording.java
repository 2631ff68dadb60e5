package drave.wording;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Phrases by key, from resources named {@code drave/wording/SET_LANGUAGE.properties}. Values are
 * put in once and never read as placeholders, so users' text stays text.
 */
public final class Wording {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)(?::(\\w+))?}");
  private static final Map<Language, Wording> LOADED = new ConcurrentHashMap<>();
  private static final List<String> SETS = List.of("notices", "reports");

  private final Language language;
  private final Properties phrases = new Properties();

  private Wording(Language language) {
    this.language = language;
    for (String set : SETS) {
      String name = set + "_" + language.tag() + ".properties";
      try (InputStream in = requireNonNull(Wording.class.getResourceAsStream(name), name)) {
        phrases.load(new InputStreamReader(in, StandardCharsets.UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  public static Wording in(Language language) {
    return LOADED.computeIfAbsent(language, Wording::new);
  }

  public Language language() {
    return language;
  }

  Set<String> keys() {
    return phrases.stringPropertyNames();
  }

  /** The phrase as it is written, placeholders and all. */
  public String get(String key) {
    return requireNonNull(phrases.getProperty(key), key);
  }

  /** A unit or the like in this language; one that a user named is shown as it is. */
  public String word(String name) {
    return phrases.getProperty("word." + name, name);
  }

  /** The phrase with its placeholders filled. Money takes its unit from the value "currency". */
  public String say(String key, Map<String, ?> values) {
    return PLACEHOLDER
        .matcher(get(key))
        .replaceAll(
            found -> Matcher.quoteReplacement(fill(found.group(1), found.group(2), values)));
  }

  /** Such as "1 June 2026" or "1er juin 2026". */
  public String day(LocalDate day) {
    String month = get("months").split(" ", -1)[day.getMonthValue() - 1];
    String suffix = language == Language.FR && day.getDayOfMonth() == 1 ? "er" : "";
    return day.getDayOfMonth() + suffix + " " + month + " " + day.getYear();
  }

  private String fill(String name, @Nullable String style, Map<String, ?> values) {
    Object value = requireNonNull(values.get(name), name);
    return switch (requireNonNullElse(style, "")) {
      case "number" -> language.number(((Number) value).doubleValue());
      case "percent" -> language.percent(((Number) value).doubleValue(), 2);
      case "money" ->
          language.money(((Number) value).doubleValue(), String.valueOf(values.get("currency")));
      case "day" -> day(LocalDate.parse(value.toString()));
      case "word" -> word(value.toString());
      default -> value.toString();
    };
  }
}
