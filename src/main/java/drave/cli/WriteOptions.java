package drave.cli;

import drave.files.EventFiles;
import drave.files.SeasonWriter;
import drave.season.InvalidInputException;
import drave.season.Tables;
import drave.wording.Language;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** How a command writes a season. */
final class WriteOptions {
  @Option(
      names = "--language",
      paramLabel = "en|fr",
      description = "The language of sheets, headings and values (default: en).")
  private Language language = Language.EN;

  @Option(names = "--force", description = "Overwrite what is there.")
  private boolean force;

  void write(Tables tables, Path path) {
    if (!force
        && Files.exists(path)
        && !(Files.isDirectory(path) && EventFiles.filesAt(path).isEmpty())) {
      throw new InvalidInputException(
          path.toString(), "it already exists", "name another, or give --force");
    }
    try {
      new SeasonWriter(tables, language == Language.FR).write(path);
    } catch (IOException e) {
      throw new UncheckedIOException(
          path + " cannot be written; check its folder, and that it is not open in Excel", e);
    }
  }
}
