package drave.simulation;

import static java.util.Objects.requireNonNullElse;

import drave.event.Event;
import drave.event.Fact;
import drave.ledger.forest.Mix;
import drave.season.Block;
import drave.season.Season;
import drave.season.Tables;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** Turns what happens into events, with the small errors of real instruments. */
final class Reporter {
  private static final double AREA_ERROR = 0.05;
  private static final double MASS_ERROR = 0.02;
  private static final double COUNT_ERROR = 0.01;

  /** The share of the blocks whose reports give no area. */
  private static final double WITHOUT_AREA = 0.1;

  private static final LocalTime SCALES_OPEN = LocalTime.of(6, 0);
  private static final int SCALE_SECONDS = 14 * 3600;
  private static final LocalTime SHIFT_END = LocalTime.of(5, 30);
  private static final LocalTime EVENING = LocalTime.of(23, 30);

  private final Season season;
  private final Random random;
  private final Set<String> withoutArea = new HashSet<>();
  private final Set<String> weighing = new HashSet<>();
  private final List<Event> events = new ArrayList<>();
  private final Map<String, Integer> sent = new HashMap<>();

  Reporter(Season season, Random random) {
    this.season = season;
    this.random = random;
    season.blocks().keySet().stream()
        .filter(block -> random.nextDouble() < WITHOUT_AREA)
        .forEach(withoutArea::add);
    season.sites().keySet().stream().filter(site -> random.nextBoolean()).forEach(weighing::add);
  }

  /** Crews work nights, so that the day's trucks find the wood reported. */
  void harvest(LocalDate day, Block block, String pattern, Mix cut, double share) {
    Map<String, Double> volumesM3 = new HashMap<>();
    cut.forEach((product, volumeM3) -> volumesM3.put(product, rounded(volumeM3)));
    Double areaHa =
        block.areaHa() == 0 || withoutArea.contains(block.id())
            ? null
            : rounded(noisy(share * block.areaHa(), AREA_ERROR));
    send(
        "crews/" + requireNonNullElse(block.sector(), block.id()),
        at(day, SHIFT_END),
        id -> new Fact.HarvestReport(block.id(), day + "-" + pattern, volumesM3, pattern, areaHa));
  }

  void finished(LocalDate day, Block block) {
    send("operations", at(day, SCALES_OPEN), id -> new Fact.BlockFinished(block.id(), false));
  }

  void ticket(LocalDate loaded, LocalDate day, Trucks.Line line, double volumeM3) {
    Double kgPerM3 =
        line.pile() != null && weighing.contains(line.to())
            ? season.kgPerM3(line.pile(), line.to(), day)
            : null;
    Double netKg = kgPerM3 == null ? null : Math.rint(noisy(volumeM3 * kgPerM3, MASS_ERROR));
    send(
        "scales/" + line.to(),
        at(day, SCALES_OPEN).plusSeconds(random.nextInt(SCALE_SECONDS)),
        id ->
            new Fact.Ticket(
                line.to(),
                "",
                id,
                line.from(),
                line.product() == null ? line.pile() : null,
                line.product(),
                netKg == null ? rounded(volumeM3) : null,
                netKg,
                line.mode(),
                line.lengthCm() > 0 ? line.lengthCm() : null,
                loaded.equals(day) ? null : at(loaded, LocalTime.NOON),
                false));
  }

  void count(LocalDate day, String site, Mix stock) {
    Map<String, Double> piles = new TreeMap<>();
    Map<String, Double> products = new TreeMap<>();
    for (String product : season.products().keySet()) {
      String pile = season.pileOf(site, product);
      if (pile != null && season.accepts(site, product)) {
        piles.merge(pile, stock.get(product), Double::sum);
      } else if (pile == null && handles(site, product)) {
        products.put(product, rounded(stock.get(product)));
      }
    }
    piles.replaceAll((pile, volumeM3) -> Math.rint(noisy(volumeM3, COUNT_ERROR)));
    if (!piles.isEmpty() || !products.isEmpty()) {
      send(
          "yards/" + site,
          at(day, EVENING),
          id -> new Fact.StockCount(site, day.toString(), piles, products));
    }
  }

  private boolean handles(String site, String product) {
    return season.recipes().stream()
        .anyMatch(
            recipe ->
                recipe.site().equals(site)
                    && (recipe.inputs().containsKey(product)
                        || recipe.outputs().containsKey(product)));
  }

  void announce(LocalDate day, Incidents.Incident incident) {
    send(
        "operations",
        at(day, EVENING),
        id -> new Fact.Amendment(incident.put(), Tables.EMPTY, incident.note()));
  }

  /** The events since the last call, in order. */
  List<Event> take() {
    List<Event> taken = events.stream().sorted(Event.ORDER).toList();
    events.clear();
    return taken;
  }

  private void send(String source, Instant time, Function<String, Fact> fact) {
    String id = Integer.toString(sent.merge(source, 1, Integer::sum));
    events.add(new Event(source, id, season.id(), time, 1, fact.apply(id)));
  }

  private Instant at(LocalDate day, LocalTime time) {
    return day.atTime(time).atZone(season.settings().timeZone()).toInstant();
  }

  private double noisy(double quantity, double error) {
    return Math.max(0, quantity * (1 + error * random.nextGaussian()));
  }

  private static double rounded(double quantity) {
    return Math.round(quantity * 1000) / 1000.0;
  }
}
