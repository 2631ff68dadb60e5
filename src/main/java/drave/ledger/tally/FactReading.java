package drave.ledger.tally;

import static drave.season.Spelling.quote;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import drave.event.Event;
import drave.event.Fact;
import drave.ledger.tally.Names.Kind;
import drave.season.Block;
import drave.season.Days;
import drave.season.Season;
import drave.season.Table;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads facts against one season. The same fact always gives the same entry. */
public final class FactReading {
  /**
   * The last loads and counts trail a season's end. A day further off is a slip, or a stopped
   * clock.
   */
  private static final int DAYS_AFTER_SEASON = 31;

  private static final int DAYS_BEFORE_SEASON = 366;

  private final Season season;
  private final Names names;
  private final Days credibleDays;

  public FactReading(Season season) {
    this.season = season;
    names = new Names(season);
    credibleDays =
        new Days(
            season.days().first().minusDays(DAYS_BEFORE_SEASON),
            season.days().last().plusDays(DAYS_AFTER_SEASON));
  }

  public Season season() {
    return season;
  }

  public Names names() {
    return names;
  }

  /** The day of this instant, or null if it is too far from the season to be believed. */
  public @Nullable LocalDate credibleDay(Instant time) {
    LocalDate day = season.settings().dayOf(time);
    return credibleDays.contains(day) ? day : null;
  }

  /** Whether every name met by the earlier reading means the same in this one. */
  public boolean namesAgreeWith(FactReading earlier) {
    return names.agreesWith(earlier.names);
  }

  /** Whether, if the names agree, the entries made by the earlier reading are still right. */
  public boolean entriesAgreeWith(FactReading earlier) {
    Season before = earlier.season;
    return season.settings().timeZone().equals(before.settings().timeZone())
        && season.days().equals(before.days())
        && Stream.of(Table.PRODUCTS, Table.PILES, Table.FACTORS)
            .allMatch(table -> season.tables().rows(table).equals(before.tables().rows(table)))
        && season.sites().keySet().containsAll(before.sites().keySet())
        && before.recipes().stream()
            .allMatch(recipe -> season.recipe(recipe.site(), recipe.process()) != null)
        && before.blocks().values().stream()
            .allMatch(block -> readsAlike(block, season.blocks().get(block.id())));
  }

  private static boolean readsAlike(Block before, @Nullable Block now) {
    return now != null
        && Objects.equals(before.sector(), now.sector())
        && (before.areaHa() > 0) == (now.areaHa() > 0)
        && productsByPattern(before).equals(productsByPattern(now));
  }

  private static Map<String, Set<String>> productsByPattern(Block block) {
    return block.patterns().values().stream()
        .collect(Collectors.toMap(Block.Pattern::name, pattern -> pattern.yields().keySet()));
  }

  /** The entry for an event that is neither a void nor an amendment. */
  public Entry read(Event event) throws Unexplained {
    LocalDate day = credibleDay(event.time());
    if (day == null) {
      throw new Unexplained(
          "it is dated "
              + season.settings().dayOf(event.time())
              + ", far outside the season ("
              + season.days()
              + "); send a higher revision with the right time");
    }
    var when = new Moment(Moment.dayOf(day), Moment.microsOf(event.time()));
    Fact fact =
        event.export() == null ? event.fact() : new RowNames(season, names).sort(event.fact());
    if (fact instanceof Fact.Ticket ticket) {
      return load(ticket, when, day);
    } else if (fact instanceof Fact.HarvestReport report) {
      return cut(report, event.source(), when);
    } else if (fact instanceof Fact.Stems stems) {
      return cut(Bucking.report(stems, block(stems.block()), season, names), event.source(), when);
    } else if (fact instanceof Fact.BlockFinished finished) {
      return new Entry.Finish(block(finished.block()).id(), when.day(), finished.hauledOut());
    } else if (fact instanceof Fact.StockCount count) {
      return count(count, event, when);
    } else if (fact instanceof Fact.ProcessReport report) {
      return run(report, when);
    } else if (fact instanceof Fact.SaleReport sale) {
      return new Entry.Sale(
          site(sale.site()), names.require(Kind.PRODUCT, sale.product()), when, sale.quantity());
    }
    throw new IllegalArgumentException("nothing to tally in " + fact);
  }

  private Entry load(Fact.Ticket ticket, Moment when, LocalDate day) throws Unexplained {
    String from = names.require(Kind.PLACE, ticket.from());
    String to = site(ticket.to());
    String product =
        ticket.product() == null ? null : names.require(Kind.PRODUCT, ticket.product());
    String pile =
        ticket.pile() != null
            ? names.require(Kind.PILE, ticket.pile())
            : pileOf(from, requireNonNull(product));
    String mode = ticket.mode() == null ? null : names.require(Kind.MODE, ticket.mode());
    var lane =
        new Lane(
            from,
            to,
            pile,
            product,
            mode,
            requireNonNullElse(ticket.lengthCm(), 0.0),
            ticket.exception());
    Instant loadedAt = ticket.loadedAt();
    Moment left =
        loadedAt == null
            ? when
            : new Moment(
                Moment.dayOf(credibleDays.clamp(season.settings().dayOf(loadedAt))),
                Moment.microsOf(loadedAt));
    double quantity =
        ticket.quantity() != null
            ? ticket.quantity()
            : requireNonNull(ticket.netKg()) / kgPerM3(lane, day);
    return new Entry.Load(lane, ticket.scale(), when, left, quantity);
  }

  private double kgPerM3(Lane lane, LocalDate day) throws Unexplained {
    String pile = lane.pile();
    if (pile == null) {
      throw new Unexplained(
          quote(requireNonNull(lane.product()))
              + " has no pile, so no factor turns its mass into a quantity; give its quantity");
    }
    Double factor = season.kgPerM3(pile, lane.to(), day);
    if (factor == null) {
      throw new Unexplained(
          "no factor for pile "
              + quote(pile)
              + " at "
              + quote(lane.to())
              + " on "
              + day
              + "; amend the season to add one to factors");
    }
    return factor;
  }

  private Entry cut(Fact.HarvestReport report, String crew, Moment when) throws Unexplained {
    Block block = block(report.block());
    Map<String, Double> volumesM3 = named(Kind.PRODUCT, report.volumesM3());
    for (String product : volumesM3.keySet()) {
      pileOf(block.id(), product);
    }
    Double areaHa = block.areaHa() > 0 ? report.areaHa() : null;
    return new Entry.Cut(
        block.id(),
        crew,
        pattern(block, report.pattern(), volumesM3.keySet()),
        areaHa,
        when,
        volumesM3);
  }

  private String pattern(Block block, @Nullable String given, Set<String> products)
      throws Unexplained {
    if (block.patterns().isEmpty()) {
      return requireNonNullElse(given, "");
    }
    if (given != null) {
      return names.require(Kind.PATTERN, given);
    }
    return block.patterns().values().stream()
        .filter(pattern -> pattern.yields().keySet().containsAll(products))
        .map(Block.Pattern::name)
        .findFirst()
        .orElse(block.patterns().firstKey());
  }

  private Entry count(Fact.StockCount count, Event event, Moment when) throws Unexplained {
    String place = names.require(Kind.PLACE, count.site());
    Map<String, Double> piles = named(Kind.PILE, count.piles());
    Map<String, Double> products = named(Kind.PRODUCT, count.products());
    if (season.blocks().containsKey(place)) {
      for (Map.Entry<String, Double> pile : piles.entrySet()) {
        if (pile.getValue() > 0
            && season.products().keySet().stream()
                .noneMatch(product -> pile.getKey().equals(season.pileOf(place, product)))) {
          throw new Unexplained(
              "no product is stacked in pile "
                  + quote(pile.getKey())
                  + " at "
                  + quote(place)
                  + "; check the piles table");
        }
      }
      for (Map.Entry<String, Double> product : products.entrySet()) {
        piles.merge(
            requireNonNull(pileOf(place, product.getKey())), product.getValue(), Double::sum);
      }
    }
    return new Entry.Count(place, when, event, piles, products);
  }

  private Entry run(Fact.ProcessReport report, Moment when) throws Unexplained {
    String site = site(report.site());
    String process = names.require(Kind.PROCESS, report.process());
    if (season.recipe(site, process) == null) {
      throw new Unexplained(
          "no process " + quote(process) + " at " + quote(site) + "; amend the season to add it");
    }
    return new Entry.Run(site, process, when, report.quantity());
  }

  private Map<String, Double> named(Kind kind, Map<String, Double> amounts) throws Unexplained {
    Map<String, Double> named = new LinkedHashMap<>();
    for (Map.Entry<String, Double> amount : amounts.entrySet()) {
      named.merge(names.require(kind, amount.getKey()), amount.getValue(), Double::sum);
    }
    return named;
  }

  /** Never null at a block, where everything lies in a pile. */
  private @Nullable String pileOf(String place, String product) throws Unexplained {
    String pile = season.pileOf(place, product);
    if (pile == null && season.blocks().containsKey(place)) {
      throw new Unexplained(
          quote(product) + " has no pile, so it cannot come from a block; give it one in products");
    }
    return pile;
  }

  private Block block(String name) throws Unexplained {
    Block block = season.blocks().get(names.require(Kind.PLACE, name));
    if (block == null) {
      throw new Unexplained(quote(name) + " is a site, not a block");
    }
    return block;
  }

  private String site(String name) throws Unexplained {
    String site = names.require(Kind.PLACE, name);
    if (!season.sites().containsKey(site)) {
      throw new Unexplained(quote(name) + " is a block, where a site is needed");
    }
    return site;
  }
}
