package drave.files.sheet;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The contents of words.txt: under each [section], lines of {@code name: synonym | synonym}. */
final class WordList {
  private static final Map<List<String>, List<String>> SYNONYMS = load();

  private WordList() {}

  static List<String> synonyms(String section, String name) {
    return SYNONYMS.getOrDefault(List.of(section, name), List.of());
  }

  private static Map<List<String>, List<String>> load() {
    Map<List<String>, List<String>> synonyms = new HashMap<>();
    try (InputStream in = requireNonNull(WordList.class.getResourceAsStream("words.txt"))) {
      String section = "";
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
        if (line.startsWith("[")) {
          section = line.substring(1, line.indexOf(']'));
        } else if (!line.isBlank() && !line.startsWith("#")) {
          String[] nameAndWords = line.split(": ", 2);
          synonyms.put(
              List.of(section, nameAndWords[0]), List.of(nameAndWords[1].split(" \\| ", -1)));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return synonyms;
  }
}
