package drave.planner.model;

import static java.util.Objects.requireNonNull;

import drave.plan.Plan;
import drave.plan.Work;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ToIntFunction;

/** Reads a plan from the quantities of a model's columns. */
final class Reading {
  private final Model model;
  private final double[] quantities;

  /** What the decisions add to each row. */
  final double[] levels;

  private final double net;

  private record Trip(int step, Work work) {}

  Reading(Model model, double[] quantities) {
    this.model = model;
    this.quantities = quantities;
    Program program = model.program();
    levels = new double[program.rows()];
    double value = -model.openingHoldingCost;
    for (int column = model.firstDecision; column < model.endOfDecisions; column++) {
      if (quantities[column] != 0) {
        value += quantities[column] * program.value(column);
        for (int entry = program.start(column); entry < program.end(column); entry++) {
          levels[program.rowOf(entry)] += quantities[column] * program.amountOf(entry);
        }
      }
    }
    net = value + changeCharged();
  }

  /** The part of the columns' values that is change cost, not net value. */
  private double changeCharged() {
    List<Lot> covered = model.lots().stream().filter(model.steadiness::covers).toList();
    double charged = 0;
    for (int step = 0; step < model.steps().size() && model.steadiness.chargeIn(step) > 0; step++) {
      double firm = 0;
      for (Stand stand : model.stands()) {
        for (Stand.Cut cut : stand.cuts()) {
          firm += Model.quantity(quantities, cut.columns()[step]);
        }
      }
      for (Lot lot : covered) {
        for (Lane lane : lot.lanes) {
          firm += Model.quantity(quantities, lane.columns()[step]);
        }
      }
      charged += firm * model.steadiness.chargeIn(step);
    }
    return charged;
  }

  Plan.Value value() {
    return new Plan.Value(
        net,
        model.limits.gauges().stream().mapToDouble(gauge -> gauge.penalty(levels)).sum(),
        0,
        null);
  }

  Plan plan(double[] prices) {
    List<Plan.Harvest> harvests = new ArrayList<>();
    for (Stand stand : model.stands()) {
      for (Stand.Cut cut : stand.cuts()) {
        each(
            cut.columns(),
            (step, volume) ->
                harvests.add(new Plan.Harvest(step, stand.block().id(), cut.pattern(), volume)));
      }
    }
    List<Plan.Processing> processing = new ArrayList<>();
    model.processes.forEach(
        (recipe, columns) ->
            each(
                columns,
                (step, runs) ->
                    processing.add(
                        new Plan.Processing(step, recipe.site(), recipe.process(), runs))));
    List<Plan.Sale> sales = new ArrayList<>();
    model.sales.forEach(
        (market, columns) ->
            each(
                columns,
                (step, sold) ->
                    sales.add(new Plan.Sale(step, market.site(), market.product(), sold))));
    return new Plan(
        model.season().id(),
        0,
        model.steps(),
        model.opening(),
        byStep(harvests, Plan.Harvest::step),
        byStep(hauls(), Plan.Haul::step),
        byStep(processing, Plan.Processing::step),
        byStep(sales, Plan.Sale::step),
        model.limits.gauges().stream().map(gauge -> gauge.use(levels, prices)).toList(),
        value());
  }

  /** One line for each step, route and pile, whatever lots it draws on. */
  private List<Plan.Haul> hauls() {
    Map<Trip, Map<String, Double>> trips = new LinkedHashMap<>();
    for (Lot lot : model.lots()) {
      for (Lane lane : lot.lanes) {
        each(
            lane.columns(),
            (step, quantity) -> {
              Map<String, Double> products =
                  trips.computeIfAbsent(new Trip(step, lane.work()), trip -> new LinkedHashMap<>());
              for (int i = 0; i < lot.products.length; i++) {
                products.merge(lot.products[i], quantity * lot.shares[i], Double::sum);
              }
            });
      }
    }
    List<Plan.Haul> hauls = new ArrayList<>();
    trips.forEach((trip, products) -> hauls.add(haul(trip, products)));
    return hauls;
  }

  private Plan.Haul haul(Trip trip, Map<String, Double> products) {
    Work work = trip.work;
    double payload = requireNonNull(model.season().modes().get(work.way())).payload();
    double quantity = products.values().stream().mapToDouble(Double::doubleValue).sum();
    String pile = model.season().pileOf(work.from(), products.keySet().iterator().next());
    return new Plan.Haul(
        trip.step,
        work.from(),
        requireNonNull(work.to()),
        work.way(),
        pile,
        quantity / payload,
        Collections.unmodifiableMap(products));
  }

  private void each(int[] columns, BiConsumer<Integer, Double> line) {
    for (int step = 0; step < columns.length; step++) {
      double quantity = Model.quantity(quantities, columns[step]);
      if (quantity > Model.NEGLIGIBLE) {
        line.accept(step, quantity);
      }
    }
  }

  private static <T> List<T> byStep(List<T> lines, ToIntFunction<T> step) {
    lines.sort(Comparator.comparingInt(step));
    return List.copyOf(lines);
  }
}
