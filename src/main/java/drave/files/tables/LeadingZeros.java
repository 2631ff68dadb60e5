package drave.files.tables;

import drave.files.input.Notes;
import drave.season.Problem;
import drave.season.Row;
import drave.season.Spelling;
import drave.season.Table;
import drave.season.Tables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Gives back the zeros that Excel takes from ids such as 007. An id of digits is spelt as the
 * season in force spells it, else in the longest way that the tables do. Where both 7 and 007 are
 * defined, they are two things and are left alone.
 */
public final class LeadingZeros {
  /** The columns that hold one kind of id, as table.column; those before the colon define it. */
  private static final List<String> KINDS =
      List.of(
          "blocks.block sites.site : piles.block inventory.block stock.site processes.site recipes.site routes.from routes.to markets.site limits.site limits.to factors.site aliases.name",
          "products.product : piles.product inventory.product stock.product recipes.item routes.product markets.product limits.product",
          "modes.mode : routes.mode limits.mode",
          "blocks.sector : piles.sector limits.sector",
          "inventory.pattern : limits.pattern",
          "processes.process : recipes.process limits.process",
          "products.pile piles.pile : factors.pile limits.pile",
          "products.species : limits.species",
          "limits.limit :",
          "aliases.alias :");

  private record Place(Table table, String column) {}

  private LeadingZeros() {}

  /** These tables with their ids restored, and a warning for each id that was. */
  public static Tables restore(Tables tables, Tables inForce, Consumer<Problem> warnings) {
    Tables result = tables;
    for (String kind : KINDS) {
      List<Place> defining = places(kind.substring(0, kind.indexOf(':')));
      List<Place> all = places(kind.replace(":", ""));
      Map<String, Set<String>> used = spellings(result, all);
      if (used.isEmpty()) {
        continue;
      }
      Map<String, Set<String>> defined = spellings(result, defining);
      Map<String, Set<String>> established = spellings(inForce, defining);
      Map<String, String> changes = new HashMap<>();
      used.forEach(
          (value, spellings) -> {
            Set<String> preferred = established.getOrDefault(value, spellings);
            if (defined.getOrDefault(value, Set.of()).size() < 2
                && established.getOrDefault(value, Set.of()).size() < 2) {
              String right = Collections.max(preferred, Comparator.comparingInt(String::length));
              spellings.stream()
                  .filter(spelling -> !spelling.equals(right))
                  .forEach(spelling -> changes.put(spelling, right));
            }
          });
      result = changes.isEmpty() ? result : respell(result, all, changes, warnings);
    }
    return result;
  }

  private static List<Place> places(String list) {
    List<Place> places = new ArrayList<>();
    for (String place : list.split(" ", -1)) {
      int dot = place.indexOf('.');
      if (dot > 0) {
        places.add(
            new Place(
                Table.named(place.substring(0, dot)).orElseThrow(), place.substring(dot + 1)));
      }
    }
    return places;
  }

  /** The ids made of digits, by their value as a number. */
  private static Map<String, Set<String>> spellings(Tables tables, List<Place> places) {
    Map<String, Set<String>> spellings = new HashMap<>();
    for (Place place : places) {
      for (Row row : tables.rows(place.table())) {
        String id = row.get(place.column());
        if (!id.isEmpty()
            && id.charAt(0) <= '9'
            && id.chars().allMatch(c -> c >= '0' && c <= '9')) {
          spellings.computeIfAbsent(id.replaceFirst("^0+", ""), value -> new HashSet<>()).add(id);
        }
      }
    }
    return spellings;
  }

  private static Tables respell(
      Tables tables, List<Place> places, Map<String, String> changes, Consumer<Problem> warnings) {
    Tables result = tables;
    Set<String> told = new HashSet<>();
    for (Place place : places) {
      List<Row> rows = new ArrayList<>();
      for (Row row : result.rows(place.table())) {
        String id = row.get(place.column());
        String right = changes.get(id);
        rows.add(right == null ? row : row.with(place.column(), right));
        if (right != null && told.add(id)) {
          new Notes(row.source().name(), place.table().label(), warnings)
              .warn(
                  row.line(),
                  place.column(),
                  Spelling.quote(id) + " is read as " + Spelling.quote(right),
                  "format the column as text so that Excel keeps its zeros");
        }
      }
      result = result.with(place.table(), rows);
    }
    return result;
  }
}
