package drave.files.sheet;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import drave.files.input.Archive;
import drave.files.input.Input;
import drave.files.input.XmlCursor;
import drave.season.InvalidInputException;
import drave.season.Spelling;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * An .xlsx workbook, read one sheet at a time. It goes through {@link Archive} and {@link
 * XmlCursor} rather than a spreadsheet library so that their limits bound its memory whatever the
 * file claims.
 */
public final class WorkbookFile implements AutoCloseable {
  private final Input input;
  private final Archive archive;
  private final Allowance allowance;
  private final Map<String, String> sheetParts = new LinkedHashMap<>();
  private final List<Cell> sharedTexts = new ArrayList<>();
  private final CellFormats formats = new CellFormats();

  /** A link from one part of the workbook to another. */
  private record Link(String type, String part) {}

  public WorkbookFile(Input input) {
    this.input = input;
    allowance = new Allowance(input.name());
    archive = Archive.open(input);
    try {
      String main = linked(links(""), "officeDocument").orElse("xl/workbook.xml");
      Map<String, Link> links = links(main);
      read(main, xml -> listSheets(xml, links));
      linked(links, "styles").ifPresent(part -> read(part, formats::read));
      linked(links, "sharedStrings")
          .filter(part -> archive.file(part) != null)
          .ifPresent(part -> read(part, this::readSharedTexts));
    } catch (RuntimeException e) {
      archive.close();
      throw e;
    }
  }

  public List<String> sheetNames() {
    return List.copyOf(sheetParts.keySet());
  }

  /** What to call a sheet in messages. */
  public String source(String sheetName) {
    return input.name() + ", sheet " + Spelling.quote(sheetName);
  }

  public Sheet sheet(String name) {
    var rows = new SheetXml(source(name), sharedTexts, formats, allowance);
    read(requireNonNull(sheetParts.get(name)), rows::read);
    return rows.sheet();
  }

  private void read(String part, Consumer<XmlCursor> reader) {
    Input file = archive.file(part);
    if (file == null) {
      throw new InvalidInputException(
          input.name(),
          "it is not a whole Excel workbook: " + Spelling.quote(part) + " is missing",
          "save it again as .xlsx");
    }
    try (var xml = new XmlCursor(file)) {
      reader.accept(xml);
      xml.finish();
    }
  }

  private Map<String, Link> links(String part) {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    Map<String, Link> links = new HashMap<>();
    read(
        folder + "_rels/" + part.substring(folder.length()) + ".rels",
        xml -> {
          while (xml.nextChild(1)) {
            allowance.spend(100);
            links.put(
                xml.attribute("Id"),
                new Link(xml.attribute("Type"), resolve(folder, xml.attribute("Target"))));
          }
        });
    return links;
  }

  private static String resolve(String folder, String target) {
    try {
      return requireNonNullElse(URI.create("/" + folder).resolve(target).getPath(), "")
          .replaceFirst("^/", "");
    } catch (IllegalArgumentException e) {
      return folder + target;
    }
  }

  private static Optional<String> linked(Map<String, Link> links, String type) {
    return links.values().stream()
        .filter(link -> link.type().endsWith("/" + type))
        .map(Link::part)
        .findFirst();
  }

  private void listSheets(XmlCursor xml, Map<String, Link> links) {
    while (xml.nextChild(1)) {
      if (xml.name().equals("workbookPr") && xml.attribute("date1904").matches("1|true")) {
        formats.countDaysFrom1904();
      } else if (xml.name().equals("sheets")) {
        while (xml.nextChild(2)) {
          allowance.spend(10_000);
          Link link =
              links.getOrDefault(
                  xml.attribute("id"), new Link("/worksheet", xml.attribute("name")));
          if (link.type().endsWith("/worksheet")
              && sheetParts.put(xml.attribute("name"), link.part()) != null) {
            throw new InvalidInputException(
                input.name(), "two sheets have the same name", "save it again as .xlsx");
          }
        }
      }
    }
    if (sheetParts.isEmpty()) {
      throw new InvalidInputException(
          input.name(), "it is not an Excel workbook with sheets", "save it as .xlsx");
    }
  }

  private void readSharedTexts(XmlCursor xml) {
    while (xml.nextChild(1)) {
      allowance.spend(1);
      sharedTexts.add(allowance.text(SheetXml.richText(xml)));
    }
  }

  @Override
  public void close() {
    archive.close();
  }
}
