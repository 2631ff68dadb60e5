package drave.planner.model;

import drave.plan.Commitments;
import drave.plan.Opening;
import drave.plan.Plan;
import drave.season.Days;
import drave.season.Market;
import drave.season.Recipe;
import drave.season.Season;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One replan's linear program, and what each of its columns means. Immutable once built. */
public final class Model {
  /** In place of a column or row that does not exist. */
  public static final int NONE = -1;

  /** A quantity that is the solver's rounding rather than a decision. */
  public static final double NEGLIGIBLE = 1e-6;

  final Draft draft;
  final Limits limits;
  final Steadiness steadiness;
  final Map<Recipe, int[]> processes = new LinkedHashMap<>();
  final Map<Market, int[]> sales = new LinkedHashMap<>();

  /** Harvests, hauls, processes, sales and stocks; the columns around them carry other costs. */
  final int firstDecision;

  final int endOfDecisions;
  final double openingHoldingCost;

  private final Reserve reserve;
  private final List<Days> steps;
  private final List<Stand> stands;
  private final List<Lot> lots;

  /**
   * Writes out the model.
   *
   * @param commitments what it costs {@code changeCost} per m³ to depart from, if anything
   * @param expected the size of a model like it, which only saves memory
   */
  public Model(
      Season season,
      Opening opening,
      List<Days> steps,
      @Nullable Commitments commitments,
      double changeCost,
      Names names,
      Program.Size expected) {
    this.steps = steps;
    Program program = new Program(expected);
    draft = new Draft(season, opening, new Calendar(steps), names, program);
    Lots found = new Lots(draft);
    stands = found.stands();
    lots = found.all();
    limits = new Limits(draft);
    steadiness = new Steadiness(draft, commitments, changeCost);

    reserve = new Reserve(draft, limits, commitments);
    firstDecision = program.columns();
    stands.forEach(new Harvests(draft, limits, steadiness, reserve)::write);
    season.routes().forEach(new Hauls(draft, found, limits, steadiness)::write);
    Milling milling = new Milling(draft, found, limits);
    season.recipes().forEach(recipe -> processes.put(recipe, milling.write(recipe)));
    season.markets().forEach(market -> sales.put(market, milling.write(market)));
    openingHoldingCost = lots.stream().mapToDouble(new Stocks(draft, limits)::write).sum();
    program.addConstant(-openingHoldingCost);
    endOfDecisions = program.columns();

    limits.gauges().forEach(gauge -> gauge.writeSlack(names));
  }

  public Season season() {
    return draft.season();
  }

  public Opening opening() {
    return draft.opening();
  }

  public Program program() {
    return draft.program();
  }

  public List<Days> steps() {
    return steps;
  }

  public List<Stand> stands() {
    return stands;
  }

  /** The lots of all blocks and sites. */
  public List<Lot> lots() {
    return lots;
  }

  /** The plan that these quantities make, with no change cost or bound yet. */
  public Plan plan(double[] quantities, double[] prices) {
    return new Reading(this, quantities).plan(prices);
  }

  /** What a gap is relative to, for these quantities. */
  public double scale(double[] quantities) {
    return new Reading(this, quantities).value().scale();
  }

  /**
   * The least quantities, by column, that would give this solution's crews a share of the {@link
   * Reserve} that they lack.
   */
  public Map<Integer, Double> reserveFloors(double[] quantities, double share) {
    return reserve.floors(new Reading(this, quantities).levels, share);
  }

  /** The quantity in a column that may not exist. */
  public static double quantity(double[] quantities, int column) {
    return column == NONE ? 0 : quantities[column];
  }
}
