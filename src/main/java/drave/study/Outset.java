package drave.study;

import drave.plan.Opening;
import drave.plan.Plan;
import drave.planner.PlanRequest;
import drave.season.Season;
import drave.season.Tables;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Where a plan starts: the season as it stands, the day, and what is on hand. */
public record Outset(Season season, LocalDate today, Opening opening) {
  public static Outset firstDayOf(Season season) {
    return new Outset(season, season.days().first(), Opening.untouched(season));
  }

  public PlanRequest request(@Nullable Plan prior) {
    return new PlanRequest(season, today, opening, prior);
  }

  /** Under other tables, which must leave the forest and the past as they are. */
  Outset under(Tables tables) {
    return new Outset(Season.of(tables), today, opening);
  }
}
