package drave.cli;

import drave.web.access.AccessFile;
import drave.web.access.Grant;
import drave.web.access.MachineToken;
import drave.web.access.Role;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code drave token}. */
@Command(
    name = "token",
    description = "Makes a token for a machine, prints it, and adds its digest to the access file.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
final class TokenCommand implements Runnable {
  @Parameters(paramLabel = "NAME", description = "What the journal calls its bearer.")
  private String name;

  @Option(
      names = "--access",
      paramLabel = "FILE",
      required = true,
      description = "The access file; it is made if there is none.")
  private Path file;

  @Option(
      names = "--role",
      paramLabel = "ROLE",
      required = true,
      split = ",",
      description = "viewer, planner or feeder.")
  private Set<Role> roles;

  @Option(
      names = "--site",
      paramLabel = "ID",
      description = "A site that a feeder reports for; '*' for all.")
  private @Nullable Set<String> sites;

  @Option(
      names = "--block",
      paramLabel = "ID",
      description = "A block that a feeder reports for; '*' for all.")
  private @Nullable Set<String> blocks;

  @Option(
      names = "--last-day",
      paramLabel = "DAY",
      description = "The last day on which it is valid, in UTC (default: none).")
  private @Nullable LocalDate lastDay;

  @Spec private CommandSpec spec;

  @Override
  public void run() {
    String secret = MachineToken.newSecret();
    new AccessFile(file)
        .add(
            new MachineToken(
                name,
                MachineToken.digest(secret),
                Grant.written("--role", roles, sites, blocks),
                lastDay));
    spec.commandLine().getOut().println(secret);
    spec.commandLine()
        .getErr()
        .println(
            "Keep this token now: "
                + file
                + " has only its digest. A service takes it up when it next starts.");
  }
}
