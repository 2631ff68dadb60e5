package drave.revision;

import drave.plan.Plan;
import drave.wording.Language;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Why a plan was published, and what it means. The plan itself is kept apart, since it is far
 * larger.
 *
 * @param revision from 1, and the same as its plan's
 * @param day its plan's first day
 * @param reason the publishing rule that applied
 * @param causes what had come in since the previous revision
 * @param gain net value less penalties, over carrying on with the previous plan; null for a first
 *     plan, and where it was not asked for
 * @param changes what crews and trucks must do differently in the firm days; null for a first plan
 * @param seasonChanges how the totals to the season's end differ; null for a first plan
 * @param summary the changes and the gain in words
 * @param bindingLimits what easing each is worth, the largest first
 */
public record Revision(
    String season,
    int revision,
    LocalDate day,
    Notice reason,
    List<Notice> causes,
    Plan.Value value,
    @Nullable Double gain,
    @Nullable Difference changes,
    @Nullable Difference seasonChanges,
    List<Notice> summary,
    List<Notice> warnings,
    List<Notice> bindingLimits,
    Basis basis) {
  /**
   * What the next review needs to remember, so that it decides alike after a restart.
   *
   * @param tables a checksum of each table of the season that the plan was made for
   * @param awaited by site, the loads planned since its last ticket
   */
  public record Basis(Map<String, String> tables, Map<String, Awaited> awaited) {}

  /** Loads that were planned on some days from {@code since} on, with no ticket to show for it. */
  public record Awaited(LocalDate since, int days, double loads) {}

  /** The reason, the causes, the summary and the warnings, a sentence each. */
  public List<String> sentences(Language language) {
    return Stream.of(List.of(reason), causes, summary, warnings)
        .flatMap(List::stream)
        .map(notice -> notice.text(language))
        .toList();
  }
}
