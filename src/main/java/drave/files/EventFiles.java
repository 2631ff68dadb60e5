package drave.files;

import drave.event.Event;
import drave.files.actuals.ActualsFile;
import drave.files.harvester.HarvesterFile;
import drave.files.input.Archive;
import drave.files.input.FileKind;
import drave.files.input.Input;
import drave.files.input.ReadOptions;
import drave.files.input.Receipt;
import drave.files.input.Tally;
import drave.season.InvalidInputException;
import drave.season.Problem;
import drave.season.Season;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
    files.readAll(
        filesAt(path).stream().map(file -> Input.of(SeasonFiles.nameOf(file), file)).toList(),
        path.toString());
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
      case CSV -> new ActualsFile(input.name(), options, season, tally).readCsv(input);
      case WORKBOOK -> new ActualsFile(input.name(), options, season, tally).readWorkbook(input);
      case XML -> HarvesterFile.read(input, options, season, tally);
      case ZIP -> {
        try (Archive archive = Archive.open(input)) {
          readAll(archive.usersFiles(), input.name());
        }
      }
    }
  }

  /** One unusable file among usable ones is rejected like a row. */
  private void readAll(List<Input> inputs, String container) {
    Map<String, InvalidInputException> refused = new LinkedHashMap<>();
    for (Input input : inputs) {
      try (input) {
        read(input);
      } catch (InvalidInputException e) {
        refused.put(input.name(), e);
      }
    }
    if (inputs.isEmpty()) {
      tally.notes(container).warn(0, "", "it holds no files", "");
    } else if (refused.size() == inputs.size()) {
      throw new InvalidInputException(
          refused.values().stream().flatMap(refusal -> refusal.problems().stream()).toList());
    }
    refused.forEach(
        (name, refusal) -> {
          Problem problem = refusal.problems().get(0);
          tally.reject(
              name,
              problem.line(),
              "the file is not read: "
                  + problem.message()
                  + (problem.fix().isEmpty() ? "" : "; " + problem.fix()),
              "");
        });
  }
}
