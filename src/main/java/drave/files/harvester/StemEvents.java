package drave.files.harvester;

import static drave.season.Spelling.quote;
import static java.util.Objects.requireNonNull;

import drave.event.Event;
import drave.event.Fact;
import drave.event.StemBatch;
import drave.files.input.Notes;
import drave.files.input.ReadOptions;
import drave.files.input.Tally;
import drave.season.Days;
import drave.season.Season;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Gathers a file's stems into one event for each machine, block, species and day, and says what it
 * leaves out.
 */
final class StemEvents {
  /** Keeps an event near 100 kB, far below what a Kafka record may hold. */
  private static final int LOGS_IN_EVENT = 10_000;

  private static final int DAYS_AROUND_SEASON = 31;

  private record Group(String block, String species, LocalDate day) {}

  private record Dated(StemBatch.Stem stem, Instant time) {}

  private final Season season;
  private final Optional<String> block;
  private final int revision;
  private final @Nullable Instant created;
  private final Notes notes;
  private final Tally tally;
  private final Set<String> objects = new TreeSet<>();
  private int stems;
  private int felledOnly;
  private int undated;
  private int repeated;
  private int unclassified;
  private long unclassifiedCm3;

  StemEvents(
      Season season, ReadOptions options, @Nullable Instant created, Notes notes, Tally tally) {
    this.season = season;
    block = options.get("block");
    // A block named by the user replaces the machine's own word for stems that were already sent.
    revision = options.revision().orElse(block.isPresent() ? 2 : 1);
    this.created = options.exportedAt(season.settings().timeZone(), Instant.now()).orElse(created);
    this.notes = notes;
    this.tally = tally;
  }

  void give(MachineElement machine) {
    Map<Group, List<Dated>> groups = new LinkedHashMap<>();
    LongSet seen = new LongOpenHashSet();
    for (StemElement stem : machine.stems()) {
      stems++;
      List<StemBatch.Log> logs =
          stem.logs().stream()
              .filter(machine::isClassified)
              .map(StemElement.KeyedLog::log)
              .toList();
      String fault = logs.isEmpty() ? stem.fault() : fault(machine, stem, logs);
      if (!fault.isEmpty()) {
        tally.reject(
            notes.source(),
            stem.line(),
            "a stem is not counted: " + fault,
            "StemKey " + stem.key());
      } else if (!logs.isEmpty() && !seen.add(stem.key())) {
        repeated++;
        tally.skip(1);
      } else if (noteLeftOut(machine, stem, logs)) {
        Instant time = requireNonNull(time(stem));
        undated += time.equals(stem.harvested()) ? 0 : 1;
        objects.add(machine.blockOf(stem));
        var group =
            new Group(
                block.orElse(machine.blockOf(stem)),
                machine.speciesOf(stem),
                season.settings().dayOf(time));
        groups
            .computeIfAbsent(group, key -> new ArrayList<>())
            .add(new Dated(new StemBatch.Stem(stem.key(), logs), time));
      }
    }
    groups.forEach((group, dated) -> give(machine.key(), group, dated));
  }

  private String fault(MachineElement machine, StemElement stem, List<StemBatch.Log> logs) {
    if (!stem.fault().isEmpty()) {
      return stem.fault();
    }
    if (block.isEmpty() && machine.blockOf(stem).isEmpty()) {
      return "its object " + quote(stem.objectKey()) + " has no ObjectUserID; give --block";
    }
    if (machine.speciesOf(stem).isEmpty()) {
      return "its species group " + quote(stem.speciesKey()) + " has no name in this file";
    }
    if (logs.stream().anyMatch(log -> log.volumeCm3() == StemElement.NOT_GIVEN)) {
      return "one of its logs has no m3sub or m3subEstimated volume";
    }
    return time(stem) == null ? "neither it nor its file has a date; give --exported-at" : "";
  }

  /** Says whether anything of the stem is left to count. */
  private boolean noteLeftOut(
      MachineElement machine, StemElement stem, List<StemBatch.Log> counted) {
    felledOnly += stem.logs().isEmpty() ? 1 : 0;
    for (StemElement.KeyedLog log : stem.logs()) {
      if (!machine.isClassified(log)) {
        unclassified++;
        unclassifiedCm3 += Math.max(0, log.log().volumeCm3());
      }
    }
    tally.skip(counted.isEmpty() ? 1 : 0);
    return !counted.isEmpty();
  }

  /** The stem's own time, unless it has none or the machine's clock had been reset. */
  private @Nullable Instant time(StemElement stem) {
    Instant own = stem.harvested();
    return own == null || (!isNearSeason(own) && created != null && isNearSeason(created))
        ? created
        : own;
  }

  private boolean isNearSeason(Instant time) {
    Days days = season.days();
    return new Days(days.first().minusYears(1), days.last().plusDays(DAYS_AROUND_SEASON))
        .contains(season.settings().dayOf(time));
  }

  private void give(String machine, Group group, List<Dated> dated) {
    dated.sort(Comparator.comparingLong(one -> one.stem().key()));
    int start = 0;
    int logs = 0;
    for (int end = 1; end <= dated.size(); end++) {
      logs += dated.get(end - 1).stem().logs().size();
      if (logs >= LOGS_IN_EVENT || end == dated.size()) {
        tally.take(event(machine, group, dated.subList(start, end)), end - start);
        start = end;
        logs = 0;
      }
    }
  }

  private Event event(String machine, Group group, List<Dated> dated) {
    StemBatch batch = StemBatch.of(dated.stream().map(Dated::stem).toList());
    Instant last = dated.stream().map(Dated::time).max(Comparator.naturalOrder()).orElseThrow();
    String id = group.day() + "-" + UUID.nameUUIDFromBytes(batch.packed());
    return new Event(
        "harvesters/" + machine,
        id,
        season.id(),
        last,
        revision,
        new Fact.Stems(group.block(), machine, group.species(), batch));
  }

  void report() {
    warnIf(stems == 0, "it has no stems");
    warnIf(
        unclassified > 0,
        String.format(
            Locale.ROOT,
            "unclassified logs are not counted: %d (%.3f m³)",
            unclassified,
            unclassifiedCm3 / 1e6));
    warnIf(
        felledOnly > 0, "stems that were felled and not processed are not counted: " + felledOnly);
    warnIf(repeated > 0, "stems that repeat an earlier StemKey are counted once: " + repeated);
    warnIf(undated > 0, "stems with no usable HarvestDate are dated by the file: " + undated);
    warnIf(
        block.isPresent() && objects.size() > 1,
        "all of its "
            + objects.size()
            + " objects are counted in the one block given; aliases can tell them apart");
  }

  private void warnIf(boolean condition, String message) {
    if (condition) {
      notes.warn(0, "", message, "");
    }
  }
}
