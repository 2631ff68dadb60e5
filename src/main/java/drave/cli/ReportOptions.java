package drave.cli;

import drave.report.Report;
import drave.report.ReportFile;
import drave.season.InvalidInputException;
import drave.season.Table;
import drave.wording.Language;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where a command's report goes, and in what language. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
final class ReportOptions {
  @Option(names = "--json", description = "Print the JSON document instead of a summary.")
  private boolean json;

  @Option(
      names = "--out",
      paramLabel = "PATH",
      description =
          "Also write it to a .json file, an .xlsx workbook, a .csv file (the main table), or a folder or .zip of CSV tables.")
  private @Nullable Path out;

  @Option(
      names = "--language",
      paramLabel = "en|fr",
      description = "Of the summary and the tables. Default: en.")
  private Language language = Language.EN;

  @Spec private CommandSpec spec;

  private @Nullable ReportFile file;

  /** Refuses an unusable --out, or one that would replace an input; call it before the work. */
  void prepare(boolean isStudy, Stream<Path> inputs) throws IOException {
    for (Path input : inputs.flatMap(ReportOptions::withTables).filter(Files::exists).toList()) {
      if (out != null && Files.exists(out) && Files.isSameFile(out, input)) {
        throw new InvalidInputException(
            "--out", input + " is one of the inputs", "write the report somewhere else");
      }
    }
    file = out == null ? null : new ReportFile(out, isStudy);
  }

  /** A season or scenario that is a folder is read from the tables in it. */
  private static Stream<Path> withTables(Path input) {
    return Stream.concat(
        Stream.of(input),
        Stream.of(Table.values()).map(table -> input.resolve(table.label() + ".csv")));
  }

  Language language() {
    return language;
  }

  void deliver(Report report) throws IOException {
    PrintWriter stdout = spec.commandLine().getOut();
    if (json) {
      stdout.println(new String(report.json(), StandardCharsets.UTF_8));
    } else {
      report.print(stdout);
    }
    if (file != null) {
      file.write(report);
      spec.commandLine().getErr().println("wrote " + out);
    }
  }
}
