package drave.season;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Which pile a product is stacked in: the block's own row, else its sector's, else the product's.
 */
final class Sorting {
  private final Map<String, String> usual = new HashMap<>();
  private final Map<String, Map<String, String>> bySector = new HashMap<>();
  private final Map<String, Map<String, String>> byBlock = new HashMap<>();
  private final SortedSet<String> piles = new TreeSet<>();

  Sorting(Tables tables) {
    for (Row row : tables.rows(Table.PRODUCTS)) {
      if (row.has("pile")) {
        usual.put(row.get("product"), row.get("pile"));
        piles.add(row.get("pile"));
      }
    }
    for (Row row : tables.rows(Table.PILES)) {
      Map<String, Map<String, String>> scope = row.has("block") ? byBlock : bySector;
      scope
          .computeIfAbsent(row.get(row.has("block") ? "block" : "sector"), name -> new HashMap<>())
          .put(row.get("product"), row.get("pile"));
      piles.add(row.get("pile"));
    }
  }

  @Nullable String pileOf(String place, @Nullable String sector, String product) {
    String pile = byBlock.getOrDefault(place, Map.of()).get(product);
    if (pile == null && sector != null) {
      pile = bySector.getOrDefault(sector, Map.of()).get(product);
    }
    return pile != null ? pile : usual.get(product);
  }

  SortedSet<String> piles() {
    return Collections.unmodifiableSortedSet(piles);
  }
}
