package drave.cli;

import drave.event.Event;
import drave.event.Fact;
import drave.files.Draft;
import drave.files.SeasonChange;
import drave.files.input.Receipt;
import drave.json.TablesJson;
import drave.ledger.Ledger;
import drave.report.TerminalTable;
import drave.season.Season;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code drave export}. */
@Command(
    name = "export",
    description =
        "Writes a season as amended, in any of its forms. With --url, SEASON is the id of one in that service.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
final class ExportCommand implements Callable<Integer> {
  @Mixin private SeasonOptions seasonOptions;
  @Mixin private EventOptions eventOptions;
  @Mixin private WriteOptions writeOptions;
  @Mixin private ServiceOptions service;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "PATH",
      description = "An .xlsx, .zip or .json file, or a folder for CSV files.")
  private Path out;

  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    Season season =
        spec.commandLine().getParseResult().hasMatchedOption("--url")
            ? served()
            : seasonOptions.season();
    List<Event> amendments = new ArrayList<>();
    List<Receipt.Rejected> unreadable =
        eventOptions.read(
            season,
            seasonOptions.readOptions(),
            event -> {
              if (event.fact() instanceof Fact.Amendment) {
                amendments.add(event);
              }
            });
    Ledger ledger = Ledger.of(season, amendments, null);
    ledger
        .rejected()
        .forEach(
            amendment ->
                spec.commandLine()
                    .getErr()
                    .println(
                        TerminalTable.printable(
                            "rejected: "
                                + amendment.source()
                                + " "
                                + amendment.id()
                                + ": "
                                + amendment.reason())));
    writeOptions.write(ledger.season().tables(), out);
    int changes = SeasonChange.between(season.tables(), ledger.season().tables()).lines().size();
    spec.commandLine()
        .getOut()
        .println(
            "Wrote "
                + TerminalTable.printable(season.id())
                + " to "
                + out
                + (changes == 0 ? "." : "; rows changed by amendments: " + changes + "."));
    return eventOptions.strict() && !(unreadable.isEmpty() && ledger.rejected().isEmpty())
        ? ExitCode.USAGE
        : ExitCode.OK;
  }

  private Season served() {
    String id = seasonOptions.path().toString();
    return seasonOptions.season(
        new Draft(
            TablesJson.read(service.get(ServiceOptions.seasonPath(id)), id), List.of(), true));
  }
}
