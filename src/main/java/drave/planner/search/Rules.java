package drave.planner.search;

import drave.plan.Opening;
import drave.planner.model.Lane;
import drave.planner.model.Lot;
import drave.planner.model.Model;
import drave.planner.model.Stand;
import drave.planner.solver.Restriction;
import drave.season.Days;
import drave.season.Mode;
import drave.season.Settings;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A model's pile rule and operating rules. */
final class Rules {
  /** What the pile rule closes outright: new destinations of piles that have no place left. */
  final Restriction given = new Restriction();

  /** The piles that could go to more sites than they may. */
  final List<Pile> piles = new ArrayList<>();

  /** For each firm step in turn, if the number of open blocks is limited. */
  final List<Quota> openBlocks = new ArrayList<>();

  final List<Truckloads> truckloads = new ArrayList<>();

  private final Model model;

  Rules(Model model) {
    this.model = model;
    Map<List<String>, Set<String>> served = new HashMap<>();
    for (Opening.Served row : model.opening().served()) {
      served
          .computeIfAbsent(List.of(row.block(), row.pile()), pile -> new HashSet<>())
          .add(row.to());
    }
    model.stands().forEach(stand -> limitDestinations(stand, served));
    Settings settings = model.season().settings();
    Days firm = Days.of(model.steps().get(0).first(), settings.firmDays());
    for (int step = 0;
        step < model.steps().size() && model.steps().get(step).overlap(firm) > 0;
        step++) {
      if (settings.maxOpenBlocks() != Settings.NO_LIMIT) {
        limitOpenBlocks(step, settings.maxOpenBlocks());
      }
      if (settings.wholeLoads()) {
        requireWholeLoads(step);
      }
    }
  }

  boolean hasOperatingRules() {
    return !openBlocks.isEmpty() || !truckloads.isEmpty();
  }

  List<Rule> all() {
    List<Rule> all = new ArrayList<>();
    piles.forEach(pile -> all.add(pile.quota()));
    all.addAll(openBlocks);
    all.addAll(truckloads);
    return all;
  }

  private void limitDestinations(Stand stand, Map<List<String>, Set<String>> served) {
    if (stand.block().maxDestinations() == Settings.NO_LIMIT) {
      return;
    }
    Map<String, Map<String, List<Quota.Part>>> byPile = new LinkedHashMap<>();
    for (Lot lot : stand.lots()) {
      Map<String, IntArrayList> bySite = new LinkedHashMap<>();
      for (Lane lane : lot.lanes()) {
        existing(
            lane.columns(), bySite.computeIfAbsent(lane.route().to(), site -> new IntArrayList()));
      }
      Map<String, List<Quota.Part>> sites =
          byPile.computeIfAbsent(lot.pile(), pile -> new LinkedHashMap<>());
      double most = stand.mostM3(lot);
      bySite.forEach(
          (site, columns) ->
              sites
                  .computeIfAbsent(site, any -> new ArrayList<>())
                  .add(new Quota.Part(columns.toIntArray(), most)));
    }
    byPile.forEach(
        (pile, sites) -> {
          List<String> key = List.of(stand.block().id(), pile);
          Set<String> already = served.getOrDefault(key, Set.of());
          sites.keySet().removeAll(already);
          Quota quota =
              new Quota(
                  Math.max(0, stand.block().maxDestinations() - already.size()),
                  sites.entrySet().stream()
                      .map(site -> new Quota.Option(site.getKey(), site.getValue()))
                      .toList());
          if (quota.places() == 0) {
            given.close(quota.columns());
          } else if (sites.size() > quota.places()) {
            piles.add(
                new Pile(
                    stand,
                    stand.lots().stream().filter(lot -> lot.pile().equals(pile)).toList(),
                    quota));
          }
        });
  }

  private void limitOpenBlocks(int step, int places) {
    List<Quota.Option> blocks = new ArrayList<>();
    for (Stand stand : model.stands()) {
      int[] columns =
          stand.cuts().stream()
              .mapToInt(cut -> cut.columns()[step])
              .filter(column -> column != Model.NONE)
              .toArray();
      if (columns.length > 0) {
        blocks.add(
            new Quota.Option(stand.block().id(), List.of(new Quota.Part(columns, stand.mostM3()))));
      }
    }
    openBlocks.add(new Quota(places, blocks));
  }

  private void requireWholeLoads(int step) {
    Map<String, Stand> stands = new HashMap<>();
    model.stands().forEach(stand -> stands.put(stand.block().id(), stand));
    Map<List<String>, List<Lot>> stacks = new LinkedHashMap<>();
    model
        .lots()
        .forEach(
            lot ->
                stacks
                    .computeIfAbsent(List.of(lot.place(), lot.pile()), pile -> new ArrayList<>())
                    .add(lot));
    double allWood =
        model.stands().stream().mapToDouble(Stand::mostM3).sum()
            + model.lots().stream().mapToDouble(Lot::opening).sum();
    stacks.forEach(
        (key, lots) -> {
          Stand stand = stands.get(key.get(0));
          // A site's stock has no bound that is cheap to prove; this one is far beyond any in use.
          requireWholeLoads(
              step,
              lots,
              stand == null ? 10 * allWood + 1e5 : lots.stream().mapToDouble(stand::mostM3).sum());
        });
  }

  private void requireWholeLoads(int step, List<Lot> lots, double most) {
    Map<Map.Entry<String, Mode>, IntArrayList> byRoute = new LinkedHashMap<>();
    IntArrayList stock = new IntArrayList();
    for (Lot lot : lots) {
      existing(new int[] {lot.stockColumn(step), lot.leftColumn()}, stock);
      for (Lane lane : lot.lanes()) {
        if (lane.columns()[step] != Model.NONE) {
          byRoute
              .computeIfAbsent(
                  Map.entry(lane.route().to(), lane.route().mode()), route -> new IntArrayList())
              .add(lane.columns()[step]);
        }
      }
    }
    List<Truckloads.Haul> hauls = new ArrayList<>();
    byRoute.forEach(
        (route, columns) ->
            hauls.add(new Truckloads.Haul(route.getValue().payload(), columns.toIntArray())));
    if (!hauls.isEmpty()) {
      truckloads.add(new Truckloads(hauls, stock.toIntArray(), most));
    }
  }

  private static void existing(int[] columns, IntArrayList into) {
    for (int column : columns) {
      if (column != Model.NONE) {
        into.add(column);
      }
    }
  }
}
