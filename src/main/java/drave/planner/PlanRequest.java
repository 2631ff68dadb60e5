package drave.planner;

import drave.plan.Opening;
import drave.plan.Plan;
import drave.season.Season;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What a plan is made from.
 *
 * @param today the plan's first day, within the season
 * @param prior the plan in force, which is a warm start and which it costs to depart from
 */
public record PlanRequest(Season season, LocalDate today, Opening opening, @Nullable Plan prior) {}
