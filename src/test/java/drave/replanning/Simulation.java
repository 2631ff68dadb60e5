package drave.replanning;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One seeded run of three instances on two seasons, with a fake clock and log and the real solver.
 * Instances crash, lag and go on acting as owners after they are deposed; writes are lost, or
 * succeed unacknowledged; solves fail and hang; senders resend. Then the faults stop.
 */
final class Simulation implements AutoCloseable {
  static final List<Mail> SEASONS = List.of(new Mail("east"), new Mail("west"));

  private static final int TURNS = 700;
  private static final int TICKETS = 30;

  final MemoryLog log = new MemoryLog();
  final List<Instance> instances = new ArrayList<>();

  /** By season, the sum of each ticket's last version. */
  final Map<String, Double> ticketedM3 = new HashMap<>();

  Instant now = Instant.parse("2026-06-01T00:00:00Z");

  private final Random random;
  private final Map<String, Integer> owners = new HashMap<>();
  private final Map<String, Integer> deposed = new HashMap<>();
  private final Deque<Letter> unacknowledged = new ArrayDeque<>();
  private final List<Letter> acknowledged = new ArrayList<>();

  private record Letter(String season, Entry entry) {}

  Simulation(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    List<Letter> letters = new ArrayList<>();
    SEASONS.forEach(mail -> letters.addAll(letters(mail)));
    Collections.shuffle(letters, random);
    // Early, but not first: some events come before their season.
    SEASONS.forEach(
        mail -> letters.add(random.nextInt(6), new Letter(mail.season(), mail.loaded())));
    unacknowledged.addAll(letters);
    IntStream.range(0, 3).forEach(i -> instances.add(boot(i)));
    SEASONS.forEach(mail -> owners.put(mail.season(), random.nextInt(3)));
  }

  void run() {
    double faultRate = random.nextDouble() * 0.2;
    MemoryLog.Fate[] fates = MemoryLog.Fate.values();
    log.fates =
        () ->
            random.nextDouble() < faultRate
                ? fates[random.nextInt(fates.length)]
                : MemoryLog.Fate.DONE;
    log.doubtCommits = random::nextBoolean;
    for (int turn = 0; turn < TURNS; turn++) {
      turn();
    }
    heal();
  }

  private void turn() {
    String season = SEASONS.get(random.nextInt(SEASONS.size())).season();
    int someone = random.nextInt(instances.size());
    int dice = random.nextInt(200);
    now = now.plusMillis(random.nextInt(600));
    if (dice < 24) {
      send();
    } else if (dice < 84) {
      instances.get(someone).follow(1 + random.nextInt(30));
    } else if (dice < 154) {
      instances.get(owners.get(season)).step(season);
    } else if (dice < 168) {
      instances.get(deposed.getOrDefault(season, owners.get(season))).step(season);
    } else if (dice < 192) {
      instances.get(someone).finishSolves();
    } else if (dice < 193) {
      instances.get(someone).failSolves("injected");
    } else if (dice < 195) {
      instances.set(someone, boot(someone)).close();
    } else if (dice < 197) {
      deposed.put(season, owners.put(season, someone));
    } else if (dice < 199 && !acknowledged.isEmpty()) {
      unacknowledged.addFirst(acknowledged.get(random.nextInt(acknowledged.size())));
    } else {
      now = now.plus(Duration.ofMinutes(10));
    }
  }

  private void send() {
    Letter letter = unacknowledged.peekFirst();
    if (letter == null) {
      return;
    }
    try {
      log.append(letter.season(), List.of(letter.entry()));
      acknowledged.add(unacknowledged.removeFirst());
    } catch (LogException expected) {
      // It stays first in the queue, as it would for a real sender.
    }
  }

  /** With no more faults, and time enough for any wait after trouble to run out. */
  private void heal() {
    log.fates = () -> MemoryLog.Fate.DONE;
    while (!unacknowledged.isEmpty()) {
      send();
    }
    Duration wait = Duration.ofSeconds(1);
    for (int round = 0; round < 24; round++) {
      wait = wait.multipliedBy(3).dividedBy(2);
      now = now.plus(wait);
      owners.forEach(
          (season, owner) -> {
            for (int step = 0; step < 2; step++) {
              instances.forEach(Instance::follow);
              instances.get(owner).step(season);
              instances.get(owner).finishSolves();
            }
          });
    }
    instances.forEach(Instance::follow);
  }

  private List<Letter> letters(Mail mail) {
    List<String> events = new ArrayList<>();
    for (int number = 0; number < TICKETS; number++) {
      String from = random.nextBoolean() ? "North" : "South";
      String to = random.nextBoolean() ? "M1" : "M2";
      int day = day();
      double volumeM3 = 0;
      for (int revision = 1; revision == 1 || random.nextInt(5) == 0; revision++) {
        volumeM3 = 10 + random.nextInt(30);
        events.add(mail.ticket(number, day, from, to, volumeM3, revision));
      }
      ticketedM3.merge(mail.season(), volumeM3, Double::sum);
    }
    for (int number = 0; number < 3; number++) {
      events.add(mail.harvest(number, day(), "South", 100 + random.nextInt(200)));
      events.add(mail.closure(number, day(), List.of("M1", "M2", "nowhere").get(number)));
    }
    events.add(mail.finished(day(), "North"));
    return Stream.concat(
            events.stream().map(Mail::received), Stream.of(new Entry.Asked("planner", "")))
        .map(entry -> new Letter(mail.season(), entry))
        .toList();
  }

  private int day() {
    return 1 + random.nextInt(20);
  }

  Instance boot(int number) {
    return new Instance("instance-" + number, log, () -> now);
  }

  @Override
  public void close() {
    instances.forEach(Instance::close);
  }
}
