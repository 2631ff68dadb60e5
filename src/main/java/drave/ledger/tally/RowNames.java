package drave.ledger.tally;

import static java.util.Objects.requireNonNullElse;

import drave.event.Fact;
import drave.season.Season;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table's "Species" or "Product" column may hold piles, products or species, whatever its heading
 * says. This puts each name where the season has it, and leaves unknown ones as they are.
 */
final class RowNames {
  private final Season season;
  private final Names names;

  RowNames(Season season, Names names) {
    this.season = season;
    this.names = names;
  }

  Fact sort(Fact fact) {
    if (fact instanceof Fact.Ticket ticket) {
      return sort(ticket);
    }
    return fact instanceof Fact.StockCount count ? sort(count) : fact;
  }

  private Fact sort(Fact.Ticket ticket) {
    String product =
        ticket.product() == null ? null : names.find(Names.Kind.PRODUCT, ticket.product());
    String pile = ticket.pile() == null ? null : names.find(Names.Kind.PILE, ticket.pile());
    for (String name :
        Stream.of(ticket.pile(), ticket.product()).filter(Objects::nonNull).toList()) {
      if (product == null && pile == null) {
        pile = pile(ticket.from(), name);
        product = pile == null ? names.find(Names.Kind.PRODUCT, name) : null;
      }
    }
    if (product == null && pile == null) {
      return ticket;
    }
    return new Fact.Ticket(
        ticket.to(),
        ticket.scale(),
        ticket.ticket(),
        ticket.from(),
        pile,
        product,
        ticket.quantity(),
        ticket.netKg(),
        ticket.mode(),
        ticket.lengthCm(),
        ticket.loadedAt(),
        ticket.exception());
  }

  private Fact sort(Fact.StockCount count) {
    Map<String, Double> piles = new HashMap<>();
    Map<String, Double> products = new HashMap<>();
    count
        .piles()
        .forEach(
            (name, amount) -> {
              String pile = pile(count.site(), name);
              (pile == null && isProduct(name) ? products : piles)
                  .merge(requireNonNullElse(pile, name), amount, Double::sum);
            });
    count
        .products()
        .forEach(
            (name, amount) -> {
              String pile = isProduct(name) ? null : pile(count.site(), name);
              (pile == null ? products : piles)
                  .merge(requireNonNullElse(pile, name), amount, Double::sum);
            });
    return new Fact.StockCount(count.site(), count.count(), piles, products);
  }

  private boolean isProduct(String name) {
    return names.find(Names.Kind.PRODUCT, name) != null;
  }

  /** The pile of that name, else the only one that the species of that name is stacked in there. */
  private @Nullable String pile(String place, String name) {
    String pile = names.find(Names.Kind.PILE, name);
    String species = pile == null ? names.find(Names.Kind.SPECIES, name) : null;
    if (species == null) {
      return pile;
    }
    String at = requireNonNullElse(names.find(Names.Kind.PLACE, place), place);
    List<String> piles =
        season.products().values().stream()
            .filter(product -> species.equals(product.species()))
            .flatMap(product -> Stream.ofNullable(season.pileOf(at, product.id())))
            .distinct()
            .toList();
    return piles.size() == 1 ? piles.get(0) : null;
  }
}
