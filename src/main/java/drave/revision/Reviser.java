package drave.revision;

import static java.util.Objects.requireNonNull;

import drave.plan.Departure;
import drave.plan.Opening;
import drave.plan.Plan;
import drave.plan.check.Audit;
import drave.plan.check.PlanChecker;
import drave.planner.PlanRequest;
import drave.planner.Planner;
import drave.planner.Solved;
import org.jspecify.annotations.Nullable;

/**
 * Solves, checks, and decides whether to publish. One season, on one thread; only {@link
 * #interrupt} may be called from another.
 *
 * <p>It publishes when {@link Triggers} finds a plain reason, when the plan in force can no longer
 * be followed, or when a new plan gains more than {@code min_gain}.
 */
public final class Reviser {
  /** The share of the firm volume that crews can be left to adjust by themselves. */
  private static final double TOLERATED_SHARE = 0.01;

  private static final double NEGLIGIBLE_M3 = 1;

  private final Planner planner;
  private final boolean statesGain;
  private final Checksums checksums = new Checksums();
  private @Nullable Review lastKept;
  private @Nullable Solved latest;
  private int solves;

  /** A new plan, and the rule that asks for it. */
  private record Proposal(Notice reason, Solved solved, @Nullable Double gain) {}

  public Reviser() {
    this(new Planner(), true);
  }

  /**
   * Takes over a planner.
   *
   * @param statesGain false to spare the solve that only tells what a revision gains
   */
  public Reviser(Planner planner, boolean statesGain) {
    this.planner = planner;
    this.statesGain = statesGain;
  }

  /**
   * Keeps the plan in force, or gives the next one.
   *
   * @throws IllegalStateException if a new plan fails its check; the plan in force is then to stay
   */
  public Decision review(Review review) {
    solves = 0;
    latest = null;
    Proposal proposal = propose(review);
    if (proposal == null) {
      lastKept = review;
      return new Decision.Keep(latest, solves);
    }
    lastKept = null;
    Published inForce = review.inForce();
    Plan plan =
        proposal.solved.plan().withRevision(inForce == null ? 1 : inForce.plan().revision() + 1);
    Audit audit = PlanChecker.check(review.season(), plan).orThrow();
    Revision revision =
        new Explanation(review, plan, audit)
            .revision(proposal.reason, proposal.gain, checksums.of(review.season()));
    return new Decision.Publish(new Published(plan, revision), audit, proposal.solved, solves);
  }

  /** Makes the solve under way stop soon. */
  public void interrupt() {
    planner.interrupt();
  }

  private @Nullable Proposal propose(Review review) {
    Published inForce = review.inForce();
    if (inForce == null) {
      return new Proposal(
          Notice.of(Notice.Code.FIRST_PLAN), solve(request(review, review.opening(), null)), null);
    }
    Review kept = lastKept;
    boolean seasonJudged =
        kept != null
            && inForce.equals(kept.inForce())
            && kept.today().equals(review.today())
            && checksums.of(kept.season()).equals(checksums.of(review.season()));
    if (seasonJudged
        && !review.forced()
        && Drift.same(requireNonNull(kept).opening(), review.opening())) {
      return null;
    }
    Triggers triggers = new Triggers(review, inForce, checksums.of(review.season()));
    PlanRequest request = request(review, review.opening(), inForce.plan());
    Notice reason = triggers.plainReason();
    if (reason != null) {
      Solved solved = solve(request);
      return new Proposal(
          reason, solved, statesGain ? statedGain(request, solved, triggers) : null);
    }
    if (triggers.amended() && !seasonJudged) {
      Proposal proposal = afterAmendment(review, request, inForce.plan(), triggers);
      if (proposal != null) {
        return proposal;
      }
    }
    return triggers.sameOpening() ? null : afterEvents(request, inForce.plan());
  }

  /**
   * An amendment that the plan in force survives may still open a better one, perhaps only after
   * the firm days. On the old opening the two can be compared as they are.
   */
  private @Nullable Proposal afterAmendment(
      Review review, PlanRequest request, Plan inForce, Triggers triggers) {
    Solved solved =
        solve(
            triggers.sameOpening() ? request : request(review, triggers.formerOpening(), inForce));
    Plan.Value found = solved.plan().value();
    if (!passesThreshold(request, found.objective() - worth(inForce), found)) {
      return null;
    }
    return new Proposal(
        Notice.of(Notice.Code.WORTH_CHANGING),
        triggers.sameOpening() ? solved : solve(request),
        worth(solved.plan()) - worth(inForce));
  }

  private @Nullable Proposal afterEvents(PlanRequest request, Plan inForce) {
    Solved solved = solve(request);
    if (carriesOn(request, solved.plan())) {
      return null;
    }
    Plan carried = carryOn(request);
    double gain = gainOver(carried, solved);
    Departure unavoidable = Departure.between(request.season(), inForce, carried);
    if (unavoidable.movedM3()
        > Math.max(TOLERATED_SHARE * unavoidable.firmM3(), Drift.fewLoadsM3(request.season()))) {
      return new Proposal(
          Notice.of(Notice.Code.CANNOT_BE_FOLLOWED).with("moved_m3", unavoidable.movedM3()),
          solved,
          gain);
    }
    Plan.Value found = solved.plan().value();
    double better = found.objective() + solved.reserveCost() - carried.value().objective();
    return passesThreshold(request, better, found)
        ? new Proposal(Notice.of(Notice.Code.WORTH_CHANGING), solved, gain)
        : null;
  }

  private double statedGain(PlanRequest request, Solved solved, Triggers triggers) {
    Double asItStands = triggers.worthAsItStands();
    if (asItStands != null) {
      return Math.max(0, worth(solved.plan()) - asItStands);
    }
    return carriesOn(request, solved.plan()) ? 0 : gainOver(carryOn(request), solved);
  }

  /** The plan that carries on keeps no time in reserve, so the new one is taken before its own. */
  private static double gainOver(Plan carried, Solved solved) {
    return Math.max(0, worth(solved.plan()) + solved.reserveCost() - worth(carried));
  }

  /** A best plan that leaves the firm days alone is itself the best way to carry on. */
  private static boolean carriesOn(PlanRequest request, Plan plan) {
    return Departure.between(request.season(), requireNonNull(request.prior()), plan).movedM3()
        < NEGLIGIBLE_M3;
  }

  private static boolean passesThreshold(PlanRequest request, double gain, Plan.Value of) {
    return gain > Math.max(1, request.season().settings().minGain() * of.scale());
  }

  private static double worth(Plan plan) {
    return plan.value().net() - plan.value().penalty();
  }

  private static PlanRequest request(Review review, Opening opening, @Nullable Plan prior) {
    return new PlanRequest(review.season(), review.today(), opening, prior);
  }

  private Solved solve(PlanRequest request) {
    solves++;
    latest = planner.plan(request);
    return latest;
  }

  private Plan carryOn(PlanRequest request) {
    solves++;
    return planner.carryOn(request).plan();
  }
}
