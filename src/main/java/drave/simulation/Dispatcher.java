package drave.simulation;

import static java.util.Objects.requireNonNull;

import drave.season.Route;
import drave.season.Site;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * Finds a mill for the wood that lies at the roadside beyond what the plan hauls. It goes where the
 * plan sends that pile or, once the plan has grown old, to the nearest of the mills that are
 * furthest behind on their deliveries, as far as the pile rule allows.
 */
final class Dispatcher {
  private final World world;
  private final Trucks trucks;
  private final Map<String, List<Route>> routesByOrigin;
  private final Map<String, Double> extraM3BySite = new HashMap<>();

  Dispatcher(World world, Trucks trucks) {
    this.world = world;
    this.trucks = trucks;
    routesByOrigin =
        world.season.routes().stream()
            .sorted(Comparator.comparingDouble(route -> route.rates().get(0).costPerUnit()))
            .collect(Collectors.groupingBy(Route::from));
  }

  /** A new plan has counted all that was delivered. */
  void startAfresh() {
    extraM3BySite.clear();
  }

  void clearSurplus(LocalDate day, boolean improvising) {
    Map<Trucks.Line, Double> orderedM3 = new HashMap<>();
    Map<String, Double> owedM3BySite = new HashMap<>();
    trucks
        .orders()
        .forEach(
            (line, order) -> {
              orderedM3.merge(line.source(), Math.max(0, order.owed + order.later), Double::sum);
              owedM3BySite.merge(line.to(), order.owed, Double::sum);
            });
    Set<Trucks.Line> sources = new LinkedHashSet<>();
    for (String block : world.season.blocks().keySet()) {
      world
          .stockAt(block)
          .forEach((product, volumeM3) -> sources.add(trucks.line(block, "", "", product)));
    }
    ToDoubleFunction<Trucks.Line> arrearsM3 =
        line ->
            owedM3BySite.getOrDefault(line.to(), 0.0) - extraM3BySite.getOrDefault(line.to(), 0.0);
    Trucks.takeTurns(
        sources,
        source -> {
          double ordered = orderedM3.getOrDefault(source, 0.0);
          double surplusM3 = trucks.onHand(source).total() - ordered;
          return surplusM3 >= World.NOTHING
              && sendALoad(
                  choices(source, improvising),
                  arrearsM3,
                  ordered > World.NOTHING ? surplusM3 : Double.POSITIVE_INFINITY,
                  day);
        });
  }

  /** The cheapest first. */
  private List<Trucks.Line> choices(Trucks.Line source, boolean improvising) {
    return routesByOrigin.getOrDefault(source.from(), List.of()).stream()
        .map(
            route ->
                new Trucks.Line(
                    source.from(),
                    route.to(),
                    route.mode().id(),
                    source.pile(),
                    source.lengthCm(),
                    source.product()))
        .filter(
            line ->
                trucks.orders().containsKey(line)
                    || (improvising && isAccepted(line) && trucks.keepsThePileRule(line)))
        .toList();
  }

  private boolean isAccepted(Trucks.Line line) {
    return requireNonNull(world.season.sites().get(line.to())).kind() != Site.Kind.YARD
        && trucks.products(line).stream()
            .allMatch(product -> world.season.accepts(line.to(), product));
  }

  private boolean sendALoad(
      List<Trucks.Line> choices,
      ToDoubleFunction<Trucks.Line> arrearsM3,
      double spareM3,
      LocalDate day) {
    double worstM3 = choices.stream().mapToDouble(arrearsM3).max().orElse(0);
    Comparator<Trucks.Line> neediestFirst =
        Comparator.comparing(
            line -> arrearsM3.applyAsDouble(line) < worstM3 - Math.abs(worstM3) / 2);
    for (Trucks.Line line : choices.stream().sorted(neediestFirst).toList()) {
      double hauledM3 =
          spareM3 < trucks.payload(line) ? 0 : trucks.haul(line, trucks.payload(line), day);
      if (hauledM3 > 0) {
        extraM3BySite.merge(line.to(), hauledM3, Double::sum);
        return true;
      }
    }
    return false;
  }
}
