package drave.json;

import static drave.ledger.Reports.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import drave.event.Event;
import drave.event.InvalidEventException;
import drave.ledger.Ledger;
import drave.season.Seasons;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EventJsonTest {
  private static final Path FIXTURES = Path.of("src/test/resources/fixtures");
  private static final String LOAD = "'from':'North','to':'M1','ticket':7,'pile':'softwood'";

  private static List<Event> fixture() throws IOException {
    return Files.readAllLines(FIXTURES.resolve("events-v1.jsonl")).stream()
        .map(EventJson::parse)
        .toList();
  }

  @Test
  void everyKindOfEventReadsBackAsItWasWritten() throws IOException {
    assertThat(fixture())
        .allSatisfy(event -> assertThat(EventJson.parse(EventJson.write(event))).isEqualTo(event));
  }

  @Test
  void storedEventsStillGiveTheStoredLedger() throws IOException {
    Ledger ledger = Ledger.of(Seasons.twoMills(""), fixture(), null);
    assertThat(unlearned(LedgerJson.write(ledger.document(ledger.today(Instant.EPOCH)))))
        .isEqualTo(unlearned(Files.readAllBytes(FIXTURES.resolve("ledger-v1.json"))));
  }

  /** The learned figures are estimates, whose method may improve; only their places must stay. */
  private static JsonNode unlearned(byte[] ledger) {
    JsonNode json = Json.parse("", ledger);
    for (JsonNode forecast : json.findValues("forecast")) {
      ((ObjectNode) forecast)
          .replace("standing_m3", BooleanNode.valueOf(forecast.has("standing_m3")));
      ((ObjectNode) forecast)
          .replace("correction", BooleanNode.valueOf(forecast.has("correction")));
      forecast
          .path("species")
          .forEach(
              species ->
                  ((ObjectNode) species)
                      .replace("correction", BooleanNode.valueOf(species.has("correction"))));
    }
    return json;
  }

  @Test
  void binaryModeGivesTheSameEventAndNumbersInKeysAreText() {
    Event structured =
        EventJson.parse(
            json("load.scaled", "02T10", LOAD + ",'volume_m3':40,'truck':'T-12','mode':null"));
    Event binary =
        EventJson.parse(
            Map.of(
                "specversion",
                "1.0",
                "id",
                structured.id(),
                "source",
                "test",
                "type",
                "drave.load.scaled",
                "subject",
                "two-mills",
                "time",
                "2026-06-02T06:00:00-04:00"),
            "{\"from\":\"North\",\"to\":\"M1\",\"ticket\":\"7\",\"pile\":\"softwood\",\"quantity\":40}"
                .getBytes(StandardCharsets.UTF_8));
    assertThat(binary).isEqualTo(structured);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      load.scaled      | LOAD,'volume_m3':-4                      | data.volume_m3 is negative
      load.scaled      | LOAD,'volume_m3':'40'                    | it must be a number, without quotes
      load.scaled      | LOAD,'volume_m3':1e999                   | too large
      load.scaled      | LOAD,'volum_m3':40                       | is 'volum_m3' a misspelling?
      load.scaled      | LOAD,'gross_kg':50000                    | data.tare_kg is missing
      load.scaled      | LOAD,'gross_kg':20000,'tare_kg':50000    | are the two swapped?
      load.scaled      | LOAD,'net_kg':1,'revision':1.5           | it must be a whole number
      load.scaled      | LOAD,'net_kg':1,'loaded_at':'2026-06-02' | with its offset
      load.scaled      | LOAD,'net_kg':1,'net_kg':2               | Duplicate field 'net_kg'
      load.scaled      | 'to':'M1','void':true                    | data.ticket is missing
      load.scaled      | 'to':'M1','ticket':1,'void':'yes'        | true or false
      load.scales      | LOAD                                     | did you mean 'drave.load.scaled'?
      harvest.reported | 'block':'N','report':1,'volumes_m3':[1]  | it must be an object
      harvest.reported | 'block':'N','report':1,'volumes_m3':{'fir':null} | volumes_m3 of 'fir'
      block.finished   | 'block':' '                              | data.block is blank
      stock.counted    | 'site':'M1','count':1                    | data.piles or data.products is missing
      season.amended   | 'limits':[]                              | its tables go under 'put' or 'remove'
      season.amended   | 'put':{'limit':[]}                       | did you mean 'limits'?
      season.amended   | 'void':true                              | cannot be voided
      """)
  void aBadEventIsRefusedWithItsReason(String type, String data, String reason) {
    assertThatThrownBy(() -> EventJson.parse(json(type, "02T10", data.replace("LOAD", LOAD))))
        .isInstanceOf(InvalidEventException.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "null",
        "[]",
        "{",
        "{}",
        "{\"specversion\":\"0.3\"}",
        "\u0000\u0000\u0000\u0001"
      })
  void whatIsNoEventAtAllIsRefusedTheSameWay(String text) {
    assertThatThrownBy(() -> EventJson.parse(text)).isInstanceOf(InvalidEventException.class);
  }

  @Test
  void aRefusalNamesTheEvent() {
    assertThatThrownBy(
            () ->
                EventJson.parse(
                    json("block.finished", "+999999-06-02T10:00:00Z", "'block':'North'")))
        .isInstanceOfSatisfying(
            InvalidEventException.class, invalid -> assertThat(invalid.source()).isEqualTo("test"));
  }
}
