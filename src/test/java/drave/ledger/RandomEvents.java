package drave.ledger;

import drave.event.Event;
import drave.event.Fact;
import drave.season.Product;
import drave.season.Recipe;
import drave.season.Row;
import drave.season.Season;
import drave.season.Table;
import drave.season.Tables;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Unruly events for a season: few keys and few instants, so that versions collide and times tie.
 */
final class RandomEvents {
  private final Season season;
  private final Random random;

  RandomEvents(Season season, Random random) {
    this.season = season;
    this.random = random;
  }

  Event next() {
    Fact fact = fact();
    boolean keyed = !(fact instanceof Fact.Amendment);
    return new Event(
        oneOf(List.of("a", "b")),
        number(3),
        season.id(),
        time(),
        keyed && random.nextInt(4) == 0 ? 2 : 1,
        keyed && random.nextInt(10) == 0 ? new Fact.Voided(fact.type(), fact.key()) : fact);
  }

  private Fact fact() {
    int kind = random.nextInt(40);
    if (kind < 18) {
      return ticket();
    } else if (kind < 26) {
      return new Fact.HarvestReport(
          block(), number(6), amounts(logs()), null, random.nextBoolean() ? amount() / 50 : null);
    } else if (kind < 30) {
      boolean byPile = random.nextBoolean();
      return new Fact.StockCount(
          random.nextBoolean() ? block() : site(),
          number(3),
          byPile ? amounts(season.piles()) : Map.of(),
          byPile ? Map.of() : amounts(logs()));
    } else if (kind < 31) {
      return new Fact.BlockFinished(block(), random.nextBoolean());
    } else if (kind < 34) {
      Recipe recipe = oneOf(season.recipes());
      return new Fact.ProcessReport(recipe.site(), number(3), recipe.process(), amount());
    } else if (kind < 36) {
      return new Fact.SaleReport(site(), number(3), oneOf(season.products().keySet()), amount());
    }
    return amendment();
  }

  private Fact ticket() {
    boolean byPile = random.nextBoolean();
    boolean weighed = random.nextInt(3) == 0;
    return new Fact.Ticket(
        site(),
        "",
        number(12),
        random.nextInt(6) == 0 ? site() : block(),
        byPile ? oneOf(season.piles()) : null,
        byPile ? null : oneOf(logs()),
        weighed ? null : amount(),
        weighed ? amount() * 800 : null,
        random.nextBoolean() ? oneOf(season.modes().keySet()) : null,
        random.nextBoolean() ? 500.0 : null,
        random.nextInt(4) == 0 ? time() : null,
        random.nextInt(8) == 0);
  }

  private Fact amendment() {
    Tables rows =
        switch (random.nextInt(7)) {
          case 0 -> row(Table.BLOCKS, "block", "New", "area_ha", number(3));
          case 1 ->
              row(
                  Table.INVENTORY,
                  "block",
                  "New",
                  "pattern",
                  "short",
                  "product",
                  oneOf(logs()),
                  "volume_m3",
                  "900");
          case 2 ->
              row(Table.ALIASES, "alias", "Other", "name", random.nextBoolean() ? block() : site());
          case 3 ->
              row(
                  Table.PILES,
                  "block",
                  block(),
                  "product",
                  oneOf(logs()),
                  "pile",
                  oneOf(season.piles()));
          case 4 ->
              row(
                  Table.SETTINGS,
                  "setting",
                  "time_zone",
                  "value",
                  oneOf(List.of("Asia/Tokyo", "America/Toronto")));
          default ->
              row(
                  Table.FACTORS,
                  "pile",
                  oneOf(season.piles()),
                  "kg_per_m3",
                  Integer.toString(700 + random.nextInt(200)));
        };
    return random.nextInt(5) == 0
        ? new Fact.Amendment(Tables.EMPTY, rows, null)
        : new Fact.Amendment(rows, Tables.EMPTY, null);
  }

  private static Tables row(Table table, String... cells) {
    return Tables.of(table, Row.of("amendment", cells));
  }

  private Instant time() {
    int hours = random.nextInt(60) == 0 ? 500_000 : 12 * (random.nextInt(44) - 4);
    return season.days().first().atStartOfDay(ZoneOffset.UTC).plusHours(hours + 3L).toInstant();
  }

  private String block() {
    return random.nextInt(6) == 0
        ? oneOf(List.of("New", "Other"))
        : oneOf(season.blocks().keySet());
  }

  private String site() {
    return random.nextInt(12) == 0 ? "Other" : oneOf(season.sites().keySet());
  }

  private List<String> logs() {
    return season.products().values().stream()
        .filter(product -> product.kind() == Product.Kind.LOG)
        .map(Product::id)
        .toList();
  }

  private Map<String, Double> amounts(Collection<String> names) {
    Map<String, Double> amounts = new HashMap<>();
    for (int i = 0; i < 3; i++) {
      amounts.put(oneOf(names), amount());
    }
    return amounts;
  }

  private double amount() {
    return random.nextInt(12) == 0 ? 0 : random.nextDouble() * 90;
  }

  private String number(int choices) {
    return Integer.toString(random.nextInt(choices));
  }

  private <T> T oneOf(Collection<T> choices) {
    return List.copyOf(choices).get(random.nextInt(choices.size()));
  }
}
