package drave.revision;

import drave.plan.Departure;
import drave.plan.Plan;
import drave.plan.Work;
import drave.plan.check.PlanChecker;
import drave.season.Days;
import drave.season.Season;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How one plan's harvests and hauls differ from another's, on some days. A m³ sent to another mill
 * counts once as dropped and once as added. Every list has its largest change first.
 *
 * @param baseM3 the earlier plan's harvests and hauls on those days
 * @param byBlock cutting and hauling, by where it starts
 * @param byPile hauling, by pile
 * @param byMill hauling, by destination
 * @param lines the {@value #MOST_LINES} largest; the sums cover them all
 */
public record Difference(
    LocalDate firstDay,
    LocalDate lastDay,
    double baseM3,
    double addedM3,
    double droppedM3,
    List<Moved> byBlock,
    List<Moved> byPile,
    List<Moved> byMill,
    List<Line> lines) {
  public static final int MOST_LINES = 200;

  private static final int MOST_MILLS_NAMED = 5;
  private static final double NEGLIGIBLE_M3 = PlanChecker.TOLERANCE;

  /** The change at one block, in one pile or for one mill. */
  public record Moved(String name, double addedM3, double droppedM3) {}

  /** The change in a harvest, which has a pattern, or in a haul, which has the other three. */
  public record Line(
      String from,
      @Nullable String pattern,
      @Nullable String pile,
      @Nullable String to,
      @Nullable String mode,
      double addedM3,
      double droppedM3) {}

  /** In the firm days, day by day and net of what is done: what the change cost is charged on. */
  public static Difference inFirmDays(Season season, Plan before, Plan after) {
    Departure departure = Departure.between(season, before, after);
    LocalDate last =
        season
            .days()
            .clamp(after.firstDay().plusDays(Math.max(1, season.settings().firmDays()) - 1L));
    return of(new Days(after.firstDay(), last), departure.firmM3(), departure.changes());
  }

  /** Between any two plans, on the days that both cover: totals, whatever their timing. */
  public static Difference between(Season season, Plan before, Plan after) {
    Days shared =
        new Days(
            Collections.max(List.of(before.firstDay(), after.firstDay())), season.days().last());
    Map<Work, Double> change = totals(season, after, shared);
    double baseM3 = 0;
    for (var earlier : totals(season, before, shared).entrySet()) {
      change.merge(earlier.getKey(), -earlier.getValue(), Double::sum);
      baseM3 += earlier.getValue();
    }
    List<Departure.Change> changes = new ArrayList<>();
    change.forEach(
        (work, volume) ->
            changes.add(new Departure.Change(work, Math.max(0, volume), Math.max(0, -volume))));
    return of(shared, baseM3, changes);
  }

  public double movedM3() {
    return addedM3 + droppedM3;
  }

  /** In a few sentences: the whole, then the mills that it touches most. */
  public List<Notice> inWords(Season season) {
    if (movedM3() < 1) {
      return List.of(Notice.of(Notice.Code.FIRM_UNCHANGED).with("last_day", lastDay));
    }
    Notice whole =
        Notice.of(Notice.Code.FIRM_CHANGED)
            .with("last_day", lastDay)
            .with("added_m3", addedM3)
            .with("dropped_m3", droppedM3)
            .with("firm_m3", baseM3);
    Stream<Notice> mills =
        byMill.stream()
            .filter(mill -> mill.addedM3 + mill.droppedM3 >= 1)
            .limit(MOST_MILLS_NAMED)
            .map(
                mill ->
                    Outlook.at(season, mill.name, Notice.Code.MILL_CHANGED)
                        .with("added_m3", mill.addedM3)
                        .with("dropped_m3", mill.droppedM3));
    return Stream.concat(Stream.of(whole), mills).toList();
  }

  private static Map<Work, Double> totals(Season season, Plan plan, Days days) {
    Map<Work, Double> totals = new LinkedHashMap<>();
    Work.in(season, plan)
        .forEach(
            (work, byStep) -> {
              double total = 0;
              for (int step = 0; step < byStep.length; step++) {
                total +=
                    byStep[step]
                        * plan.steps().get(step).overlap(days)
                        / plan.steps().get(step).length();
              }
              totals.put(work, total);
            });
    return totals;
  }

  private static Difference of(Days days, double baseM3, List<Departure.Change> changes) {
    List<Line> lines =
        changes.stream()
            .filter(change -> change.movedM3() > NEGLIGIBLE_M3)
            .sorted(Comparator.comparingDouble(Departure.Change::movedM3).reversed())
            .map(Difference::line)
            .toList();
    return new Difference(
        days.first(),
        days.last(),
        rounded(baseM3),
        rounded(lines.stream().mapToDouble(Line::addedM3).sum()),
        rounded(lines.stream().mapToDouble(Line::droppedM3).sum()),
        sumBy(lines, Line::from),
        sumBy(lines, Line::pile),
        sumBy(lines, Line::to),
        lines.stream().limit(MOST_LINES).toList());
  }

  private static Line line(Departure.Change change) {
    Work work = change.work();
    return new Line(
        work.from(),
        work.isHarvest() ? work.way() : null,
        work.pile(),
        work.to(),
        work.isHarvest() ? null : work.way(),
        rounded(change.addedM3()),
        rounded(change.droppedM3()));
  }

  private static List<Moved> sumBy(List<Line> lines, Function<Line, @Nullable String> key) {
    Map<String, Moved> sums = new LinkedHashMap<>();
    for (Line line : lines) {
      String name = key.apply(line);
      if (name != null) {
        Moved sum = sums.getOrDefault(name, new Moved(name, 0, 0));
        sums.put(
            name,
            new Moved(
                name,
                rounded(sum.addedM3 + line.addedM3),
                rounded(sum.droppedM3 + line.droppedM3)));
      }
    }
    return sums.values().stream()
        .sorted(Comparator.comparingDouble(sum -> -sum.addedM3 - sum.droppedM3))
        .toList();
  }

  private static double rounded(double volumeM3) {
    return Math.round(volumeM3 * 1000) / 1000.0;
  }
}
