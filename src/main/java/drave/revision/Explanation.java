package drave.revision;

import drave.plan.Plan;
import drave.plan.check.Audit;
import drave.season.Season;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts a revision together: what changed, what it gains and what lies ahead. */
final class Explanation {
  /** Keeps a revision small enough for one message; the plan itself has every limit. */
  private static final int MOST_NOTICES = 150;

  private final Review review;
  private final Season season;
  private final Plan plan;
  private final Audit audit;

  Explanation(Review review, Plan plan, Audit audit) {
    this.review = review;
    this.season = review.season();
    this.plan = plan;
    this.audit = audit;
  }

  Revision revision(Notice reason, @Nullable Double gain, Map<String, String> checksums) {
    Published before = review.inForce();
    Difference changes = before == null ? null : Difference.inFirmDays(season, before.plan(), plan);
    Map<String, Revision.Awaited> awaited = SilentScales.awaited(review);
    List<Notice> warnings = new ArrayList<>(Outlook.warnings(season, plan, audit));
    warnings.addAll(SilentScales.warnings(season, awaited));
    warnings.sort(Comparator.comparing(Notice::code));
    return new Revision(
        plan.season(),
        plan.revision(),
        plan.firstDay(),
        reason,
        List.copyOf(review.causes()),
        plan.value(),
        gain,
        changes,
        before == null ? null : Difference.between(season, before.plan(), plan),
        changes == null ? List.of() : summary(changes, gain),
        warnings.stream().limit(MOST_NOTICES).toList(),
        Outlook.bindingLimits(season, plan).stream().limit(MOST_NOTICES).toList(),
        new Revision.Basis(checksums, awaited));
  }

  private List<Notice> summary(Difference changes, @Nullable Double gain) {
    List<Notice> summary = new ArrayList<>(changes.inWords(season));
    if (gain != null && gain >= 1) {
      summary.add(
          Notice.of(Notice.Code.GAIN)
              .with("gain", gain)
              .with("currency", season.settings().currency()));
    }
    return List.copyOf(summary);
  }
}
