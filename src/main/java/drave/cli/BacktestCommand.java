package drave.cli;

import com.fasterxml.jackson.databind.cfg.EnumFeature;
import drave.json.Json;
import drave.simulation.Conditions;
import drave.simulation.backtest.Backtest;
import drave.simulation.backtest.Comparison;
import drave.simulation.backtest.Policy;
import drave.simulation.backtest.Run;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code drave backtest}. */
@Command(
    name = "backtest",
    description = "Plays seeded seasons against a hidden forest, and compares ways to plan them.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
final class BacktestCommand implements Callable<Integer> {
  @Mixin private SeasonOptions seasonOptions;

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "How many seasons to play (default 5).")
  private int seeds = 5;

  @Option(
      names = "--first-seed",
      paramLabel = "N",
      description = "The first season's seed (default 1).")
  private long firstSeed = 1;

  @Option(
      names = "--every",
      paramLabel = "DAYS",
      description = "Replan this often, and after each amendment (default 7).")
  private int everyDays = 7;

  @Option(
      names = "--shortfall",
      paramLabel = "SHARE",
      description = "The share of the forecast that is not there (default 0.22).")
  private double shortfall = Conditions.TYPICAL.shortfall();

  @Option(
      names = "--exact-forecast",
      description = "Every block holds just what its forecast says.")
  private boolean exactForecast;

  @Option(names = "--no-incidents", description = "No breakdowns and no closures.")
  private boolean noIncidents;

  @Option(
      names = "--policy",
      paramLabel = "NAME",
      split = ",",
      description = "Only these of first_plan, rolling, learning and hindsight.")
  private List<Policy> policies = new ArrayList<>();

  @Option(names = "--json", description = "Print every run and the means as JSON.")
  private boolean json;

  @Spec private CommandSpec spec;

  @Override
  public Integer call() throws IOException {
    require(seeds >= 1, "--seeds must be 1 or more");
    require(everyDays >= 1, "--every must be 1 or more");
    require(Math.abs(shortfall) < 1, "--shortfall is a share between -1 and 1; write 22% as 0.22");
    Conditions conditions =
        exactForecast ? Conditions.EXACT_FORECAST : new Conditions(shortfall, 1, true, 0);
    var backtest =
        new Backtest(
            seasonOptions.season(),
            noIncidents ? conditions.withoutIncidents() : conditions,
            everyDays);
    List<Run> runs = new ArrayList<>();
    for (int i = 0; i < seeds; i++) {
      for (Policy policy :
          policies.isEmpty() ? EnumSet.allOf(Policy.class) : EnumSet.copyOf(policies)) {
        Run run = backtest.run(firstSeed + i, policy);
        spec.commandLine()
            .getErr()
            .printf(
                Locale.ROOT,
                "seed %d, %s: %,.0f%n",
                run.seed(),
                policy.label(),
                run.score().objective());
        runs.add(run);
      }
    }
    Comparison comparison = Comparison.of(backtest, runs);
    if (json) {
      spec.commandLine()
          .getOut()
          .println(
              Json.MAPPER
                  .writer()
                  .with(EnumFeature.WRITE_ENUMS_TO_LOWERCASE)
                  .writeValueAsString(comparison));
    } else {
      print(comparison, backtest.season().settings().currency(), spec.commandLine().getOut());
    }
    return ExitCode.OK;
  }

  private void require(boolean holds, String message) {
    if (!holds) {
      throw new ParameterException(spec.commandLine(), message);
    }
  }

  private void print(Comparison comparison, String currency, PrintWriter out) {
    out.printf(
        Locale.ROOT,
        "%s: means of %d synthetic seasons from seed %d, replanned every %d days%n%n",
        comparison.season(),
        seeds,
        firstSeed,
        everyDays);
    var table =
        new Columns(
            "policy",
            "objective " + currency,
            "recovered",
            "guarantees met",
            "short by",
            "idle mill hours",
            "revisions",
            "churn m³");
    for (Comparison.Mean mean : comparison.means()) {
      Double recovered = mean.recovered();
      table.add(
          mean.policy().label(),
          Columns.whole(mean.objective()),
          recovered == null ? "" : Columns.percent(recovered),
          String.format(Locale.ROOT, "%.1f of %.0f", mean.guaranteesMet(), mean.guarantees()),
          Columns.whole(mean.guaranteeShortfall()),
          Columns.whole(mean.idleMillHours()),
          Columns.whole(mean.revisions()),
          Columns.whole(mean.churnM3()));
    }
    table.print(out);
    Double ratio = comparison.standingErrorRatio();
    if (ratio != null && !exactForecast) {
      out.println();
      out.println(
          "With a third of the wood cut, learning's error in what still stands is "
              + Columns.percent(ratio)
              + " of the forecast's.");
    }
  }
}
