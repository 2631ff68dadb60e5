package drave.files;

import drave.event.Event;
import drave.event.Fact;
import drave.files.input.ReadOptions;
import drave.files.input.Receipt;
import drave.json.EventJson;
import drave.ledger.Ledger;
import drave.ledger.LedgerDocument;
import drave.ledger.Outcome;
import drave.season.Season;
import drave.season.Seasons;
import drave.season.Tables;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Feeds files to a ledger as the service does, each event passing through its stored form. */
final class Uploads {
  final Ledger ledger;
  final List<Event> events = new ArrayList<>();
  final List<Outcome> outcomes = new ArrayList<>();

  Uploads(Season season) {
    ledger = new Ledger(season);
  }

  Uploads() {
    this(Seasons.twoMills(""));
  }

  Receipt send(String text, String... options) {
    return send("upload", utf8(text), options);
  }

  Receipt send(String name, byte[] bytes, String... options) {
    return EventFiles.read(
        name,
        new ByteArrayInputStream(bytes),
        options(options),
        ledger.season(),
        event -> {
          Event stored = EventJson.parse(EventJson.write(event));
          events.add(stored);
          outcomes.add(ledger.add(stored));
        });
  }

  void amend(String rows) {
    ledger.add(
        new Event(
            "test",
            rows,
            ledger.season().id(),
            Instant.parse("2026-06-01T00:00:00Z"),
            1,
            new Fact.Amendment(Seasons.parse(rows), Tables.EMPTY, null)));
  }

  double scaledM3() {
    return piles().mapToDouble(LedgerDocument.PileEntry::scaledM3).sum();
  }

  double harvestedM3() {
    return piles().mapToDouble(LedgerDocument.PileEntry::harvestedM3).sum();
  }

  private Stream<LedgerDocument.PileEntry> piles() {
    return ledger.blocks().stream().flatMap(block -> block.piles().stream());
  }

  static List<String> reasons(Receipt receipt) {
    return receipt.rejected().stream().map(Object::toString).toList();
  }

  /** Each written as name=value. */
  static ReadOptions options(String... options) {
    return ReadOptions.of(
        Arrays.stream(options)
            .map(option -> option.split("=", 2))
            .collect(Collectors.toMap(option -> option[0], option -> option[1])));
  }

  static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  static byte[] zip(Map<String, byte[]> files) {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
        var entry = new ZipEntry(file.getKey());
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(file.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static Draft season(String name, byte[] bytes, String... options) {
    return SeasonFiles.read(name, new ByteArrayInputStream(bytes), options(options));
  }

  /**
   * The parts of a workbook with one sheet. Its styles are 1 a date, 2 a time, 3 a percentage and 4
   * "000".
   */
  static Map<String, byte[]> workbookParts(String sheetName, String worksheet) {
    return new HashMap<>(
        Map.of(
            "[Content_Types].xml", utf8("<Types/>"),
            "_rels/.rels",
                utf8(
                    "<Relationships><Relationship Id='a' Type='x/officeDocument' Target='xl/workbook.xml'/></Relationships>"),
            "xl/workbook.xml",
                utf8(
                    "<workbook><sheets><sheet name='"
                        + sheetName
                        + "' id='s'/></sheets></workbook>"),
            "xl/_rels/workbook.xml.rels",
                utf8(
                    "<Relationships><Relationship Id='s' Type='x/worksheet' Target='/xl/one.xml'/><Relationship Id='f' Type='x/styles' Target='styles.xml'/></Relationships>"),
            "xl/styles.xml",
                utf8(
                    "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='000'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='21'/><xf numFmtId='9'/><xf numFmtId='164'/></cellXfs></styleSheet>"),
            "xl/one.xml", utf8("<worksheet>" + worksheet + "</worksheet>")));
  }

  /**
   * Rows of cells parted by commas: text, or a number and its style as 7@4, or a cell's own XML.
   */
  static String sheetData(String rows) {
    return rows.lines()
        .map(
            row ->
                Arrays.stream(row.split(",", -1))
                    .map(Uploads::cell)
                    .collect(Collectors.joining("", "<row>", "</row>")))
        .collect(Collectors.joining("", "<sheetData>", "</sheetData>"));
  }

  private static String cell(String text) {
    if (text.contains("@")) {
      return text.replaceFirst("(.*)@(.*)", "<c s='$2'><v>$1</v></c>");
    }
    return text.startsWith("<") ? text : "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
  }

  static byte[] workbook(String sheetName, String rows) {
    return zip(workbookParts(sheetName, sheetData(rows)));
  }
}
