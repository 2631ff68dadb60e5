package drave.planner.model;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import drave.plan.Opening;
import drave.season.Block;
import drave.season.Place;
import drave.season.Season;
import drave.season.Settings;
import drave.season.Site;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds every lot, and gives each a row per step: what comes in goes out or stays. */
final class Lots {
  /** Less than this is rounding left over from the ledger, and would only upset the solver. */
  private static final double NEGLIGIBLE = 1e-7;

  private final Draft draft;
  private final Season season;
  private final Map<String, Map<String, Lot>> byPlace = new LinkedHashMap<>();
  private final List<Stand> stands = new ArrayList<>();

  Lots(Draft draft) {
    this.draft = draft;
    this.season = draft.season();
    Map<String, Map<String, Map<String, Double>>> standing = new HashMap<>();
    for (Opening.Standing row : draft.opening().standing()) {
      if (row.volumeM3() > NEGLIGIBLE) {
        standing
            .computeIfAbsent(row.block(), block -> new LinkedHashMap<>())
            .computeIfAbsent(row.pattern(), pattern -> new LinkedHashMap<>())
            .merge(row.product(), row.volumeM3(), Double::sum);
      }
    }
    Map<String, Map<String, Double>> stock = new HashMap<>();
    for (Opening.Stock row : draft.opening().stock()) {
      if (row.quantity() > NEGLIGIBLE) {
        stock
            .computeIfAbsent(row.site(), place -> new LinkedHashMap<>())
            .merge(row.product(), row.quantity(), Double::sum);
      }
    }
    for (Block block : season.blocks().values()) {
      addStand(
          block,
          standing.getOrDefault(block.id(), Map.of()),
          stock.getOrDefault(block.id(), Map.of()));
    }
    for (Site site : season.sites().values()) {
      season.products().keySet().stream()
          .filter(product -> season.accepts(site.id(), product))
          .forEach(product -> at(site.id(), product));
      stock
          .getOrDefault(site.id(), Map.of())
          .forEach((product, quantity) -> open(at(site.id(), product), quantity));
    }
    season
        .recipes()
        .forEach(
            recipe -> recipe.outputs().keySet().forEach(product -> at(recipe.site(), product)));
    for (Opening.Arrival arrival : draft.opening().arrivals()) {
      int step = draft.calendar().stepOf(arrival.day());
      if (step < draft.calendar().size()) {
        draft
            .program()
            .shiftRow(at(arrival.site(), arrival.product()).row(step), -arrival.quantity());
      }
    }
  }

  List<Stand> stands() {
    return stands;
  }

  Collection<Lot> at(String place) {
    return byPlace.getOrDefault(place, Map.of()).values();
  }

  /** A product at a site. */
  Lot at(String site, String product) {
    Lot known = byPlace.getOrDefault(site, Map.of()).get(product);
    return known != null
        ? known
        : lot(requireNonNull(season.place(site)), product, Map.of(product, 1.0));
  }

  List<Lot> all() {
    return byPlace.values().stream().flatMap(lots -> lots.values().stream()).toList();
  }

  private void addStand(
      Block block, Map<String, Map<String, Double>> patterns, Map<String, Double> roadside) {
    List<Stand.Cut> cuts = new ArrayList<>();
    if (block.days().contains(draft.calendar().days(0).first())
        || block.days().first().isAfter(draft.calendar().days(0).first())) {
      patterns.forEach(
          (pattern, volumes) -> {
            Map<Lot, Double> lots = split(block, "pattern " + pattern, volumes);
            double total = sum(volumes.values());
            double[] shares =
                lots.values().stream().mapToDouble(volume -> volume / total).toArray();
            cuts.add(
                new Stand.Cut(
                    pattern,
                    volumes,
                    total,
                    List.copyOf(lots.keySet()),
                    shares,
                    draft.calendar().noColumns()));
          });
    }
    split(block, "roadside", roadside).forEach(this::open);
    if (!at(block.id()).isEmpty()) {
      stands.add(new Stand(block, cuts, List.copyOf(at(block.id()))));
    }
  }

  /** The lots that these volumes make, and how much goes to each. */
  private Map<Lot, Double> split(Block block, String origin, Map<String, Double> volumes) {
    boolean mixed = season.settings().loading() == Settings.Loading.MIXED;
    Map<Object, Map<String, Double>> mixes = new LinkedHashMap<>();
    volumes.forEach(
        (product, volume) -> {
          Object load =
              mixed
                  ? List.of(
                      origin,
                      pileOf(block, product),
                      requireNonNull(season.products().get(product)).lengthCm())
                  : product;
          mixes.computeIfAbsent(load, name -> new LinkedHashMap<>()).put(product, volume);
        });
    Map<Lot, Double> lots = new LinkedHashMap<>();
    mixes.forEach((load, mix) -> lots.put(lot(block, load.toString(), mix), sum(mix.values())));
    return lots;
  }

  private Lot lot(Place place, String name, Map<String, Double> mix) {
    Map<String, Lot> lots = byPlace.computeIfAbsent(place.id(), id -> new LinkedHashMap<>());
    Lot lot = lots.get(name);
    if (lot == null) {
      lot = new Lot(place, name, pileOf(place, mix.keySet().iterator().next()), mix);
      lot.index = lots.size();
      lot.firstRow = draft.program().rows();
      long key = draft.names().of("balance", place.id(), name);
      for (int step = 0; step < draft.calendar().size(); step++) {
        draft.program().addBalance(draft.calendar().key(key, step), lot.atBlock());
      }
      lots.put(name, lot);
    }
    return lot;
  }

  private void open(Lot lot, double quantity) {
    lot.opening = quantity;
    draft.program().shiftRow(lot.row(0), -quantity);
  }

  private String pileOf(Place place, String product) {
    return requireNonNullElse(season.pileOf(place.id(), product), product);
  }

  private static double sum(Collection<Double> volumes) {
    double sum = 0;
    for (double volume : volumes) {
      sum += volume;
    }
    return sum;
  }
}
