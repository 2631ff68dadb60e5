package drave.cli;

import drave.files.input.ReadOptions;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that settle what a table leaves open. */
final class FormatOptions {
  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark, where a table leaves it open (1,234).")
  private @Nullable String decimal;

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy|ymd",
      description = "The order of a date's parts, where a table leaves it open (03/04/2026).")
  private @Nullable String dateOrder;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of text files, if not UTF-8, UTF-16 or Windows-1252.")
  private @Nullable String encoding;

  ReadOptions options() {
    Map<String, @Nullable String> flags = new HashMap<>();
    flags.put("decimal", decimal);
    flags.put("date_order", dateOrder);
    flags.put("encoding", encoding);
    return ReadOptions.of(given(flags));
  }

  static Map<String, String> given(Map<String, @Nullable String> flags) {
    Map<String, String> given = new HashMap<>();
    flags.forEach(
        (name, value) -> {
          if (value != null) {
            given.put(name, value);
          }
        });
    return given;
  }
}
