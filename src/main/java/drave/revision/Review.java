package drave.revision;

import drave.plan.Opening;
import drave.season.Season;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The situation that a {@link Reviser} is asked about.
 *
 * @param season as amended
 * @param inForce null until a plan has been published
 * @param causes what has come in since it was; see {@link Causes}
 * @param forced whether to publish whatever the rule says
 * @param lastTickets the day of each site's latest ticket; null not to watch for silent scales
 */
public record Review(
    Season season,
    LocalDate today,
    Opening opening,
    @Nullable Published inForce,
    List<Notice> causes,
    boolean forced,
    @Nullable Map<String, LocalDate> lastTickets) {
  public Review(Season season, LocalDate today, Opening opening, @Nullable Published inForce) {
    this(season, today, opening, inForce, List.of(), false, null);
  }
}
