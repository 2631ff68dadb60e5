package drave.cli;

import drave.files.tables.SeasonGuide;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code drave init}. */
@Command(
    name = "init",
    description =
        "Writes a starter workbook: a small season to type over, with a guide to every column.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
final class InitCommand implements Runnable {
  @Parameters(
      arity = "0..1",
      paramLabel = "PATH",
      description = "An .xlsx, .zip or .json file, or a folder (default: season.xlsx).")
  private Path path = Path.of("season.xlsx");

  @Mixin private WriteOptions writeOptions;
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    writeOptions.write(SeasonGuide.starter(LocalDate.now(ZoneId.systemDefault())), path);
    spec.commandLine()
        .getOut()
        .printf(
            "Wrote %s. Type your season over its example, then run:%n  drave check %s%n  drave plan %s%n",
            path, path, path);
  }
}
