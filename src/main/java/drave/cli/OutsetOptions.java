package drave.cli;

import drave.event.Event;
import drave.files.input.ReadOptions;
import drave.ledger.LedgerDocument;
import drave.plan.Plan;
import drave.season.InvalidInputException;
import drave.season.Season;
import drave.season.Spelling;
import drave.study.Outsets;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The day that a command plans from, and the events that lead up to it. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
final class OutsetOptions {
  private static final int MOST_LISTED = 20;

  @Mixin private EventOptions eventOptions;

  @Option(
      names = "--on",
      paramLabel = "DAY",
      description =
          "The plan's first day, such as 2026-08-31; later events are left out. Default: today by the season's clock.")
  private @Nullable LocalDate on;

  @Spec private CommandSpec spec;

  Stream<Path> inputs() {
    return eventOptions.inputs();
  }

  /**
   * Reads the events; those that do not count are listed on standard error.
   *
   * @throws InvalidInputException if there are any and --strict is given
   */
  Outsets outsets(Season season, ReadOptions format, @Nullable Plan followed) {
    PrintWriter err = spec.commandLine().getErr();
    List<Event> events = new ArrayList<>();
    int unread = eventOptions.isEmpty() ? 0 : eventOptions.read(season, format, events::add).size();
    Outsets outsets = new Outsets(season, events, on, Instant.now(), followed);
    List<LedgerDocument.Rejected> rejected = outsets.rejected();
    for (LedgerDocument.Rejected event :
        rejected.subList(0, Math.min(MOST_LISTED, rejected.size()))) {
      err.println(
          (event.pending() ? "pending: " : "rejected: ")
              + Spelling.quote(event.id())
              + " from "
              + Spelling.quote(event.source())
              + ": "
              + event.reason());
    }
    if (rejected.size() > MOST_LISTED) {
      err.println(
          (rejected.size() - MOST_LISTED)
              + " more events do not count; drave ledger lists them all");
    }
    if (eventOptions.strict() && unread + rejected.size() > 0) {
      throw new InvalidInputException(
          "--strict", "events that do not count: " + (unread + rejected.size()), "");
    }
    LocalDate today = outsets.unchanged().today();
    if (on != null && !on.equals(today)) {
      err.println("warning: --on " + on + " is outside the season; the plan starts on " + today);
    }
    return outsets;
  }
}
