package drave.cli;

import drave.json.PlanJson;
import drave.plan.Plan;
import drave.planner.Planner;
import drave.report.PlanReport;
import drave.revision.Difference;
import drave.revision.Notice;
import drave.season.InvalidInputException;
import drave.season.Season;
import drave.season.Spelling;
import drave.study.Appraisal;
import drave.study.Outset;
import drave.wording.Language;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "plan",
    description = "Makes the best plan from today to the season's end, and checks it.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
final class PlanCommand implements Callable<Integer> {
  @Mixin private SeasonOptions seasonOptions;
  @Mixin private OutsetOptions outsetOptions;
  @Mixin private ReportOptions reportOptions;

  @Option(
      names = "--prior",
      paramLabel = "PLAN.json",
      description =
          "The plan in force: departing from it in the firm days costs change_cost per m³.")
  private @Nullable Path priorFile;

  @Spec private CommandSpec spec;

  @Override
  public Integer call() throws IOException {
    reportOptions.prepare(false, Stream.concat(seasonOptions.inputs(), outsetOptions.inputs()));
    PrintWriter err = spec.commandLine().getErr();
    Outset outset;
    Plan prior;
    Plan plan;
    try (SolveProgress progress = new SolveProgress(err)) {
      Planner planner = new Planner(progress);
      Season season = seasonOptions.season();
      prior = priorFile == null ? null : readPrior(priorFile, season);
      outset = outsetOptions.outsets(season, seasonOptions.readOptions(), prior).unchanged();
      plan =
          planner
              .plan(outset.request(prior))
              .plan()
              .withRevision(prior == null ? 1 : prior.revision() + 1);
    }
    Season season = outset.season();
    Appraisal checked = Appraisal.ofOptimum(season.id(), season, plan);
    Double gap = plan.value().gap();
    if (gap != null && gap > season.settings().gap() * 1.01 + 1e-9) {
      err.println(
          "warning: the plan is proven only within "
              + Language.EN.percent(gap, 4)
              + " of the best; a longer time_limit_s may narrow that");
    }
    List<Notice> changes =
        prior == null ? List.of() : Difference.inFirmDays(season, prior, plan).inWords(season);
    reportOptions.deliver(new PlanReport(checked, changes, reportOptions.language()));
    return ExitCode.OK;
  }

  private static Plan readPrior(Path file, Season season) {
    Plan prior = PlanJson.read(file);
    if (!prior.season().equals(season.id())) {
      throw new InvalidInputException(
          file.toString(),
          "it is a plan for season "
              + Spelling.quote(prior.season())
              + ", not "
              + Spelling.quote(season.id()),
          "");
    }
    return prior;
  }
}
