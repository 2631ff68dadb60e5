package drave.ledger.tally;

import drave.season.Recipe;
import drave.season.Season;
import drave.season.Spelling;
import java.text.Normalizer;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a sender's names into the season's: the name itself, else its alias, else the only name or
 * alias that differs from it by no more than letter case, accents or a number's leading zeros.
 */
public final class Names {
  /** What a name stands for. */
  public enum Kind {
    PLACE,
    PILE,
    SPECIES,
    PRODUCT,
    MODE,
    PATTERN,
    PROCESS
  }

  private final Season season;
  private final Map<Kind, Vocabulary> vocabularies = new EnumMap<>(Kind.class);

  public Names(Season season) {
    this.season = season;
  }

  public @Nullable String find(Kind kind, String name) {
    return vocabulary(kind).find(name).orElse(null);
  }

  /** The season's name, or the reason why there is none. */
  public String require(Kind kind, String name) throws Unexplained {
    String found = find(kind, name);
    if (found == null) {
      String noun = kind == Kind.PLACE ? "block or site" : kind.name().toLowerCase(Locale.ROOT);
      throw new Unexplained(
          "no "
              + noun
              + " "
              + Spelling.quote(name)
              + "; "
              + Spelling.suggest(
                  name, vocabulary(kind).known, "amend the season to add it, or an alias for it"));
    }
    return found;
  }

  /** Whether every name met under the earlier season is still read the same way. */
  boolean agreesWith(Names earlier) {
    boolean agrees = true;
    for (Map.Entry<Kind, Vocabulary> kind : earlier.vocabularies.entrySet()) {
      for (Map.Entry<String, Optional<String>> met : kind.getValue().met.entrySet()) {
        String now = find(kind.getKey(), met.getKey());
        // A name that has only now become known is for pending facts alone to care about.
        agrees &=
            met.getValue().isPresent()
                ? met.getValue().get().equals(now)
                : now == null || now.equals(met.getKey());
      }
    }
    return agrees;
  }

  private Vocabulary vocabulary(Kind kind) {
    return vocabularies.computeIfAbsent(
        kind, unused -> new Vocabulary(known(kind), season.aliases()));
  }

  private Stream<String> known(Kind kind) {
    return switch (kind) {
      case PLACE ->
          Stream.concat(season.blocks().keySet().stream(), season.sites().keySet().stream());
      case PILE -> season.piles().stream();
      case SPECIES ->
          season.products().values().stream()
              .flatMap(product -> Stream.ofNullable(product.species()));
      case PRODUCT -> season.products().keySet().stream();
      case MODE -> season.modes().keySet().stream();
      case PATTERN ->
          season.blocks().values().stream().flatMap(block -> block.patterns().keySet().stream());
      case PROCESS -> season.recipes().stream().map(Recipe::process);
    };
  }

  private static final class Vocabulary {
    private final SortedSet<String> known;
    private final Map<String, String> exact = new HashMap<>();
    private final Map<String, Set<String>> loose = new HashMap<>();
    private final Map<String, Optional<String>> met = new HashMap<>();

    Vocabulary(Stream<String> names, Map<String, String> aliases) {
      known = names.collect(Collectors.toCollection(TreeSet::new));
      exact.putAll(aliases);
      exact.values().retainAll(known);
      known.forEach(name -> exact.put(name, name));
    }

    Optional<String> find(String name) {
      return met.computeIfAbsent(
          name, unused -> Optional.ofNullable(exact.get(name)).or(() -> findLoosely(name)));
    }

    private Optional<String> findLoosely(String name) {
      if (loose.isEmpty()) {
        exact.forEach(
            (word, meant) -> loose.computeIfAbsent(plain(word), key -> new HashSet<>()).add(meant));
      }
      Set<String> candidates = loose.getOrDefault(plain(name), Set.of());
      return candidates.size() == 1 ? candidates.stream().findAny() : Optional.empty();
    }

    private static String plain(String name) {
      return Normalizer.normalize(name.strip(), Normalizer.Form.NFD)
          .replaceAll("\\p{M}|^0+(?=\\d+$)", "")
          .toLowerCase(Locale.ROOT);
    }
  }
}
