package drave.files;

import static java.util.Objects.requireNonNull;

import drave.files.output.CsvWriter;
import drave.files.output.Page;
import drave.files.tables.SeasonSheets;
import drave.json.Json;
import drave.json.TablesJson;
import drave.season.InvalidInputException;
import drave.season.Tables;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a valid season's tables in any of their forms. */
public final class SeasonWriter {
  private interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Tables tables;
  private final boolean french;

  /** French applies to sheets and CSV files; JSON is always in Drave's own words. */
  public SeasonWriter(Tables tables, boolean french) {
    this.tables = tables;
    this.french = french;
  }

  /**
   * In the form that the path's ending names: .xlsx, .zip or .json, or with none, a folder of CSV
   * files.
   */
  public void write(Path path) throws IOException {
    String name = SeasonFiles.nameOf(path).toLowerCase(Locale.ROOT);
    if (name.endsWith(".xlsx")) {
      replace(path, this::writeWorkbook);
    } else if (name.endsWith(".zip")) {
      replace(path, this::writeZip);
    } else if (name.endsWith(".json")) {
      replace(
          path,
          out ->
              out.write(
                  Json.MAPPER
                      .writerWithDefaultPrettyPrinter()
                      .writeValueAsBytes(TablesJson.write(tables))));
    } else if (name.matches(".*\\.(xls[mb]?|ods|csv|txt|jsonl)")) {
      throw new InvalidInputException(
          path.toString(),
          "a season cannot be written in that form",
          "end the name with .xlsx, .zip or .json, or name a folder");
    } else {
      for (Page page : new SeasonSheets(tables, french).pages()) {
        replace(path.resolve(page.name() + ".csv"), out -> CsvWriter.write(page, out, french));
      }
    }
  }

  public void writeWorkbook(OutputStream out) throws IOException {
    new SeasonSheets(tables, french).writeWorkbook(out);
  }

  public void writeZip(OutputStream out) throws IOException {
    var zip = new ZipOutputStream(out);
    for (Page page : new SeasonSheets(tables, french).pages()) {
      zip.putNextEntry(new ZipEntry(page.name() + ".csv"));
      CsvWriter.write(page, zip, french);
    }
    zip.finish();
  }

  /** A failure part-way leaves any earlier file whole. */
  private static void replace(Path path, Content content) throws IOException {
    Path folder = Files.createDirectories(requireNonNull(path.toAbsolutePath().getParent()));
    Path partial = folder.resolve("." + UUID.randomUUID() + ".partial");
    try {
      try (var out = new BufferedOutputStream(Files.newOutputStream(partial))) {
        content.writeTo(out);
      }
      Files.move(partial, path, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }
}
