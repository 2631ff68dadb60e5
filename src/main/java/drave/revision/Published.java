package drave.revision;

import drave.plan.Plan;

/** A checked plan, and the revision that put it in force. */
public record Published(Plan plan, Revision revision) {}
