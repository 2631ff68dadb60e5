package drave.cli;

import drave.event.Event;
import drave.event.Fact;
import drave.files.EventFiles;
import drave.files.input.ReadOptions;
import drave.files.input.Receipt;
import drave.season.Season;
import drave.season.Tables;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The files of events that a command takes in. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
final class EventOptions {
  private static final int MOST_LISTED = 50;

  @Option(
      names = "--events",
      paramLabel = "FILE",
      description =
          "JSON events; tickets, harvest reports or counts as CSV or .xlsx; a harvester's .hpr or .hprz; or a folder or zip of these.")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--strict", description = "Exit with status 2 if any row or event is rejected.")
  private boolean strict;

  @Mixin private MappingOptions mapping;

  @Spec private CommandSpec spec;

  boolean isEmpty() {
    return files.isEmpty();
  }

  /** Every file and folder that reading the events opens. */
  Stream<Path> inputs() {
    return Stream.concat(withContents(files), mapping.inputs());
  }

  /** The paths, and the files in those that are folders. */
  static Stream<Path> withContents(List<Path> paths) {
    return Stream.concat(
        paths.stream(), paths.stream().flatMap(path -> EventFiles.filesAt(path).stream()));
  }

  boolean strict() {
    return strict;
  }

  /**
   * Hands each event to the sink. Warnings and the rows that could not be read go to standard
   * error.
   *
   * @param format from {@link SeasonOptions#readOptions}
   * @return the rows that could not be read
   */
  List<Receipt.Rejected> read(Season season, ReadOptions format, Consumer<Event> sink) {
    PrintWriter err = spec.commandLine().getErr();
    ReadOptions options = mapping.options(format);
    List<Receipt.Rejected> rejected = new ArrayList<>();
    var outdated = new OutdatedRows(season);
    Tables overrides = season.tables().overrides();
    Consumer<Event> taker = event -> sink.accept(sparing(overrides, event));
    for (Path file : files) {
      Receipt receipt = EventFiles.read(file, options, season, taker.andThen(outdated::watch));
      outdated.takeWarning().ifPresent(warning -> err.println("warning: " + warning));
      receipt.warnings().forEach(warning -> err.println("warning: " + warning));
      receipt.rejected().stream()
          .limit(MOST_LISTED)
          .forEach(row -> err.println("rejected: " + row));
      err.println(
          file
              + ": "
              + receipt.summary()
              + (receipt.rejected().size() > MOST_LISTED
                  ? " (the first " + MOST_LISTED + " are listed)"
                  : ""));
      rejected.addAll(receipt.rejected());
    }
    return rejected;
  }

  /** What --set says holds against an amendment too. */
  private static Event sparing(Tables overrides, Event event) {
    if (!(event.fact() instanceof Fact.Amendment amendment) || overrides.isEmpty()) {
      return event;
    }
    Tables put = amendment.put().put(overrides);
    return new Event(
        event.source(),
        event.id(),
        event.season(),
        event.time(),
        event.revision(),
        new Fact.Amendment(put, amendment.remove(), amendment.note()));
  }
}
