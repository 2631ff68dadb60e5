package drave.files;

import static drave.files.Uploads.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import drave.files.input.FileLimits;
import drave.season.InvalidInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileLimitsTest {
  private static void assertRefused(byte[] file, String reason) {
    assertThatThrownBy(() -> new Uploads().send("a", file))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(reason);
  }

  /** A zip of one file whose directory gives it this size. */
  private static byte[] claiming(int size) {
    byte[] zip = zip(Map.of("a.jsonl", utf8(JsonEventsTest.ticket(1))));
    int directory = new String(zip, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
    return ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, size).array();
  }

  @Test
  void refusesZipsThatAreTooLargeTooDeepOrLie() {
    assertRefused(claiming(Integer.MAX_VALUE), "once unzipped");
    assertRefused(claiming(10), "larger than its zip says");
    assertRefused(
        zip(Map.of("b.zip", zip(Map.of("c.zip", zip(Map.of("d", new byte[1])))))), "levels of zip");
  }

  @Test
  void refusesTablesPastTheirLimits() {
    assertRefused(utf8("ticket,date\n" + "1\n".repeat(FileLimits.ROWS)), "1,048,576 rows");
    assertRefused(utf8("ticket,date\n" + "1,".repeat(FileLimits.COLUMNS + 1)), "1,000 columns");
    assertRefused(
        utf8("ticket,date\n" + "x".repeat(FileLimits.CELL_CHARS + 1)), "characters in one cell");
    assertRefused(workbook("a", "<c r='ZZZZZZZZZ1'><v>1</v></c>"), "1,000 columns");
  }

  @Test
  void refusesDeepNestingAndHugeTokens() {
    assertRefused(utf8("<HarvestedProduction>" + "<a>".repeat(100)), "levels of nesting");
    assertRefused(utf8("<HarvestedProduction a='" + "x".repeat(5 << 20) + "'/>"), "in one tag");
    assertThat(reasons(new Uploads().send("{\"a\":" + "[".repeat(100) + "]".repeat(100) + "}")))
        .singleElement()
        .asString()
        .contains("nesting depth");
  }

  @Test
  void neverFollowsAnEntity(@TempDir Path folder) throws IOException {
    String doctype =
        "<!DOCTYPE a [<!ENTITY x SYSTEM '"
            + Files.writeString(folder.resolve("secret"), "secret").toUri()
            + "'>]>";
    assertRefused(utf8(doctype + "<HarvestedProduction>&x;</HarvestedProduction>"), "DOCTYPE");
    Map<String, byte[]> parts = workbookParts("a", "");
    parts.put("xl/one.xml", utf8(doctype + "<worksheet>" + sheetData("&x;") + "</worksheet>"));
    assertRefused(zip(parts), "DOCTYPE");
  }

  @Test
  void namesFormsThatItDoesNotRead() {
    assertRefused(HexFormat.of().parseHex("d0cf11e0a1b11ae1"), "save it as an Excel workbook");
    assertRefused(utf8("<ForwardedProduction/>"), "not a harvester's production file");
  }
}
