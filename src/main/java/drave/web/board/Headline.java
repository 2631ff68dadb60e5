package drave.web.board;

import com.fasterxml.jackson.databind.JsonNode;
import drave.plan.Plan;
import drave.revision.Difference;
import drave.revision.Notice;
import drave.revision.Revision;
import drave.revision.RevisionJson;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A revision as a list shows it.
 *
 * @param day its plan's first day
 * @param gain over carrying on with the previous plan, where that was worked out
 * @param movedM3 harvests and hauls added or dropped in the firm days; null for a first plan
 */
public record Headline(
    int revision,
    Instant time,
    LocalDate day,
    Notice reason,
    List<Notice> causes,
    List<Notice> summary,
    Plan.Value value,
    @Nullable Double gain,
    @Nullable Double movedM3,
    int warnings) {

  /** From the event that announced it. */
  public static Headline of(JsonNode notice) {
    Revision revision = RevisionJson.read(notice.path("data"));
    Difference changes = revision.changes();
    return new Headline(
        revision.revision(),
        Instant.parse(notice.path("time").asText()),
        revision.day(),
        revision.reason(),
        revision.causes(),
        revision.summary(),
        revision.value(),
        revision.gain(),
        changes == null ? null : changes.movedM3(),
        revision.warnings().size());
  }
}
