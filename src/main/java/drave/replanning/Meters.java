package drave.replanning;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import drave.plan.check.PlanChecker;
import drave.planner.Solved;
import drave.revision.Decision;
import drave.revision.Difference;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.time.InstantSource;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every metric of the service. The only label that users' input can add to is a loaded season. */
public final class Meters {
  private static final Duration[] SOLVE_BUCKETS =
      IntStream.of(100, 250, 500, 1_000, 2_500, 5_000, 15_000, 60_000, 300_000)
          .mapToObj(Duration::ofMillis)
          .toArray(Duration[]::new);

  private final MeterRegistry registry;
  private final Map<Taken.Outcome, Counter> events = new EnumMap<>(Taken.Outcome.class);
  private final Map<String, List<Meter>> bySeason = new HashMap<>();
  private final DistributionSummary churn;

  public Meters(MeterRegistry registry) {
    this.registry = registry;
    for (Taken.Outcome outcome : Taken.Outcome.values()) {
      events.put(
          outcome,
          Counter.builder("drave.events")
              .description("Events, by what became of them")
              .tag("outcome", outcome.label())
              .register(registry));
    }
    // Registered before they first happen, so that alerts on their rates have a zero to rise from.
    Stream.of("revised", "kept", "failed").forEach(this::reviews);
    Stream.of(true, false).forEach(this::solves);
    churn =
        DistributionSummary.builder("drave.churn")
            .baseUnit("m3")
            .description("Firm volume that each revision moved")
            .register(registry);
  }

  public void event(Taken.Outcome outcome) {
    requireNonNull(events.get(outcome)).increment();
  }

  void solved(Decision decision, Duration took) {
    reviews(decision instanceof Decision.Publish ? "revised" : "kept").increment();
    Solved solved = decision.solved();
    if (solved != null) {
      solves(solved.warm()).record(took);
    }
    Difference changes =
        decision instanceof Decision.Publish published ? published.revision().changes() : null;
    if (changes != null) {
      churn.record(changes.movedM3());
    }
  }

  void solveFailed() {
    reviews("failed").increment();
  }

  public void lag(String stage, Supplier<Number> records) {
    Gauge.builder("drave.lag", records)
        .baseUnit("records")
        .description("Records not yet read")
        .tag("stage", stage)
        .register(registry);
  }

  /** Keeps a set of gauges for each season, for as long as it is loaded. */
  public void watch(Replica replica, InstantSource clock) {
    replica.onChange(
        touched -> {
          String id = touched.id();
          if (replica.season(id).isPresent()) {
            bySeason.computeIfAbsent(id, unused -> gauges(id, () -> replica.season(id), clock));
          } else {
            requireNonNullElse(bySeason.remove(id), List.<Meter>of()).forEach(registry::remove);
          }
        });
  }

  private List<Meter> gauges(
      String id, Supplier<Optional<SeasonState>> state, InstantSource clock) {
    Supplier<Optional<InForce>> inForce =
        () -> state.get().flatMap(season -> season.revisions().inForce());
    Supplier<Optional<Status>> status =
        () -> state.get().map(season -> season.status(clock.instant()));
    return List.of(
        gauge(
            id,
            "plan.revision",
            "The number of the plan in force",
            () -> status.get().map(Status::revision)),
        gauge(
            id,
            "plan.age.seconds",
            "Since the plan in force was published",
            () ->
                inForce
                    .get()
                    .map(plan -> Duration.between(plan.entry().at(), clock.instant()).toSeconds())),
        gauge(
            id,
            "plan.gap",
            "How far from the best it is proven to be at most",
            () -> inForce.get().map(plan -> plan.plan().value().gap())),
        gauge(
            id,
            "plan.shortfalls",
            "Limits that it misses",
            () -> inForce.get().map(Meters::shortfalls)),
        gauge(
            id,
            "plan.stale",
            "1 while a change has yet to be judged",
            () -> status.get().map(now -> now.upToDate() ? 0 : 1)),
        gauge(
            id,
            "season.trouble",
            "1 while solves fail or the season is halted",
            () -> status.get().map(now -> now.trouble() == null ? 0 : 1)));
  }

  private static long shortfalls(InForce inForce) {
    return inForce.plan().limits().stream()
        .filter(limit -> limit.shortfall() > PlanChecker.TOLERANCE)
        .count();
  }

  private Meter gauge(
      String season, String name, String description, Supplier<Optional<? extends Number>> value) {
    return Gauge.builder(
            "drave." + name, () -> value.get().map(Number::doubleValue).orElse(Double.NaN))
        .description(description)
        .tag("season", season)
        .register(registry);
  }

  private Counter reviews(String result) {
    return Counter.builder("drave.reviews")
        .description("Solves, by what came of them")
        .tag("result", result)
        .register(registry);
  }

  private Timer solves(boolean warm) {
    return Timer.builder("drave.solve")
        .description("From snapshot to checked plan")
        .tag("start", warm ? "warm" : "cold")
        .serviceLevelObjectives(SOLVE_BUCKETS)
        .register(registry);
  }
}
