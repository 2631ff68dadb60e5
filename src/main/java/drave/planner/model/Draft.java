package drave.planner.model;

import drave.plan.Opening;
import drave.season.Season;

/** What the parts of a model share while they write it. */
record Draft(Season season, Opening opening, Calendar calendar, Names names, Program program) {}
