package drave.cli;

import drave.event.Event;
import drave.json.Json;
import drave.json.LedgerJson;
import drave.ledger.Ledger;
import drave.ledger.LedgerDocument;
import drave.ledger.LedgerDocument.BlockEntry;
import drave.ledger.LedgerDocument.PileEntry;
import drave.ledger.LedgerDocument.Rejected;
import drave.report.TerminalTable;
import drave.season.Season;
import java.io.PrintWriter;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code drave ledger}. */
@Command(
    name = "ledger",
    description = "Shows what the events say has been cut, hauled and delivered.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
final class LedgerCommand implements Callable<Integer> {
  private static final int MOST_LISTED = 20;

  @Mixin private SeasonOptions seasonOptions;
  @Mixin private EventOptions eventOptions;

  @Option(names = "--on", paramLabel = "DAY", description = "Leave out the events of later days.")
  private @Nullable LocalDate on;

  @Option(names = "--json", description = "Print the ledger document alone.")
  private boolean json;

  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    Season season = seasonOptions.season();
    List<Event> events = new ArrayList<>();
    List<Rejected> unreadable =
        eventOptions.read(season, seasonOptions.readOptions(), events::add).stream()
            .map(row -> new Rejected(row.source(), row.id(), row.toString(), false))
            .toList();
    Ledger ledger = ledgerOf(season, events);
    LedgerDocument document =
        ledger
            .document(on == null ? ledger.today(Instant.now()) : ledger.season().days().clamp(on))
            .withRejected(unreadable);
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(Json.write(LedgerJson.toJson(document)));
    } else {
      out.printf(
          Locale.ROOT,
          "%s on %s: %,d tickets, reports and counts%n",
          TerminalTable.printable(document.season()),
          document.today(),
          document.facts());
      printBlocks(document, out);
      printSites(document, out);
      printRejected(document.rejected(), out);
    }
    return eventOptions.strict() && !document.rejected().isEmpty() ? ExitCode.USAGE : ExitCode.OK;
  }

  /** A day before the season stands for its first day, with that day's events. */
  private Ledger ledgerOf(Season season, List<Event> events) {
    Ledger ledger = Ledger.of(season, events, on);
    LocalDate first = ledger.season().days().first();
    return on != null && on.isBefore(first) ? Ledger.of(season, events, first) : ledger;
  }

  private static void printBlocks(LedgerDocument document, PrintWriter out) {
    List<BlockEntry> started =
        document.blocks().stream()
            .filter(block -> block.finished() || !block.piles().isEmpty())
            .toList();
    var table =
        new Columns(
            "block",
            "cut",
            "harvested m³",
            "scaled m³",
            "roadside m³",
            "standing m³",
            "of forecast");
    started.forEach(
        block ->
            addRow(
                table,
                block.block(),
                block.finished() ? "finished" : Columns.percent(block.cutShare()),
                List.of(block)));
    List<BlockEntry> others =
        document.blocks().stream()
            .filter(block -> !block.finished() && block.piles().isEmpty())
            .toList();
    if (!others.isEmpty()) {
      addRow(table, others.size() + " not started", "", others);
    }
    addRow(table, "all", "", document.blocks());
    out.println();
    table.print(out);
  }

  private static void addRow(Columns table, String name, String cut, List<BlockEntry> blocks) {
    double forecastM3 = blocks.stream().mapToDouble(block -> block.forecast().forecastM3()).sum();
    double correctedM3 =
        blocks.stream()
            .mapToDouble(block -> block.forecast().forecastM3() * block.forecast().correction())
            .sum();
    table.add(
        name,
        cut,
        sum(blocks, PileEntry::harvestedM3),
        sum(blocks, PileEntry::scaledM3),
        sum(blocks, PileEntry::roadsideM3),
        Columns.whole(blocks.stream().mapToDouble(block -> block.forecast().standingM3()).sum()),
        forecastM3 > 0 ? Columns.percent(correctedM3 / forecastM3) : "");
  }

  private static String sum(List<BlockEntry> blocks, ToDoubleFunction<PileEntry> volumeM3) {
    return Columns.whole(
        blocks.stream().flatMap(block -> block.piles().stream()).mapToDouble(volumeM3).sum());
  }

  private static void printSites(LedgerDocument document, PrintWriter out) {
    var table =
        new Columns(
            "site", "delivered m³", "logs on hand m³", "last counted", "presumed used since m³");
    for (LedgerDocument.SiteEntry site : document.sites()) {
      table.add(
          site.site(),
          Columns.whole(site.deliveredM3()),
          Columns.whole(site.logsM3()),
          Objects.toString(site.lastCounted(), "never"),
          Columns.whole(site.presumedUseM3()));
    }
    out.println();
    table.print(out);
  }

  private static void printRejected(List<Rejected> rejected, PrintWriter out) {
    if (!rejected.isEmpty()) {
      out.printf(
          Locale.ROOT,
          "%nNot counted: %,d%s%n",
          rejected.size(),
          rejected.size() > MOST_LISTED ? "; --json lists them all" : "");
    }
    for (Rejected event : rejected.subList(0, Math.min(MOST_LISTED, rejected.size()))) {
      String who = (event.source() + " " + event.id()).strip();
      out.println(
          TerminalTable.printable((event.pending() ? "  pending " : "  rejected ") + who)
                  .stripTrailing()
              + ": "
              + TerminalTable.printable(event.reason()));
    }
  }
}
