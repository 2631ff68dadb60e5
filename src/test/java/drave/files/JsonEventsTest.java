package drave.files;

import static drave.files.Uploads.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import drave.event.Export;
import drave.event.Fact;
import drave.event.StemBatch;
import drave.files.input.Receipt;
import drave.json.EventJson;
import drave.json.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class JsonEventsTest {
  private final Uploads uploads = new Uploads();

  static String ticket(int number) {
    return "{\"specversion\":\"1.0\",\"id\":\""
        + number
        + "\",\"source\":\"a \\\"}\",\"type\":\"drave.load.scaled\",\"subject\":\"two-mills\",\"time\":\"2026-06-02T08:00:00Z\",\"data\":{\"ticket\":\""
        + number
        + "\",\"from\":\"North\",\"to\":\"M1\",\"pile\":\"softwood\",\"volume_m3\":40}}";
  }

  @Test
  void aBadLineSpoilsOnlyItself() {
    Receipt receipt =
        uploads.send(
            String.join(
                "\r\n",
                "oops",
                ticket(1),
                ticket(2).substring(0, 70),
                "",
                ticket(3).replace("40}}", "40}"),
                ticket(4).replace("40}", "-1}"),
                ticket(5)));
    assertThat(receipt.rejected())
        .extracting(Receipt.Rejected::line, Receipt.Rejected::id)
        .containsExactly(tuple(1, ""), tuple(3, ""), tuple(5, ""), tuple(6, "4"));
    assertThat(uploads.scaledM3()).isEqualTo(80);
  }

  @Test
  void readsAnArrayAndEventsLaidOutOverLines() {
    assertThat(uploads.send("[" + ticket(1) + ", 7, " + ticket(2) + "]").summary())
        .isEqualTo("3 rows: 2 taken, 0 skipped, 1 rejected");
    uploads.send(Json.parse("", utf8(ticket(3))).toPrettyString());
    uploads.send(
        "a",
        Json.parse("", utf8("[" + ticket(4) + "," + ticket(5) + "]"))
            .toPrettyString()
            .getBytes(StandardCharsets.UTF_16));
    assertThat(uploads.scaledM3()).isEqualTo(200);
  }

  @Test
  void oneUnusableFileInAZipIsRejectedAndTheRestGoIn() {
    Receipt receipt =
        uploads.send("a.zip", zip(Map.of("a.jsonl", utf8(ticket(1)), "b.pdf", utf8("%PDF-1.4"))));
    assertThat(reasons(receipt))
        .singleElement()
        .asString()
        .startsWith("a.zip/b.pdf: the file is not read: it is a PDF");
    assertThat(uploads.scaledM3()).isEqualTo(40);
  }

  @Test
  void storedRowsAndStemsOfFormatOneStillRead() throws IOException {
    for (String line :
        Files.readAllLines(Path.of("src/test/resources/fixtures/file-events-v1.jsonl"))) {
      assertThat(EventJson.toJson(EventJson.parse(line))).isEqualTo(Json.parse("", utf8(line)));
      assertThat(reasons(uploads.send(line.replace("\"format\":1", "\"format\":2"))))
          .singleElement()
          .asString()
          .contains("format");
      uploads.send(line);
    }
    assertThat(uploads.events.get(0).export().scope()).isEqualTo(Export.Scope.PERIOD);
    assertThat(((Fact.Stems) uploads.events.get(1).fact()).stems().stems())
        .containsExactly(
            new StemBatch.Stem(5, List.of(new StemBatch.Log(500, 120, 100_000))),
            new StemBatch.Stem(
                7,
                List.of(
                    new StemBatch.Log(500, 200, 200_000), new StemBatch.Log(500, 120, 100_000))));
  }
}
