package drave.kafka;

import drave.replanning.Desk;
import drave.replanning.History;
import drave.replanning.Meters;
import drave.replanning.Owners;
import drave.replanning.Pace;
import drave.replanning.Replica;
import drave.season.Season;
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One running instance of Drave, without its web server: everything between the topics. */
public final class Node implements AutoCloseable {
  /** More records than this, not yet read, are a burst that is still coming in. */
  private static final long BACKLOG = 100;

  private final Cluster cluster;
  private final KafkaLog log;
  private final Replica replica;
  private final Follower follower;
  private final Intake intake;
  private final Owners owners;
  private final Ownership ownership;
  private final Desk desk;
  private final History history;
  private volatile boolean open;

  private Node(Cluster cluster, String name, Pace pace, Meters meters, InstantSource clock) {
    this.cluster = cluster;
    log = new KafkaLog(cluster);
    replica = new Replica(meters);
    follower = new Follower(cluster, replica);
    intake = new Intake(cluster, log, replica, clock, meters);
    owners =
        new Owners(
            name, replica, log, clock, pace, meters, () -> intake.lag() + follower.lag() > BACKLOG);
    ownership =
        new Ownership(cluster, isOurs -> owners.own(isOurs.and(season -> follower.replayed())));
    desk = new Desk(replica, log, clock, meters);
    history = new History(log);
    meters.watch(replica, clock);
    meters.lag("journal", follower::lag);
    meters.lag("intake", intake::lag);
  }

  /** Prepares the topics and begins the replay. Call {@link #open} next. */
  public static Node start(Cluster cluster, String name, Pace pace, Meters meters) {
    Topics.prepare(cluster);
    var node = new Node(cluster, name, pace, meters, InstantSource.system());
    node.follower.start();
    node.ownership.start();
    return node;
  }

  /**
   * Waits for the replay, loads the seasons that the journal lacks, and begins to take in events.
   *
   * @return the seasons that the journal already had, which are left as they are there
   */
  public List<Season> open(List<Season> seasons) {
    while (!replica.await(replica::isComplete, Duration.ofMillis(500))) {
      if (Thread.currentThread().isInterrupted() || !faults().isEmpty()) {
        throw new IllegalStateException(
            "the journal could not be replayed: " + String.join("; ", faults()));
      }
    }
    List<Season> known = new ArrayList<>();
    for (Season season : seasons) {
      if (!desk.loadIfAbsent(season, "drave serve")) {
        known.add(season);
      }
    }
    intake.start();
    open = true;
    return known;
  }

  /** Whether it has every acknowledged event, and takes in more. */
  public boolean isOpen() {
    return open;
  }

  /** What has stopped for good, so that only a restart helps. */
  public List<String> faults() {
    return Stream.of(follower, intake, ownership).flatMap(loop -> loop.fault().stream()).toList();
  }

  public Cluster cluster() {
    return cluster;
  }

  public Replica replica() {
    return replica;
  }

  public Desk desk() {
    return desk;
  }

  public History history() {
    return history;
  }

  /** Finishes the writes under way, then leaves the groups so that others take over at once. */
  @Override
  public void close() {
    open = false;
    intake.stop();
    owners.close();
    ownership.stop();
    follower.stop();
    Stream.of(intake, ownership, follower).forEach(PollLoop::close);
    log.close();
  }
}
