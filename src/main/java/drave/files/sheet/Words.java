package drave.files.sheet;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Reduces a name to what matters in it, so that "N° de bloc", "noBloc" and "BLOC" are alike. */
public final class Words {
  private static final Set<String> FILLERS =
      Set.of(
          "de", "du", "des", "d", "la", "le", "les", "l", "en", "of", "the", "no", "n", "nr", "num",
          "numero", "number", "id", "code");
  private static final Pattern MARKS = Pattern.compile("\\p{M}+");
  private static final Pattern BREAKS = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");

  private static final Pattern TOTAL =
      Pattern.compile(
          "(?i)[*= -]*+(grand |sous[- ]?|sub[- ]?|daily |report )?(totals?|totaux|somme|sum)(?![-_\\p{L}\\d])");

  private Words() {}

  /** In lower case, without accents, punctuation or filler words, unless those are all there is. */
  public static List<String> of(String text) {
    String plain = MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
    plain =
        plain
            .replace("%", " pct ")
            .replace("$", " cad ")
            .replace("€", " eur ")
            .replace("œ", "oe")
            .replace("Œ", "OE");
    List<String> all =
        BREAKS
            .splitAsStream(plain)
            .filter(word -> !word.isEmpty())
            .map(word -> word.toLowerCase(Locale.ROOT))
            .toList();
    List<String> telling = all.stream().filter(word -> !FILLERS.contains(word)).toList();
    return telling.isEmpty() ? all : telling;
  }

  /** Whether it is the label of a total or a subtotal. */
  public static boolean saysTotal(String text) {
    return TOTAL.matcher(text).lookingAt();
  }

  public static String key(String text) {
    return String.join("", of(text));
  }
}
