package drave.ledger.forest;

import static java.util.Objects.requireNonNull;

import drave.ledger.tally.Lane;
import drave.season.Season;
import drave.season.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Which products a pile can hold at one block or site. */
public final class PileContents {
  private final Season season;
  private final Map<String, List<String>> byPile = new HashMap<>();

  public PileContents(Season season, String place) {
    this.season = season;
    for (String product : season.products().keySet()) {
      String pile = season.pileOf(place, product);
      if (pile != null) {
        byPile.computeIfAbsent(pile, unused -> new ArrayList<>()).add(product);
      }
    }
  }

  /**
   * The products stacked in it here or, for a pile of somewhere else, the products that it holds
   * there.
   */
  public List<String> of(String pile) {
    return byPile.computeIfAbsent(pile, this::elsewhere);
  }

  /**
   * What a lane's loads can be: its pile's products of its length that the destination takes, as
   * far as any are.
   */
  public List<String> of(Lane lane) {
    if (lane.product() != null) {
      return List.of(lane.product());
    }
    List<String> ofLength =
        narrowed(
            of(requireNonNull(lane.pile())),
            product ->
                requireNonNull(season.products().get(product)).lengthCm() == lane.lengthCm()
                    && lane.lengthCm() > 0);
    return narrowed(ofLength, product -> season.accepts(lane.to(), product));
  }

  /** Those that pass, or all of them if none does. */
  public static List<String> narrowed(List<String> products, Predicate<String> test) {
    List<String> passing = products.stream().filter(test).toList();
    return passing.isEmpty() ? products : passing;
  }

  private List<String> elsewhere(String pile) {
    return Stream.of(Table.PRODUCTS, Table.PILES)
        .flatMap(table -> season.tables().rows(table).stream())
        .filter(row -> row.get("pile").equals(pile))
        .map(row -> row.get("product"))
        .distinct()
        .toList();
  }
}
