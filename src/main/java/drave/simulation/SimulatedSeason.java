package drave.simulation;

import static java.util.Objects.requireNonNull;

import drave.event.Event;
import drave.plan.Plan;
import drave.season.Season;
import drave.season.Tables;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * One seeded season. The same seed gives the same forest and the same incidents whatever the plans,
 * and the same events for the same plans. Not safe for several threads.
 */
public final class SimulatedSeason {
  /** With a plan this old, people stop waiting for the next one and fill its gaps themselves. */
  private static final int DAYS_BEFORE_IMPROVISING = 14;

  private final List<Incidents.Incident> incidents;
  private final World world;
  private final Reporter reporter;
  private final Crews crews;
  private final Trucks trucks;
  private final Dispatcher dispatcher;
  private final MillFloors mills;
  private @Nullable Plan followed;

  public SimulatedSeason(Season season, Conditions conditions, long seed) {
    // Random's first draws are alike for neighbouring seeds; these are not.
    var seeds = new SplittableRandom(seed);
    incidents = Incidents.draw(season, conditions, new Random(seeds.nextLong()));
    Tables amended = season.tables();
    for (Incidents.Incident incident : incidents) {
      amended = amended.put(incident.put());
    }
    world =
        new World(TrueForest.draw(Season.of(amended), conditions, new Random(seeds.nextLong())));
    reporter = new Reporter(world.season, new Random(seeds.nextLong()));
    crews = new Crews(world, reporter);
    trucks = new Trucks(world, crews, reporter);
    dispatcher = new Dispatcher(world, trucks);
    mills = new MillFloors(world, trucks);
  }

  /**
   * Plays a day, and gives its events in order: harvest reports, finished blocks, a ticket for each
   * load, on Sundays the yards' counts, and in the evening tomorrow's incidents as amendments. Play
   * each day of the season once, in order.
   *
   * @param inForce null if no plan has been published; then nothing is cut, hauled or sawn
   */
  public List<Event> playDay(LocalDate day, @Nullable Plan inForce) {
    if (inForce != null && !inForce.equals(followed)) {
      followed = inForce;
      crews.follow(inForce);
      trucks.follow(inForce);
      dispatcher.startAfresh();
      mills.follow(inForce);
    }
    world.startDay(day);
    boolean improvising =
        followed != null && !day.isBefore(followed.firstDay().plusDays(DAYS_BEFORE_IMPROVISING));
    crews.work(day, improvising);
    trucks.startDay(day);
    trucks.work(day, true);
    dispatcher.clearSurplus(day, improvising);
    mills.process(day);
    trucks.work(day, false);
    mills.sell(day);
    world.endDay(day);
    if (day.getDayOfWeek() == DayOfWeek.SUNDAY) {
      world.season.sites().keySet().forEach(site -> reporter.count(day, site, world.stockAt(site)));
    }
    incidents.stream()
        .filter(incident -> incident.firstDay().equals(day.plusDays(1)))
        .forEach(incident -> reporter.announce(day, incident));
    return reporter.take();
  }

  /**
   * The season as it really is: the true volumes, and every incident. No planner should see it but
   * hindsight's.
   */
  public Season truth() {
    return world.season;
  }

  /** What truly stands, each block under its first pattern by name. */
  public double standingM3() {
    return world.season.blocks().values().stream()
        .filter(block -> !block.patterns().isEmpty())
        .mapToDouble(
            block ->
                crews.shareLeft(block.id())
                    * requireNonNull(block.patterns().get(block.patterns().firstKey())).totalM3())
        .sum();
  }

  /** The days played so far. Total minimums are judged on their last day. */
  public Score score() {
    return world.score();
  }
}
