package drave.revision;

import drave.plan.Opening;
import drave.plan.Plan;
import drave.plan.check.Audit;
import drave.plan.check.Fault;
import drave.plan.check.PlanChecker;
import drave.season.Table;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The reasons to publish that take no solve to see. */
final class Triggers {
  private final Review review;
  private final Plan plan;
  private final Set<Table> amendedTables = EnumSet.noneOf(Table.class);
  private final boolean sameOpening;
  private @Nullable Audit audit;

  Triggers(Review review, Published inForce, Map<String, String> checksums) {
    this.review = review;
    plan = inForce.plan();
    sameOpening = Drift.same(plan.opening(), review.opening());
    for (Table table : Table.values()) {
      if (!Objects.equals(
          checksums.get(table.label()), inForce.revision().basis().tables().get(table.label()))) {
        amendedTables.add(table);
      }
    }
  }

  boolean amended() {
    return !amendedTables.isEmpty();
  }

  boolean sameOpening() {
    return sameOpening;
  }

  @Nullable Notice plainReason() {
    if (review.forced()) {
      return Notice.of(Notice.Code.FORCED);
    }
    // Today can also move back, when the event that set the season's clock is withdrawn.
    if (!review.today().equals(plan.firstDay())) {
      return Notice.of(Notice.Code.HORIZON_ROLLED).with("day", review.today());
    }
    if (sameOpening && !amended()) {
      return null;
    }
    if (amended() && (!audit().passed() || changesRulesOrPast())) {
      return Notice.of(Notice.Code.AMENDED);
    }
    for (Fault fault : audit().faults()) {
      if (fault.rule() == Fault.Rule.PILE_RULE) {
        return Notice.of(Notice.Code.PILE_RULE_BROKEN).with("block", fault.subject());
      }
    }
    Notice finished = finishedBlock();
    return finished != null ? finished : Drift.beyondPlan(review.season(), plan, review.opening());
  }

  /** What the plan in force is worth now, if it can still be carried out line for line. */
  @Nullable Double worthAsItStands() {
    boolean holds =
        sameOpening
            && review.today().equals(plan.firstDay())
            && audit().faults().stream().allMatch(fault -> fault.rule() == Fault.Rule.VALUE);
    return holds ? audit().breakdown().worth() : null;
  }

  /**
   * The opening that the plan in force started from, with what it could not have known: the
   * destinations used since, new blocks, and the actuals of new limits.
   */
  Opening formerOpening() {
    Opening then = plan.opening();
    Opening now = review.opening();
    Map<String, Double> done = new HashMap<>(now.done());
    done.putAll(then.done());
    Set<String> known =
        then.standing().stream().map(Opening.Standing::block).collect(Collectors.toSet());
    List<Opening.Standing> standing =
        Stream.concat(
                then.standing().stream().filter(line -> knows(line.block(), line.product())),
                now.standing().stream().filter(line -> !known.contains(line.block())))
            .toList();
    return new Opening(
        standing,
        then.stock().stream().filter(line -> knows(line.site(), line.product())).toList(),
        then.arrivals().stream().filter(line -> knows(line.site(), line.product())).toList(),
        now.served(),
        done,
        then.progress());
  }

  private boolean knows(String place, String product) {
    return review.season().place(place) != null && review.season().products().containsKey(product);
  }

  /** What the checker cannot see: operating rules, and tickets restated by a new factor. */
  private boolean changesRulesOrPast() {
    return amendedTables.contains(Table.SETTINGS)
        || (amendedTables.contains(Table.FACTORS) && !sameOpening);
  }

  private @Nullable Notice finishedBlock() {
    Set<String> standing =
        review.opening().standing().stream()
            .filter(line -> line.volumeM3() > 0)
            .map(Opening.Standing::block)
            .collect(Collectors.toSet());
    return plan.harvests().stream()
        .filter(line -> line.volumeM3() > PlanChecker.TOLERANCE && !standing.contains(line.block()))
        .findFirst()
        .map(line -> Notice.of(Notice.Code.BLOCK_STILL_PLANNED).with("block", line.block()))
        .orElse(null);
  }

  private Audit audit() {
    if (audit == null) {
      audit =
          PlanChecker.check(
              review.season(),
              new Plan(
                  plan.season(),
                  plan.revision(),
                  plan.steps(),
                  formerOpening(),
                  plan.harvests(),
                  plan.hauls(),
                  plan.processing(),
                  plan.sales(),
                  plan.limits(),
                  plan.value()));
    }
    return audit;
  }
}
