package drave.study;

import drave.plan.Plan;
import drave.season.Block;
import drave.season.InvalidInputException;
import drave.season.Problem;
import drave.season.Season;
import drave.season.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A planner's own allocation. Wood that it does not name stays where it is.
 *
 * @param source the file that it came from, for messages
 */
public record ManualPlan(String source, List<Line> lines) {
  /**
   * One decision.
   *
   * @param pile null for all of the block's piles, but for those that other lines use up
   * @param amount m³, or a share from 0 to 1 of what the pile holds
   * @param pattern null to leave the choice to Drave
   * @param number its line in the source, or 0
   */
  public record Line(
      String block,
      @Nullable String pile,
      String to,
      double amount,
      boolean isShare,
      @Nullable String pattern,
      int number) {}

  /** A plan's allocation, as a planner would have written it. */
  public static ManualPlan copiedFrom(Season season, Plan plan) {
    List<Line> lines = new ArrayList<>();
    Allotment.in(season, plan)
        .forEach(
            (what, volume) ->
                lines.add(new Line(what.block(), what.pile(), what.to(), volume, false, null, 0)));
    return new ManualPlan("", List.copyOf(lines));
  }

  /** A plan's allocation as shares of piles, which leave each block's pattern to be chosen anew. */
  static ManualPlan sharesOf(Season season, Plan plan) {
    Forest forest = new Forest(season, plan.opening());
    Map<String, List<Plan.Harvest>> cuts =
        plan.harvests().stream().collect(Collectors.groupingBy(Plan.Harvest::block));
    List<Line> lines = new ArrayList<>();
    Allotment.in(season, plan)
        .forEach(
            (what, volume) -> {
              double pileM3 =
                  forest.pileM3(
                      what.block(), cuts.getOrDefault(what.block(), List.of()), what.pile());
              lines.add(
                  new Line(
                      what.block(),
                      what.pile(),
                      what.to(),
                      Math.min(1, volume / pileM3),
                      true,
                      null,
                      0));
            });
    return new ManualPlan("", List.copyOf(lines));
  }

  /**
   * Checks the names against a season.
   *
   * @throws InvalidInputException with every block, pile, site or pattern that it lacks
   */
  public void requireKnown(Season season) {
    List<Problem> problems = new ArrayList<>();
    for (Line line : lines) {
      Block block = season.blocks().get(line.block);
      check(line, "block", line.block, season.blocks().keySet(), problems);
      check(line, "pile", line.pile, season.piles(), problems);
      check(line, "destination", line.to, season.sites().keySet(), problems);
      if (block != null) {
        check(line, "pattern", line.pattern, block.patterns().keySet(), problems);
      }
    }
    if (!problems.isEmpty()) {
      throw new InvalidInputException(problems);
    }
  }

  /** The same decisions in another forest: each volume keeps its share of its pile. */
  ManualPlan movedTo(Forest before, Forest after) {
    List<Line> moved = new ArrayList<>();
    for (Line line : lines) {
      double then = volumeM3(before, line);
      double amount =
          line.isShare || then <= 0 ? line.amount : line.amount * volumeM3(after, line) / then;
      moved.add(
          new Line(
              line.block, line.pile, line.to, amount, line.isShare, line.pattern, line.number));
    }
    return new ManualPlan(source, List.copyOf(moved));
  }

  private static double volumeM3(Forest forest, Line line) {
    return (line.pile == null ? forest.piles(line.block) : Set.of(line.pile))
        .stream().mapToDouble(pile -> forest.mostM3(line.block, line.pattern, pile)).sum();
  }

  private void check(
      Line line,
      String column,
      @Nullable String name,
      Collection<String> known,
      List<Problem> problems) {
    if (name != null && !known.contains(name)) {
      problems.add(
          new Problem(
              Problem.Severity.ERROR,
              "",
              source,
              line.number,
              column,
              "no " + column + " " + Spelling.quote(name),
              Spelling.suggest(name, known, "use a name from the season")));
    }
  }
}
