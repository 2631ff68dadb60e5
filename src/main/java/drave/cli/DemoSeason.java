package drave.cli;

import drave.files.Draft;
import drave.files.SeasonFiles;
import drave.files.input.ReadOptions;
import drave.season.Season;
import drave.season.Table;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The synthetic five-mills season that comes with Drave, with the operating rules switched on. */
final class DemoSeason {
  private static final String MAX_OPEN_BLOCKS = "12";

  private DemoSeason() {}

  /** Writes its tables into a folder, since a folder inside a jar cannot be listed. */
  private static Path unpack(Path folder) {
    try {
      Files.createDirectories(folder);
      for (Table table : Table.values()) {
        String name = table.label() + ".csv";
        try (InputStream bundled =
            DemoSeason.class.getResourceAsStream("/examples/five-mills/" + name)) {
          if (bundled != null) {
            Files.copy(bundled, folder.resolve(name));
          }
        }
      }
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Season load(Scratch scratch, Map<String, String> settings) {
    Draft draft =
        SeasonFiles.read(unpack(scratch.resolve("five-mills")), ReadOptions.NONE)
            .set("max_open_blocks", MAX_OPEN_BLOCKS)
            .set("whole_loads", "on");
    return Season.of(SeasonOptions.overridden(draft, settings).orThrow());
  }
}
