package drave.files;

import drave.event.Event;
import drave.files.input.Archive;
import drave.files.input.FileKind;
import drave.files.input.Input;
import drave.files.input.ReadOptions;
import drave.files.input.Receipt;
import drave.files.input.Tally;
import drave.season.InvalidInputException;
import drave.season.Season;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * Reads any file of events, whose kind is told from its bytes, and hands over each event as it is
 * read. A bad row is rejected in the {@link Receipt} and the others go in. A file that cannot be
 * used at all throws {@link InvalidInputException}, possibly after some of its events; reading them
 * again later does no harm.
 */
public final class EventFiles {
  private final Season season;
  private final ReadOptions options;
  private final Tally tally;

  private EventFiles(Season season, ReadOptions options, Consumer<Event> sink) {
    this.season = season;
    this.options = options;
    tally = new Tally(sink);
  }

  /** A file, or each file of a folder in the order of their names. */
  public static Receipt read(Path path, ReadOptions options, Season season, Consumer<Event> sink) {
    var files = new EventFiles(season, options, sink);
    for (Path file : filesAt(path)) {
      try (Input input = Input.of(SeasonFiles.nameOf(file), file)) {
        files.read(input);
      }
    }
    return files.tally.receipt();
  }

  /** An upload; the name is for messages. The stream is left open. */
  public static Receipt read(
      String name, InputStream stream, ReadOptions options, Season season, Consumer<Event> sink) {
    var files = new EventFiles(season, options, sink);
    try (Input input = Input.of(name, stream)) {
      files.read(input);
    }
    return files.tally.receipt();
  }

  /** The path itself, or the files of a folder by name. */
  public static List<Path> filesAt(Path path) {
    return Files.isDirectory(path) ? SeasonFiles.filesIn(path) : List.of(path);
  }

  private void read(Input input) {
    switch (FileKind.of(input)) {
      case JSON -> JsonEvents.read(input, options, tally);
      case EMPTY -> tally.notes(input.name()).warn(0, "", "it is empty", "");
      case ZIP -> {
        try (Archive archive = Archive.open(input)) {
          archive.usersFiles().forEach(this::read);
        }
      }
      case CSV, WORKBOOK, XML ->
          throw new InvalidInputException(
              input.name(),
              "it is not a file of events for " + season.id(),
              "give one JSON event per line");
    }
  }
}
