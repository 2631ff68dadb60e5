package drave.cli;

import static java.util.Objects.requireNonNullElse;

import drave.season.InvalidInputException;
import drave.season.Problem;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ScopeType;

/** The entry point: picks the command, and turns failures into messages and exit statuses. */
@QuarkusMain
@Command(
    name = "drave",
    description = "Keeps a season's wood allocation right as the actual volumes come in.",
    mixinStandardHelpOptions = true,
    version = "Drave 0.1.0",
    scope = ScopeType.INHERIT,
    subcommands = {
      BenchCommand.class,
      InitCommand.class,
      CheckCommand.class,
      ExportCommand.class,
      LedgerCommand.class,
      BacktestCommand.class,
      PlanCommand.class,
      CompareCommand.class,
      StudyCommand.class,
      DemoCommand.class,
      ServeCommand.class,
      SendCommand.class,
      TokenCommand.class,
      StatusCommand.class,
      DecisionCommands.Pin.class,
      DecisionCommands.CloseRoad.class,
      DecisionCommands.StopMill.class,
      DecisionCommands.Lift.class,
      DecisionCommands.Replan.class,
      BackupCommands.Backup.class,
      BackupCommands.Restore.class,
      BackupCommands.Move.class,
      BackupCommands.Archive.class,
      BenchServiceCommand.class,
      CommandLine.HelpCommand.class,
    })
public final class Main {
  private Main() {}

  public static void main(String... args) {
    System.exit(run(utf8(System.out), utf8(System.err), args));
  }

  /** Runs one command and gives its exit status: 0 done, 2 unusable input or usage, 1 otherwise. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    try {
      return new CommandLine(new Main())
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, err))
          .execute(args);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int report(Exception failure, PrintWriter err) {
    if (failure instanceof InvalidInputException invalid) {
      for (Problem problem : invalid.problems()) {
        err.println((problem.isError() ? "error: " : "warning: ") + problem);
      }
      return ExitCode.USAGE;
    }
    err.println("error: " + requireNonNullElse(failure.getMessage(), failure.toString()));
    if (System.getenv("DRAVE_DEBUG") != null) {
      failure.printStackTrace(err);
    }
    return ExitCode.SOFTWARE;
  }

  private static PrintWriter utf8(OutputStream stream) {
    return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
  }
}
