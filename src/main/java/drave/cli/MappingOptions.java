package drave.cli;

import drave.files.input.ReadOptions;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to read tickets, reports, counts and harvester files. */
final class MappingOptions {
  @Option(
      names = "--mapping",
      paramLabel = "FILE",
      description = "A saved mapping: a table's own column names, units and any of these options.")
  private @Nullable Path mapping;

  @Option(
      names = "--holds",
      paramLabel = "tickets|harvests|counts",
      description = "What a table holds, where its headings do not show it.")
  private @Nullable String holds;

  @Option(
      names = "--site",
      paramLabel = "SITE",
      description =
          "The site that received the loads or was counted, where a table has no column for it.")
  private @Nullable String site;

  @Option(
      names = "--block",
      paramLabel = "BLOCK",
      description = "The block of a harvester file, or of a table that has no column for it.")
  private @Nullable String block;

  @Option(
      names = "--weight-unit",
      paramLabel = "kg|t|lb",
      description = "The unit of weights whose headings do not give one.")
  private @Nullable String weightUnit;

  @Option(
      names = "--length-unit",
      paramLabel = "cm|m|ft",
      description = "The unit of lengths whose heading does not give one.")
  private @Nullable String lengthUnit;

  @Option(
      names = "--time-zone",
      paramLabel = "ZONE",
      description = "The zone of a table's local times, if not the season's.")
  private @Nullable String timeZone;

  @Option(
      names = "--exported-at",
      paramLabel = "TIME|now",
      description = "When a table was exported, if its rows do not show that it is the newest.")
  private @Nullable String exportedAt;

  @Option(
      names = "--revision",
      paramLabel = "N",
      description = "The revision of what the files report, to override a lower one.")
  private @Nullable String revision;

  Stream<Path> inputs() {
    return Stream.ofNullable(mapping);
  }

  /** The saved mapping, overridden by the flags. */
  ReadOptions options(ReadOptions format) {
    Map<String, @Nullable String> flags = new HashMap<>(format.parameters());
    flags.put("holds", holds);
    flags.put("site", site);
    flags.put("block", block);
    flags.put("weight_unit", weightUnit);
    flags.put("length_unit", lengthUnit);
    flags.put("time_zone", timeZone);
    flags.put("exported_at", exportedAt);
    flags.put("revision", revision);
    return (mapping == null ? ReadOptions.NONE : ReadOptions.load(mapping))
        .with(FormatOptions.given(flags));
  }
}
