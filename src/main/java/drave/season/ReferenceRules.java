package drave.season;

import static drave.season.Spelling.quote;
import static drave.season.Table.*;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The rules between tables: whatever a row names must exist. */
final class ReferenceRules {
  private final Tables tables;
  private final Problems problems;
  private final Set<String> products;
  private final Set<String> blocks;
  private final Set<String> sites;
  private final Set<String> places = new LinkedHashSet<>();
  private final Set<String> modes;

  ReferenceRules(Tables tables, Problems problems) {
    this.tables = tables;
    this.problems = problems;
    products = values(PRODUCTS, "product");
    blocks = values(BLOCKS, "block");
    sites = values(SITES, "site");
    modes = values(MODES, "mode");
    places.addAll(blocks);
    places.addAll(sites);
  }

  void check() {
    for (Row row : tables.rows(SITES)) {
      if (blocks.contains(row.get("site"))) {
        problems.error(
            SITES, row, "site", quote(row.get("site")) + " is also a block", "rename one of them");
      }
    }
    for (Table table : List.of(PILES, INVENTORY, STOCK, ROUTES, MARKETS)) {
      refer(table, "product", products, "product", PRODUCTS);
    }
    for (Table table : List.of(PROCESSES, RECIPES, MARKETS, FACTORS)) {
      referToSite(table, "site");
    }
    refer(PILES, "block", blocks, "block", BLOCKS);
    refer(INVENTORY, "block", blocks, "block", BLOCKS);
    refer(STOCK, "site", places, "site or block", SITES);
    refer(ROUTES, "from", places, "block or site", BLOCKS);
    referToSite(ROUTES, "to");
    refer(ROUTES, "mode", modes, "mode", MODES);
    for (Row row : tables.rows(ROUTES)) {
      if (row.has("from") && row.get("from").equals(row.get("to"))) {
        problems.error(
            ROUTES,
            row,
            "to",
            "the route leads back to " + quote(row.get("to")),
            "name another destination");
      }
    }
    checkRecipes();
    checkPiles();
    tables.rows(LIMITS).forEach(this::checkLimit);
  }

  private void checkRecipes() {
    Map<String, Set<String>> processes = new HashMap<>();
    for (Row row : tables.rows(PROCESSES)) {
      processes
          .computeIfAbsent(row.get("site"), site -> new LinkedHashSet<>())
          .add(row.get("process"));
    }
    for (Row row : tables.rows(RECIPES)) {
      if (sites.contains(row.get("site"))) {
        known(
            RECIPES,
            row,
            "process",
            row.get("process"),
            processes.getOrDefault(row.get("site"), Set.of()),
            "process at this site named",
            PROCESSES);
      }
      if (row.get("role").equals("input") || row.get("role").equals("output")) {
        known(RECIPES, row, "item", row.get("item"), products, "product", PRODUCTS);
      }
    }
  }

  private void checkPiles() {
    for (Row row : tables.rows(PILES)) {
      if (row.has("sector") == row.has("block")) {
        problems.error(
            PILES,
            row,
            "sector",
            "a row names either a sector or a block",
            "fill in exactly one of the two");
      }
    }
    Map<String, String> sectors = new HashMap<>();
    tables.rows(BLOCKS).forEach(row -> sectors.put(row.get("block"), row.get("sector")));
    Sorting sorting = new Sorting(tables);
    Set<String> unsorted = new HashSet<>();
    for (Table table : List.of(INVENTORY, STOCK)) {
      for (Row row : tables.rows(table)) {
        String block = row.get(table == STOCK ? "site" : "block");
        if (blocks.contains(block)
            && sorting.pileOf(block, sectors.get(block), row.get("product")) == null) {
          unsorted.add(row.get("product"));
        }
      }
    }
    for (Row row : tables.rows(PRODUCTS)) {
      if (unsorted.contains(row.get("product"))) {
        problems.error(
            PRODUCTS,
            row,
            "pile",
            quote(row.get("product")) + " comes from a block and has no pile",
            "name the pile that it is stacked in");
      }
    }
  }

  private void checkLimit(Row row) {
    filter(row, "site", places, "block or site", SITES);
    filter(row, "to", sites, "site", SITES);
    filter(row, "mode", modes, "mode", MODES);
    filter(row, "product", products, "product", PRODUCTS);
    choice(row, "site_kind", List.of("block", "mill", "yard", "customer"));
    choice(row, "kind", List.of("log", "lumber", "byproduct", "other"));
    for (String length : Limit.alternatives(row.get("length_cm"))) {
      if (Cells.number(length) == null) {
        problems.error(
            LIMITS,
            row,
            "length_cm",
            quote(length) + " is not a number",
            "write it as 500, or 500|560");
      }
    }
    String activity = row.get("activity");
    if (row.has("resource") && activity.equals("haul")) {
      choice(row, "resource", List.of("hours"));
    } else if (row.has("resource") && List.of("harvest", "sale", "stock").contains(activity)) {
      problems.error(
          LIMITS, row, "resource", "a " + activity + " limit has no resource", "leave it blank");
    }
  }

  private void filter(Row row, String column, Set<String> known, String noun, Table home) {
    for (String name : Limit.alternatives(row.get(column))) {
      known(LIMITS, row, column, name, known, noun, home);
    }
  }

  private void choice(Row row, String column, List<String> choices) {
    for (String name : Limit.alternatives(row.get(column))) {
      Cells.Fault fault = Cells.faultIn(name, Column.Type.TEXT, choices);
      if (fault != null) {
        problems.error(LIMITS, row, column, fault.message(), fault.fix());
      }
    }
  }

  private void refer(Table table, String column, Set<String> known, String noun, Table home) {
    tables
        .rows(table)
        .forEach(row -> known(table, row, column, row.get(column), known, noun, home));
  }

  private void referToSite(Table table, String column) {
    for (Row row : tables.rows(table)) {
      String name = row.get(column);
      if (blocks.contains(name) && !sites.contains(name)) {
        problems.error(
            table, row, column, quote(name) + " is a block", "name a mill, yard or customer");
      } else {
        known(table, row, column, name, sites, "site", SITES);
      }
    }
  }

  private void known(
      Table table,
      Row row,
      String column,
      String name,
      Set<String> known,
      String noun,
      Table home) {
    if (!name.isEmpty() && !known.contains(name) && !lacksItsKeyColumn(home)) {
      problems.error(
          table,
          row,
          column,
          "no " + noun + " " + quote(name),
          Spelling.suggest(name, known, "add it to " + home.label()));
    }
  }

  /** One misspelt header is one error, not one for each row that refers to the table. */
  private boolean lacksItsKeyColumn(Table table) {
    List<Row> rows = tables.rows(table);
    return !rows.isEmpty()
        && rows.stream().noneMatch(row -> row.cells().keySet().containsAll(table.keyColumns()));
  }

  private Set<String> values(Table table, String column) {
    Set<String> values = new LinkedHashSet<>();
    tables.rows(table).stream()
        .filter(row -> row.has(column))
        .forEach(row -> values.add(row.get(column)));
    return values;
  }
}
