package drave.cli;

import drave.files.SeasonFiles;
import drave.report.ComparisonReport;
import drave.season.InvalidInputException;
import drave.season.Problem;
import drave.season.Season;
import drave.season.Validation;
import drave.study.Appraiser;
import drave.study.Comparison;
import drave.study.Outset;
import drave.study.Outsets;
import drave.study.input.Candidate;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "compare",
    description = {
      "Compares two plans: their value, its parts, the guarantees, and each mill's blocks.",
      "",
      "A and B are each a season or a scenario (for its optimum), a plan's .json file, a manual plan's table, 'optimum', or 'usual' (the planners' usual method). Join several with +, as in measured-inventory+manual.csv.",
      ""
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
final class CompareCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "A", description = "The plan to measure against.")
  private String first;

  @Parameters(index = "1", paramLabel = "B", description = "The other plan.")
  private String second;

  @Option(
      names = "--season",
      paramLabel = "SEASON",
      description = "The season, where neither A nor B is one.")
  private @Nullable Path seasonPath;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Overrides a setting, for both.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @Mixin private FormatOptions format;
  @Mixin private OutsetOptions outsetOptions;
  @Mixin private ReportOptions reportOptions;
  @Spec private CommandSpec spec;

  private final Map<Path, Outsets> outsets = new HashMap<>();

  @Override
  public Integer call() throws IOException {
    reportOptions.prepare(
        false,
        Stream.concat(
            Stream.concat(Stream.ofNullable(seasonPath), outsetOptions.inputs()),
            Stream.of(first, second).flatMap(Candidate::parts).map(Path::of)));
    Comparison comparison;
    try (SolveProgress progress = new SolveProgress(spec.commandLine().getErr())) {
      Appraiser appraiser = new Appraiser(progress);
      Candidate a = new Candidate(first, format.options(), this::warn);
      Candidate b = new Candidate(second, format.options(), this::warn);
      Outset forA = outset(a, b);
      Outset forB = outset(b, a);
      comparison = Comparison.of(a.appraise(appraiser, forA), b.appraise(appraiser, forB));
    }
    reportOptions.deliver(new ComparisonReport(comparison, reportOptions.language()));
    return ExitCode.OK;
  }

  private Outset outset(Candidate side, Candidate other) {
    Path path =
        side.season()
            .or(() -> Optional.ofNullable(seasonPath))
            .or(other::season)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "",
                        "a plan is valued by its season, and neither A nor B is one",
                        "add --season SEASON"));
    Outsets from = outsets.computeIfAbsent(path, this::read);
    return from.under(side.changes(from.unchanged().season()));
  }

  private Outsets read(Path path) {
    var draft = SeasonFiles.read(path, format.options());
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      draft = draft.set(setting.getKey().strip(), setting.getValue().strip());
    }
    Validation validation = draft.validate();
    Season season = validation.orThrow();
    validation.problems().forEach(this::warn);
    return outsetOptions.outsets(season, format.options(), null);
  }

  private void warn(Problem warning) {
    spec.commandLine().getErr().println("warning: " + warning);
  }
}
