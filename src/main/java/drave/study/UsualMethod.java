package drave.study;

import static java.util.Objects.requireNonNull;

import drave.revision.LimitTerms;
import drave.revision.Logs;
import drave.season.Limit;
import drave.season.Recipe;
import drave.season.Route;
import drave.season.Row;
import drave.season.Season;
import drave.season.Table;
import drave.season.Tables;
import java.util.Map;

/**
 * The planners' usual method: the least haul cost that meets the guarantees and the harvest volume,
 * blind to how each mill saws.
 *
 * <p>It is the season with every m³ of logs worth the same wherever it is used. So the baseline
 * still minds capacities, seasons and the pile rule, and sends no mill more than it can saw.
 */
final class UsualMethod {
  /** A m³ is worth this many times the dearest haul, so that distance never leaves wood behind. */
  private static final double WORTH_OVER_HAUL = 1.5;

  /** Penalties are multiplied by this: planners keep to rules rather than price them. */
  private static final double STRICTNESS = 10;

  private UsualMethod() {}

  static Tables tables(Season season) {
    double dearest =
        season.routes().stream()
            .flatMap(route -> route.rates().stream())
            .mapToDouble(Route.Rate::costPerUnit)
            .max()
            .orElse(0);
    double worth = Math.max(1, WORTH_OVER_HAUL * dearest);
    Tables tables = season.tables();
    tables = Edits.setAll(tables, Table.BLOCKS, "harvest_cost", row -> "");
    tables = Edits.setAll(tables, Table.INVENTORY, "harvest_cost", row -> "");
    tables = Edits.setAll(tables, Table.INVENTORY, "stumpage", row -> "");
    tables =
        Edits.setAll(
            tables,
            Table.MARKETS,
            "price",
            row -> Edits.cell(Logs.isLog(season, row.get("product")) ? worth : 0));
    tables =
        Edits.setAll(
            tables, Table.PROCESSES, "cost", row -> Edits.cell(-worth * logsUsedM3(season, row)));
    return Edits.setAll(tables, Table.LIMITS, "penalty", row -> penalty(season, row, worth));
  }

  /** Net of the logs that it gives, so that buying or sorting logs gains nothing. */
  private static double logsUsedM3(Season season, Row process) {
    Recipe recipe = requireNonNull(season.recipe(process.get("site"), process.get("process")));
    double given =
        recipe.outputs().entrySet().stream()
            .filter(output -> Logs.isLog(season, output.getKey()))
            .mapToDouble(Map.Entry::getValue)
            .sum();
    return Logs.takenBy(season, recipe) - given;
  }

  /** Guarantees and the harvest volume come before any saving on hauls. */
  private static String penalty(Season season, Row row, double worth) {
    Limit limit = requireNonNull(season.limits().get(row.get("limit")));
    boolean first =
        LimitTerms.guaranteed(season, limit) != null || TotalHarvest.isOne(season, limit);
    return Edits.cell(STRICTNESS * Math.max(limit.penalty(), first ? worth : 0));
  }
}
