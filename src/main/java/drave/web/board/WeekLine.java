package drave.web.board;

import drave.web.board.Hauling.Amount;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One pile's hauling from one place to another, in one week.
 *
 * @param pile or the product, for one that has no pile
 * @param planned each day as the plan in force on that day had it
 * @param delivered null for what is not logs, which the ledger does not tally by day
 * @param left what the plan in force asks this week, less what was scaled since it was made
 * @param change new, more, less or dropped if the last revision moved half a load or more
 * @param changeLoads by how much, on the days that both revisions cover
 */
public record WeekLine(
    String from,
    String pile,
    String to,
    List<String> modes,
    String unit,
    Amount planned,
    @Nullable Amount delivered,
    Amount left,
    @Nullable String change,
    double changeLoads) {}
