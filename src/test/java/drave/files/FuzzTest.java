package drave.files;

import static drave.files.Uploads.*;
import static org.assertj.core.api.Assertions.assertThat;

import drave.files.input.Receipt;
import drave.files.output.CsvWriter;
import drave.files.output.Page;
import drave.files.tables.SeasonGuide;
import drave.files.tables.SeasonSheets;
import drave.json.Json;
import drave.json.TablesJson;
import drave.season.InvalidInputException;
import drave.season.Season;
import drave.season.Seasons;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * Damaged files give a clear refusal or a reading that accounts for every row. Set -Dfuzz.rounds
 * for a longer run.
 */
@Timeout(600)
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 200);
  private static final List<String> PIECES =
      List.of(
          "\"",
          ",",
          ";",
          "\t",
          "\n",
          "\r",
          "\0",
          "{",
          "}",
          "[",
          "]",
          "<",
          ">",
          "&",
          "-",
          ".",
          " ",
          "%",
          "$",
          "(",
          ")",
          "|",
          "é",
          "\uFEFF",
          "1e999",
          "1e-999",
          "99999999999999999999",
          "0",
          "NaN",
          "null",
          "31/02/2026",
          "+99999-01-01",
          "24:00",
          "Total",
          "=\"",
          "\\");
  private static final String TICKETS =
      """
      Billet;Date;Heure;Bloc;Usine;Essence;Brut (kg);Tare (kg);Longueur;Statut;Révision;Modifié le
      001;25/06/2026;06:05;North;M1;softwood;50 500;18 500;16;;1;
      002;3 juin 2026;2:10 PM;North;M1;spruce;42000;18000;500;Annulé;2;2026-06-04 08:00 EDT
      003;2026-06-03;14h20;South;M2;fir;50000,5;18000;5,0;ok;;
      """;

  private final Season season = Seasons.twoMills("# aliases\nalias,name\ngran,spruce");
  private final Random random = new Random(2026);

  private byte[] damage(byte[] sound) {
    byte[] bytes = sound;
    for (int edits = 1 + random.nextInt(3); edits > 0 && bytes.length > 0; edits--) {
      int from = random.nextInt(bytes.length);
      int to =
          Math.min(bytes.length, from + random.nextInt(random.nextInt(10) == 0 ? bytes.length : 4));
      var out = new ByteArrayOutputStream();
      out.write(bytes, 0, from);
      switch (random.nextInt(5)) {
        case 0 -> IntStream.range(from, to).forEach(i -> out.write(random.nextInt(256)));
        case 1 -> out.write(bytes, to, Math.min(bytes.length - to, random.nextInt(40)));
        case 2 -> {}
        default -> out.writeBytes(utf8(PIECES.get(random.nextInt(PIECES.size()))));
      }
      out.write(bytes, to, bytes.length - to);
      bytes = out.toByteArray();
    }
    return bytes;
  }

  private byte[] damageOnePart(Map<String, byte[]> parts) {
    Map<String, byte[]> damaged = new TreeMap<>(parts);
    damaged.compute(
        List.copyOf(damaged.keySet()).get(random.nextInt(parts.size())),
        (name, bytes) -> damage(bytes));
    return random.nextInt(4) == 0 ? damage(zip(parts)) : zip(damaged);
  }

  private void fuzz(Supplier<byte[]> files, Consumer<byte[]> reader) {
    int read = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] file = files.get();
      try {
        reader.accept(file);
        read++;
      } catch (InvalidInputException e) {
        assertThat(e.getMessage())
            .isNotBlank()
            .doesNotContain("Exception", "java.", "com.fasterxml");
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError(
            "round " + round + " on:\n" + new String(file, StandardCharsets.UTF_8), e);
      }
    }
    assertThat(read).as("files that got past the first checks").isGreaterThan(ROUNDS / 50);
  }

  private Receipt send(byte[] file) {
    var uploads = new Uploads(season);
    Receipt receipt = uploads.send("a", file);
    assertThat(uploads.events).hasSize((int) receipt.events());
    assertThat(receipt.rejected())
        .allMatch(row -> !row.reason().isBlank() && !row.reason().contains("Exception"));
    assertThat(receipt.rows() + receipt.warnings().size())
        .as("something is said of the file")
        .isPositive();
    assertThat(uploads.harvestedM3()).isFinite();
    return receipt;
  }

  @Test
  void ticketsAsCsv() {
    fuzz(() -> damage(utf8(TICKETS)), this::send);
  }

  @Test
  void damageToOneTicketLosesNoOther() {
    List<String> lines = TICKETS.lines().toList();
    fuzz(
        () ->
            utf8(
                String.join(
                    "\n",
                    lines.get(0),
                    lines.get(1),
                    new String(damage(utf8(lines.get(2))), StandardCharsets.UTF_8),
                    lines.get(3),
                    "")),
        file -> {
          long written =
              new String(file, StandardCharsets.UTF_8)
                      .lines()
                      .filter(line -> line.matches(".*\\w.*"))
                      .count()
                  - 1;
          Receipt receipt = send(file);
          assertThat(receipt.taken()).isGreaterThanOrEqualTo(2);
          assertThat(receipt.rows()).isGreaterThanOrEqualTo(written);
        });
  }

  @Test
  void reportsAndCounts() {
    fuzz(
        () ->
            damage(
                utf8(
                    "date,block,pattern,product,volume_m3,area_ha\n2026-06-02,North,16ft,fir,19.5,1\n2026-06-02,North,16ft,spruce,80,1\n")),
        this::send);
    fuzz(
        () ->
            damage(
                utf8(
                    "Date\tUsine\tspruce\tsoftwood (m³)\n2026-06-07\tM1\t1 200\t3,5\n2026-06-14\tM1\t900\t\n")),
        this::send);
  }

  @Test
  void workbooks() {
    Map<String, byte[]> parts =
        workbookParts(
            "blocks",
            sheetData(
                "Billet,Date,Heure,Bloc,Usine,Produit,Net kg\n7@4,46175@1,0.25@2,North,M1,fir,32000@0"));
    fuzz(() -> damageOnePart(parts), this::send);
    fuzz(() -> damageOnePart(parts), file -> season("a", file).validate());
  }

  @Test
  void harvesterFiles() {
    byte[] file =
        utf8(
            HarvesterTest.hpr(
                "m",
                2,
                HarvesterTest.stem(1, "2026-06-01T08:00:00Z", HarvesterTest.log(0.25, 500, 150))));
    fuzz(
        () -> random.nextBoolean() ? damage(file) : damageOnePart(Map.of("a.hpr", file)),
        this::send);
  }

  @Test
  void jsonEvents() throws IOException {
    byte[] stored = Files.readAllBytes(Path.of("src/test/resources/fixtures/file-events-v1.jsonl"));
    fuzz(() -> damage(stored), this::send);
  }

  @Test
  void seasons() throws IOException {
    Map<String, byte[]> files = new HashMap<>();
    for (Page page :
        new SeasonSheets(SeasonGuide.starter(LocalDate.parse("2026-06-01")), true).pages()) {
      var csv = new ByteArrayOutputStream();
      CsvWriter.write(page, csv, true);
      files.put(page.name() + ".csv", csv.toByteArray());
    }
    fuzz(() -> damageOnePart(files), file -> season("a", file).validate());
    byte[] json = Json.bytes(TablesJson.write(Seasons.TWO_MILLS));
    fuzz(() -> damage(json), file -> season("a", file).validate());
  }
}
