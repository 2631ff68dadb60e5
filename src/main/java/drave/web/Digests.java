package drave.web;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import drave.json.PlanJson;
import drave.ledger.LedgerDocument;
import drave.plan.Plan;
import drave.plan.check.Audit;
import drave.plan.check.PlanChecker;
import drave.replanning.InForce;
import drave.replanning.SeasonState;
import drave.replanning.Status;
import drave.revision.Difference;
import drave.revision.RevisionJson;
import drave.season.Season;
import drave.web.board.Hauling;
import drave.web.board.Headline;
import drave.web.board.Outline;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * What the read routes work out from plans and ledgers, kept so that many open pages cost little
 * more than one. They go with a season's state: one that is loaded again starts afresh.
 */
@Singleton
class Digests {
  private record OfAmended(int revision, Season season) {}

  private record OfPair(OfAmended plan, int base) {}

  private record OfMoment(int revision, long position, LocalDate today) {}

  private record OfDay(Season season, LocalDate today) {}

  /** One season's. */
  private static final class Shelf {
    /** This week's plans and another's, and the one before the plan in force. */
    final Memo<Integer, Hauling> haulings = new Memo<>(16);

    final Memo<Integer, Headline> headlines = new Memo<>(1_000);
    final Memo<OfPair, Difference> differences = new Memo<>(4);
    final Memo<OfAmended, Audit> audit = new Memo<>(1);
    final Memo<OfMoment, LedgerDocument> ledger = new Memo<>(1);
    final Memo<OfDay, Outline> outline = new Memo<>(1);
  }

  private final Api api;
  private final LoadingCache<SeasonState, Shelf> shelves =
      Caffeine.newBuilder().weakKeys().build(state -> new Shelf());

  Digests(Api api) {
    this.api = api;
  }

  Outline outline(SeasonState state) {
    var key = new OfDay(state.season(), state.today(api.desk().now()));
    return shelves.get(state).outline.get(key, () -> Outline.of(key.season, key.today));
  }

  Headline headline(SeasonState state, int revision) {
    return shelves
        .get(state)
        .headlines
        .get(revision, () -> Headline.of(api.node().history().notice(state, revision)));
  }

  Plan plan(SeasonState state, int revision) {
    return state
        .revisions()
        .inForce()
        .filter(inForce -> inForce.revision() == revision)
        .map(InForce::plan)
        .orElseGet(
            () ->
                PlanJson.read(
                    "the plan",
                    api.node().history().plan(state, revision).getBytes(StandardCharsets.UTF_8)));
  }

  Hauling hauling(SeasonState state, int revision) {
    return shelves
        .get(state)
        .haulings
        .get(revision, () -> Hauling.of(state.season(), plan(state, revision)));
  }

  /**
   * The last plan made on or before a day. The search starts among the recent, which are at hand.
   */
  Optional<Hauling> haulingOn(SeasonState state, LocalDate day) {
    IntPredicate later = revision -> headline(state, revision).day().isAfter(day);
    int after = state.revisions().latest() + 1;
    int found = after - 1;
    for (int stride = 1; found > 0 && later.test(found); stride *= 2) {
      after = found;
      found = Math.max(0, found - stride);
    }
    while (after - found > 1) {
      int middle = (found + after) >>> 1;
      if (later.test(middle)) {
        after = middle;
      } else {
        found = middle;
      }
    }
    return found == 0 ? Optional.empty() : Optional.of(hauling(state, found));
  }

  Audit audit(SeasonState state, Season season, Plan plan) {
    return shelves
        .get(state)
        .audit
        .get(new OfAmended(plan.revision(), season), () -> PlanChecker.check(season, plan));
  }

  Difference difference(SeasonState state, int base, int revision) {
    if (base == revision - 1) {
      // The notice has it already, which spares the reading of two plans.
      return requireNonNull(
          RevisionJson.read(api.node().history().notice(state, revision).path("data"))
              .seasonChanges());
    }
    Season season = state.season();
    return shelves
        .get(state)
        .differences
        .get(
            new OfPair(new OfAmended(revision, season), base),
            () -> Difference.between(season, plan(state, base), plan(state, revision)));
  }

  LedgerDocument ledger(SeasonState state) {
    Status status = state.status(api.desk().now());
    return shelves
        .get(state)
        .ledger
        .get(
            new OfMoment(status.revision(), status.position(), status.today()),
            () -> state.read(ledger -> ledger.document(status.today())));
  }
}
