package drave.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import drave.ledger.Ledger;
import drave.plan.Opening;
import drave.plan.Plan;
import drave.planner.solver.WholeModel;
import drave.season.Season;
import drave.season.Seasons;
import drave.season.Tables;
import drave.simulation.Conditions;
import drave.simulation.SimulatedSeason;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Seeded networks with yards, round trips, purchases, delays and processes of several inputs. Each
 * is replanned through its season by one planner, against SCIP given the whole model.
 */
class RandomNetworkTest {
  private static final double GAP = 1e-4;

  /** Each is put in or left out by the toss of a coin, and each ? is a number from 1 to 9. */
  private static final List<String> FEATURES =
      List.of(
          """
          # sites
          site,kind,holding_cost
          Y,yard,0.0?
          # routes
          from,to,mode,cost,cycle_hours,transit_days
          North,Y,truck,?,1,0
          South,Y,truck,?,1,?
          Y,M1,truck,?,1,?
          Y,M2,truck,?,1,0
          # stock
          site,product,quantity
          Y,fir,?0
          """,
          """
          # routes
          from,to,mode,cost,cycle_hours
          M1,M2,truck,?,1
          """,
          """
          # routes
          from,to,mode,cost,cycle_hours,transit_days
          M2,M1,truck,?,1,?
          """,
          """
          # processes
          site,process,cost
          M1,buy,5?
          # recipes
          site,process,role,item,quantity
          M1,buy,output,spruce,1
          # limits
          limit,activity,process,per,max
          purchases,process,buy,week,?0
          """,
          """
          # processes
          site,process,cost
          M2,blend,1?
          # recipes
          site,process,role,item,quantity
          M2,blend,input,spruce,0.?
          M2,blend,input,fir,0.?
          M2,blend,output,boards,0.2?
          """,
          """
          # processes
          site,process,cost,delay_days
          M1,saw-spruce,10,?
          """,
          """
          # markets
          site,product,first_day,price
          M1,boards,2026-06-1?,4?0
          M2,fir,2026-06-0?,6?
          """,
          """
          # stock
          site,product,quantity
          M1,spruce,?00
          M2,fir,?00
          North,spruce,?0
          """,
          """
          # limits
          limit,activity,site,per,min,max,penalty
          saw-M1,process,M1,day,1?,3?,?
          saw-M2,process,M2,week,,?00,
          """,
          """
          # limits
          limit,activity,site,kind,min,max,penalty
          yard-M2,stock,M2,log,?,?00,0.?
          """,
          """
          # limits
          limit,activity,per,first_day,last_day,max
          crews,harvest,day,,,1?0
          outage,process,day,2026-06-1?,2026-06-20,0
          """,
          """
          # settings
          setting,value
          whole_loads,on
          """);

  static IntStream seeds() {
    return IntStream.rangeClosed(1, Integer.getInteger("drave.seeds", 15));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyReplanIsWithinTheGapOfTheOptimumAndItsBoundIsAboveIt(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Season season = network(random);
    SimulatedSeason world = new SimulatedSeason(season, Conditions.TYPICAL, seed);
    Ledger ledger = new Ledger(season);
    Planner planner = new Planner();
    Plan inForce = null;
    for (LocalDate day : season.days().each()) {
      if (inForce == null || random.nextInt(3) == 0) {
        var request = new PlanRequest(ledger.season(), day, ledger.opening(day), inForce);
        inForce = optimum(planner, request);
        ledger.adopt(inForce);
      }
      world.playDay(day, inForce).forEach(ledger::add);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void soIsAPlanOfAnotherNetworkOnAnyDayWithWoodOnItsWay(int seed) {
    SplittableRandom random = new SplittableRandom(-seed);
    Planner planner = new Planner();
    for (int i = 0; i < 3; i++) {
      Season season = network(random);
      LocalDate today = season.days().first().plusDays(random.nextInt(season.days().length()));
      Opening fresh = Opening.untouched(season);
      var arrival =
          new Opening.Arrival(
              "M2", "fir", today.plusDays(random.nextInt(6)), random.nextInt(1, 900));
      var opening =
          new Opening(fresh.standing(), fresh.stock(), List.of(arrival), List.of(), Map.of(), null);
      optimum(planner, new PlanRequest(season, today, opening, null));
    }
  }

  private static Plan optimum(Planner planner, PlanRequest request) {
    Plan plan = Plans.checked(request, planner.plan(request));
    Baseline.Run exact = Baseline.run(request, WholeModel.Engine.SCIP, Duration.ofMinutes(1));
    Plan.Value value = plan.value();
    assertThat(value.objective())
        .as("%s on %s", value, request.today())
        .isCloseTo(exact.objective(), within(2 * GAP * value.scale() + 0.01));
    assertThat(value.bound())
        .as("the bound on %s", request.today())
        .isGreaterThan(exact.objective() - 1e-6 * value.scale() - 0.01);
    return plan;
  }

  private static Season network(SplittableRandom random) {
    Tables tables = Seasons.TWO_MILLS.set("gap", "" + GAP).set("horizon", "2 2 4 8");
    for (String feature : FEATURES) {
      if (random.nextBoolean()) {
        String rows =
            Pattern.compile("\\?").matcher(feature).replaceAll(mark -> "" + random.nextInt(1, 10));
        tables = tables.put(Seasons.parse(rows));
      }
    }
    return Season.of(tables);
  }
}
