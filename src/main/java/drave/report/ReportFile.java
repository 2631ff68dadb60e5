package drave.report;

import static java.util.Objects.requireNonNull;

import drave.files.SeasonWriter;
import drave.files.output.CsvWriter;
import drave.season.InvalidInputException;
import drave.study.Study;
import drave.wording.Language;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Where a report goes. The path's ending says in what form; a path with none is a folder. */
public final class ReportFile {
  private static final List<String> ENDINGS = List.of("json", "xlsx", "csv", "zip", "html");

  private final Path path;
  private final String ending;

  private interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /**
   * Checks the path, so that a slip shows before a long solve instead of after it.
   *
   * @param isStudy only a study has a page
   */
  public ReportFile(Path path, boolean isStudy) {
    this.path = path.toAbsolutePath().normalize();
    String name = String.valueOf(this.path.getFileName());
    ending =
        Files.isDirectory(path) || name.lastIndexOf('.') < 1
            ? ""
            : name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    if (!ending.isEmpty() && (!ENDINGS.contains(ending) || (ending.equals("html") && !isStudy))) {
      throw new InvalidInputException(
          path.toString(),
          "this is not a form that Drave writes here",
          "end the name with .json, .xlsx, .csv"
              + (isStudy ? ", .html" : "")
              + " or .zip, or name a folder");
    }
    Path nearest = ending.isEmpty() ? this.path : this.path.getParent();
    while (nearest != null && !Files.exists(nearest)) {
      nearest = nearest.getParent();
    }
    if (nearest == null || !Files.isDirectory(nearest) || !Files.isWritable(nearest)) {
      throw new InvalidInputException(
          path.toString(), nearest + " is not a folder that can be written to", "");
    }
  }

  public void write(Report report) throws IOException {
    boolean french = report.labels.language() == Language.FR;
    switch (ending) {
      case "json" -> replace(path, out -> out.write(report.json()));
      case "xlsx" -> replace(path, report::writeWorkbook);
      case "html" ->
          replace(
              path,
              out -> out.write(((StudyReport) report).html().getBytes(StandardCharsets.UTF_8)));
      case "csv" -> replace(path, out -> CsvWriter.write(report.mainTable().page(), out, french));
      case "zip" -> replace(path, out -> zip(csvFiles(report), out));
      default -> {
        if (report instanceof StudyReport study) {
          writeFolder(study);
        } else {
          writeTables(report, path);
        }
      }
    }
  }

  /** Every form, and for each scenario its plan and the very season that it was made for. */
  private void writeFolder(StudyReport report) throws IOException {
    for (String name : List.of("study.html", "study.xlsx", "study.json")) {
      new ReportFile(path.resolve(name), true).write(report);
    }
    writeTables(report, path.resolve("tables"));
    for (Study.Result result : report.study().results()) {
      Path folder = path.resolve(result.scenario().id());
      Report plan = new PlanReport(result.plan(), List.of(), report.labels.language());
      new ReportFile(folder.resolve("plan.json"), false).write(plan);
      new ReportFile(folder.resolve("plan.xlsx"), false).write(plan);
      new SeasonWriter(result.plan().season().tables(), false).write(folder.resolve("season"));
    }
  }

  private static void writeTables(Report report, Path folder) throws IOException {
    for (var file : csvFiles(report).entrySet()) {
      replace(folder.resolve(file.getKey()), file.getValue());
    }
  }

  private static Map<String, Content> csvFiles(Report report) {
    Section notes = report.labels.section("notes", "note");
    List<Section> sections = new ArrayList<>(report.sections());
    sections.forEach(section -> section.notes().forEach(notes::add));
    sections.add(notes);
    Map<String, Content> files = new LinkedHashMap<>();
    for (Section section : sections) {
      files.put(
          section.name() + ".csv",
          out -> CsvWriter.write(section.page(), out, report.labels.language() == Language.FR));
    }
    return files;
  }

  private static void zip(Map<String, Content> files, OutputStream out) throws IOException {
    try (var zip = new ZipOutputStream(out)) {
      for (var file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        file.getValue().writeTo(zip);
      }
    }
  }

  /** The content is made first, so that a failure leaves an earlier file as it was. */
  private static void replace(Path file, Content content) throws IOException {
    var bytes = new ByteArrayOutputStream();
    content.writeTo(bytes);
    try {
      if (!Files.isDirectory(requireNonNull(file.getParent()))) {
        Files.createDirectories(file.getParent());
      }
      Files.write(file, bytes.toByteArray());
    } catch (IOException e) {
      throw new IOException(file + " could not be written (" + e + ")", e);
    }
  }
}
