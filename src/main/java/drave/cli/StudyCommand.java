package drave.cli;

import static java.util.Objects.requireNonNull;

import drave.event.Event;
import drave.files.EventFiles;
import drave.files.input.ReadOptions;
import drave.ledger.Ledger;
import drave.report.StudyReport;
import drave.season.InvalidInputException;
import drave.season.Problem;
import drave.season.Season;
import drave.study.Appraisal;
import drave.study.Appraiser;
import drave.study.ManualPlan;
import drave.study.Outsets;
import drave.study.Scenario;
import drave.study.Study;
import drave.study.StudyRunner;
import drave.study.input.ManualPlanFile;
import drave.study.input.StarterStudy;
import drave.study.input.StudyFolder;
import drave.wording.Language;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "study",
    description = {
      "Runs a study's scenarios and compares them: piles, bucking, a manual plan, measured inventory.",
      "",
      "With --out FOLDER it writes a page with charts, a workbook, and each scenario's plan and season; with --out NAME.html, only the page.",
      ""
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
final class StudyCommand implements Callable<Integer> {
  @Mixin private SeasonOptions seasonOptions;
  @Mixin private OutsetOptions outsetOptions;
  @Mixin private ReportOptions reportOptions;

  @Option(
      names = "--scenarios",
      paramLabel = "FOLDER",
      description =
          "A study.csv and its scenarios. Default: the folder SEASON-study if there is one, else the usual seven, drafted for this season.")
  private @Nullable Path folder;

  @Option(
      names = "--manual",
      paramLabel = "FILE",
      description =
          "The planners' own allocation. Default: the study's manual.csv or manual.xlsx, else the usual method.")
  private @Nullable Path manualFile;

  @Option(
      names = "--measured",
      paramLabel = "FILE",
      description = "Events whose finished blocks give the measured inventory of a drafted study.")
  private List<Path> measured = new ArrayList<>();

  @Option(
      names = "--init",
      paramLabel = "FOLDER",
      description = "Write the drafted scenarios to a new folder, to edit, and stop.")
  private @Nullable Path init;

  @Spec private CommandSpec spec;

  @Override
  public Integer call() throws IOException {
    reportOptions.prepare(true, inputs());
    if (folder != null && (init != null || !measured.isEmpty())) {
      throw new InvalidInputException(
          "--scenarios",
          "it names a study that exists, while --init and --measured draft a new one",
          "give one or the other");
    }
    Season season = seasonOptions.season();
    if (init != null) {
      if (Files.exists(init)
          && (!Files.isDirectory(init) || requireNonNull(init.toFile().list()).length > 0)) {
        throw new InvalidInputException(
            init.toString(), "it exists already", "name a new or empty folder");
      }
      draft(season, init);
      spec.commandLine()
          .getOut()
          .println(
              "Edit the files in "
                  + init
                  + ", then run: drave study "
                  + seasonOptions.path()
                  + " --scenarios "
                  + init);
      return ExitCode.OK;
    }
    reportOptions.deliver(new StudyReport(run(season), reportOptions.language()));
    return ExitCode.OK;
  }

  private Study run(Season season) throws IOException {
    ReadOptions format = seasonOptions.readOptions();
    Outsets outsets = outsetOptions.outsets(season, format, null);
    Season amended = outsets.unchanged().season();
    Optional<Path> files = studyFolder();
    List<Scenario> scenarios =
        files.isPresent()
            ? StudyFolder.read(files.get(), amended, format, this::warn)
            : drafted(amended);
    ManualPlan manual =
        manualPlanFile().map(file -> ManualPlanFile.read(file, format, this::warn)).orElse(null);
    List<String> done = new ArrayList<>();
    try (SolveProgress progress = new SolveProgress(err())) {
      Appraiser appraiser = new Appraiser(progress);
      Consumer<Appraisal> tell =
          plan -> {
            done.add(plan.name());
            err()
                .println(
                    progress.stamp()
                        + plan.name()
                        + " is done ("
                        + done.size()
                        + " of "
                        + scenarios.size()
                        + "): net value "
                        + Language.EN.money(plan.value().net(), season.settings().currency()));
          };
      return new StudyRunner(appraiser, scenarios, outsets::under, manual, tell).run();
    }
  }

  private Stream<Path> inputs() {
    return Stream.of(
            seasonOptions.inputs(),
            outsetOptions.inputs(),
            EventOptions.withContents(measured),
            studyFolder().stream(),
            manualPlanFile().stream())
        .flatMap(paths -> paths);
  }

  private Optional<Path> studyFolder() {
    return Optional.ofNullable(folder).or(this::besideSeason);
  }

  private Optional<Path> manualPlanFile() {
    return Optional.ofNullable(manualFile)
        .or(() -> studyFolder().flatMap(StudyFolder::manualPlanIn));
  }

  private Optional<Path> besideSeason() {
    Path season = seasonOptions.path().toAbsolutePath().normalize();
    String name = String.valueOf(season.getFileName());
    Path beside =
        season.resolveSibling(
            (Files.isDirectory(season) ? name : name.replaceFirst("\\.\\w+$", "")) + "-study");
    return measured.isEmpty() && Files.isRegularFile(beside.resolve("study.csv"))
        ? Optional.of(beside)
        : Optional.empty();
  }

  /** Through files, so that a drafted study is exactly what --init would give. */
  private List<Scenario> drafted(Season season) throws IOException {
    Path scratch = Files.createTempDirectory("drave-study");
    try {
      draft(season, scratch);
      return StudyFolder.read(scratch, season, ReadOptions.NONE, this::warn);
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private void draft(Season season, Path into) throws IOException {
    List<Event> events = new ArrayList<>();
    for (Path file : measured) {
      err()
          .println(
              file
                  + ": "
                  + EventFiles.read(file, seasonOptions.readOptions(), season, events::add)
                      .summary());
    }
    StarterStudy.write(season, Ledger.of(season, events, null).blocks(), into)
        .forEach(reason -> err().println("note: " + reason));
  }

  private void warn(Problem warning) {
    err().println("warning: " + warning);
  }

  private PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
