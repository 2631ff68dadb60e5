package drave.season;

import static drave.season.Spelling.quote;
import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Warns of what is legal in a valid season and surely a mistake. */
final class Oversights {
  private final Season season;
  private final Problems problems;

  Oversights(Season season, Problems problems) {
    this.season = season;
    this.problems = problems;
  }

  void find() {
    blocks();
    logs();
    season.tables().rows(Table.LIMITS).forEach(this::limit);
    for (Table table :
        List.of(Table.BLOCKS, Table.ROUTES, Table.MARKETS, Table.LIMITS, Table.FACTORS)) {
      for (Row row : season.tables().rows(table)) {
        if (row.days(season.days()).overlap(season.days()) == 0) {
          problems.warn(
              table,
              row,
              "first_day",
              "none of its days is in the season",
              "the season runs " + season.days());
        }
      }
    }
    Set<String> sectors =
        season.blocks().values().stream()
            .map(Block::sector)
            .filter(Objects::nonNull)
            .collect(Collectors.toCollection(TreeSet::new));
    unused(Table.PILES, "sector", sectors);
    unused(Table.FACTORS, "pile", season.piles());
  }

  private void blocks() {
    Set<String> origins = season.routes().stream().map(Route::from).collect(Collectors.toSet());
    for (Row row : season.tables().rows(Table.BLOCKS)) {
      Block block = requireNonNull(season.blocks().get(row.get("block")));
      if (!origins.contains(block.id())) {
        problems.warn(
            Table.BLOCKS,
            row,
            "block",
            "block " + quote(block.id()) + " has no route, so its wood cannot leave",
            "add one to routes");
      }
      if (block.patterns().isEmpty() && season.stockAt(block.id()).isEmpty()) {
        problems.warn(
            Table.BLOCKS,
            row,
            "block",
            "block " + quote(block.id()) + " has no inventory and no stock",
            "add its volumes to inventory");
      }
    }
  }

  private void logs() {
    for (Row row : season.tables().rows(Table.PRODUCTS)) {
      String product = row.get("product");
      if (row.get("kind").equals("log")
          && season.sites().values().stream()
              .noneMatch(
                  site -> site.kind() != Site.Kind.YARD && season.accepts(site.id(), product))
          && !usedInAYard(product)) {
        problems.warn(
            Table.PRODUCTS,
            row,
            "product",
            "no site accepts the log " + quote(product),
            "give a mill a process that takes it in, or add a market for it");
      }
    }
  }

  private boolean usedInAYard(String product) {
    return season.markets().stream().anyMatch(market -> market.product().equals(product))
        || season.recipes().stream().anyMatch(recipe -> recipe.inputs().containsKey(product));
  }

  private void limit(Row row) {
    Limit limit = requireNonNull(season.limits().get(row.get("limit")));
    if (limit.min() == null && limit.max() == null) {
      problems.warn(
          Table.LIMITS,
          row,
          "max",
          "limit " + quote(limit.id()) + " has neither a min nor a max",
          "give one");
    } else if (!measuresSomething(limit)) {
      problems.warn(
          Table.LIMITS,
          row,
          "limit",
          "limit " + quote(limit.id()) + " matches nothing",
          "check the spelling of its filters and resource, and that they apply to its activity");
    }
  }

  private boolean measuresSomething(Limit limit) {
    Set<String> products = season.products().keySet();
    return switch (limit.activity()) {
      case HARVEST ->
          season.tables().rows(Table.INVENTORY).stream()
              .anyMatch(
                  row ->
                      season.matches(
                          limit,
                          Flow.harvest(row.get("block"), row.get("pattern"), row.get("product"))));
      case HAUL -> season.routes().stream().anyMatch(route -> carries(route, limit));
      case PROCESS ->
          season.recipes().stream().anyMatch(recipe -> season.measure(limit, recipe) > 0);
      case SALE ->
          season.markets().stream()
              .anyMatch(
                  market -> season.matches(limit, Flow.sale(market.site(), market.product())));
      case STOCK ->
          Stream.concat(season.sites().keySet().stream(), season.blocks().keySet().stream())
              .anyMatch(
                  place ->
                      products.stream()
                          .anyMatch(product -> season.matches(limit, Flow.stock(place, product))));
    };
  }

  private boolean carries(Route route, Limit limit) {
    String mode = route.mode().id();
    return season.matchesSomeProduct(limit, Flow.haul(route.from(), route.to(), mode, null))
        && season.products().keySet().stream()
            .anyMatch(
                product ->
                    season.accepts(route.to(), product)
                        && season.matches(
                            limit, Flow.haul(route.from(), route.to(), mode, product)));
  }

  private void unused(Table table, String column, Set<String> known) {
    for (Row row : season.tables().rows(table)) {
      String name = row.get(column);
      if (!name.isEmpty() && !known.contains(name)) {
        problems.warn(
            table,
            row,
            column,
            "no " + column + " " + quote(name) + ", so the row has no effect",
            Spelling.suggest(name, known, ""));
      }
    }
  }
}
