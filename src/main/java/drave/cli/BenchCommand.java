package drave.cli;

import drave.bench.Bench;
import drave.bench.Report;
import drave.bench.Sample;
import drave.json.Json;
import drave.planner.solver.WholeModel;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code drave bench}: how fast the planner is, warm and cold, beside the general solvers. */
@Command(
    name = "bench",
    description =
        "Times a replan after each day of a simulated season, and cold solves of some of those days.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
final class BenchCommand implements Runnable {
  @Mixin private SeasonOptions season;
  @Spec private CommandSpec spec;

  @Option(names = "--days", paramLabel = "N", description = "Days to play (default: all).")
  private int days = Integer.MAX_VALUE;

  @Option(
      names = "--seasons",
      paramLabel = "N",
      description = "Seasons to play with one planner (default: 1).")
  private int seasons = 1;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Of the first simulated season (default: 1).")
  private long seed = 1;

  @Option(
      names = "--compare",
      paramLabel = "N",
      description = "Days to solve cold as well (default: 5).")
  private int comparisons = 5;

  @Option(
      names = "--solvers",
      split = ",",
      paramLabel = "NAME",
      defaultValue = "SCIP,CBC",
      description =
          "General solvers to compare with: SCIP and CBC (the default), or GLOP for the LP alone.")
  private List<WholeModel.Engine> solvers;

  @Option(
      names = "--cap",
      paramLabel = "SECONDS",
      description = "A general solver's time on one day (default: 60).")
  private int capS = 60;

  @Option(names = "--json", description = "Prints every sample as JSON.")
  private boolean json;

  @Override
  public void run() {
    if (days < 1 || seasons < 1 || capS < 1 || comparisons < 0) {
      throw new ParameterException(
          spec.commandLine(),
          "--days, --seasons and --cap must be 1 or more, and --compare 0 or more");
    }
    var options =
        new Bench.Options(days, seasons, seed, comparisons, solvers, Duration.ofSeconds(capS));
    Report report = Bench.run(season.season(), options, spec.commandLine().getErr()::println);
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(Json.write(report));
      return;
    }
    out.printf(
        "%s, simulated, on %d cores. Times in ms, from the opening to the checked plan.%n",
        report.season(), report.cores());
    printSplit(out, "warm", report.warm());
    printSplit(out, "cold", report.comparisons().stream().map(Report.Comparison::cold).toList());
    printComparisons(out, report);
    report
        .memory()
        .forEach(
            memory ->
                out.printf(
                    "%nResident after %d replans: %d MB (peak %d MB)",
                    memory.replans(), memory.residentMb(), memory.peakMb()));
    out.println();
  }

  private static void printSplit(PrintWriter out, String title, List<Sample> samples) {
    if (samples.isEmpty()) {
      return;
    }
    out.printf(
        "%n%-12s%9s%9s%9s%9s%9s%9s%n",
        samples.size() + " " + title, "total", "model", "solve", "search", "check", "gap %");
    List<ToDoubleFunction<Sample>> parts =
        List.of(
            Sample::totalMs, Sample::modelMs, Sample::solveMs, Sample::searchMs, Sample::checkMs);
    for (var line :
        List.of(Map.entry("median", 0.5), Map.entry("95th", 0.95), Map.entry("worst", 1.0))) {
      out.printf("  %-10s", line.getKey());
      parts.forEach(
          part ->
              out.printf(
                  Locale.ROOT,
                  "%9.0f",
                  Report.percentile(samples.stream().map(part::applyAsDouble), line.getValue())));
      out.printf(
          Locale.ROOT,
          "%9.3f%n",
          100 * Report.percentile(samples.stream().map(Sample::gap), line.getValue()));
    }
  }

  private static void printComparisons(PrintWriter out, Report report) {
    if (report.comparisons().isEmpty()) {
      return;
    }
    out.printf("%n%-12s%9s%9s%9s%n", "day", "warm", "cold", "general");
    List<Double> overWarm = new ArrayList<>();
    List<Double> overCold = new ArrayList<>();
    for (Report.Comparison comparison : report.comparisons()) {
      Sample warm = comparison.warm();
      out.printf(
          Locale.ROOT,
          "%-12s%9s%9.0f",
          comparison.day(),
          warm == null ? "-" : Long.toString(Math.round(warm.totalMs())),
          comparison.cold().totalMs());
      comparison
          .fastest()
          .ifPresent(
              general -> {
                out.printf(
                    Locale.ROOT,
                    "%9.0f %s%s",
                    general.ms(),
                    general.solver(),
                    general.capped() ? ", capped" : "");
                overCold.add(general.ms() / comparison.cold().totalMs());
                if (warm != null) {
                  overWarm.add(general.ms() / warm.totalMs());
                }
              });
      out.println();
    }
    printRatio(out, "warm", overWarm);
    printRatio(out, "cold", overCold);
  }

  private static void printRatio(PrintWriter out, String title, List<Double> ratios) {
    if (!ratios.isEmpty()) {
      out.printf(
          Locale.ROOT,
          "The general solver takes %.0f times as long as %s (median of the same days).%n",
          Report.percentile(ratios.stream(), 0.5),
          title);
    }
  }
}
