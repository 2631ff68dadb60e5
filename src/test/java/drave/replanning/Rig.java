package drave.replanning;

import drave.kafka.TestKafka;
import drave.plan.Plan;
import drave.season.Season;
import drave.season.Tables;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;

/** One instance that owns two-mills, with a clock that moves only when told to. */
final class Rig implements AutoCloseable {
  static final String ID = "two-mills";

  final MemoryLog log = new MemoryLog();
  Instant now = Instant.parse("2026-06-01T08:00:00Z");
  Instance instance = new Instance("first", log, () -> now);

  Rig() {
    TestKafka.quieten();
    log.afterAppend = () -> instance.follow();
  }

  /** Loads the season and gets its first plan. */
  Rig planned(Tables tables) {
    instance.desk.loadIfAbsent(Season.of(tables), "test");
    run(Duration.ZERO);
    return this;
  }

  void send(String... events) {
    log.append(ID, Arrays.stream(events).map(Mail::received).toList());
  }

  /** Lets the owner do all that is due after that long, short of ending a solve. */
  void step(Duration later) {
    now = now.plus(later);
    for (int i = 0; i < 3; i++) {
      instance.step(ID);
      instance.follow();
    }
  }

  /** The same, with any solve ended. */
  void run(Duration later) {
    step(Duration.ZERO);
    step(later);
    instance.finishSolves();
    step(Duration.ZERO);
  }

  /** As after a kill. */
  void restart() {
    instance.close();
    instance = new Instance("next", log, () -> now);
    instance.follow();
  }

  SeasonState state() {
    return instance.desk.season(ID);
  }

  Status status() {
    return state().status(now);
  }

  Plan plan() {
    return state().revisions().inForce().orElseThrow().plan();
  }

  @Override
  public void close() {
    instance.close();
  }
}
