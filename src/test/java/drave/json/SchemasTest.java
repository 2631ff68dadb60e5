package drave.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import drave.event.EventType;
import drave.event.InvalidEventException;
import drave.kafka.Topics;
import drave.replanning.Mail;
import drave.replanning.Output;
import drave.season.Column;
import drave.season.Seasons;
import drave.season.Table;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The schemas against Drave's own reader. Its output is checked where it is made, in the ITs. */
class SchemasTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      true  | load.scaled      | {'from':'B','to':'M','ticket':7,'pile':'p','gross_kg':9,'tare_kg':4,'revision':2}
      true  | load.scaled      | {'to':'M','ticket':'7','void':true}
      false | load.scaled      | {'from':'B','to':'M','ticket':'7','pile':'p'}
      false | load.scaled      | {'from':'B','to':'M','ticket':'7','volume_m3':4}
      false | load.scaled      | {'from':'B','to':'M','ticket':'7','pile':'p','volume_m3':-4}
      true  | harvest.reported | {'block':'B','report':'1','volumes_m3':{'fir':3.5},'area_ha':1}
      false | harvest.reported | {'block':'B','report':'1'}
      true  | block.finished   | {'block':'B','hauled_out':true}
      false | block.finished   | {'block':' '}
      true  | stock.counted    | {'site':'M','count':'1','piles':{'p':0}}
      false | stock.counted    | {'site':'M','count':'1'}
      true  | process.reported | {'site':'M','report':'1','process':'saw','quantity':3}
      true  | sale.reported    | {'site':'M','report':'1','product':'boards','quantity':3}
      false | sale.reported    | {'site':'M','report':'1','product':'boards','quantity':'3'}
      true  | season.amended   | {'put':{'markets':[{'site':'M','product':'boards','price':9}]},'note':'up'}
      false | season.amended   | {'put':{'prices':[{'site':'M'}]}}
      """)
  void theSchemasAndTheReaderAgree(boolean valid, String type, String data) {
    JsonNode event =
        Json.parse("", Mail.TWO_MILLS.event("1", type, 1, data).getBytes(StandardCharsets.UTF_8));
    assertThat(Schemas.faults("events/drave." + type, event).isEmpty()).isEqualTo(valid);
    if (valid) {
      assertThat(Schemas.faults("events/drave." + type, EventJson.toJson(EventJson.parse(event))))
          .isEmpty();
    } else {
      assertThatThrownBy(() -> EventJson.parse(event)).isInstanceOf(InvalidEventException.class);
    }
  }

  @Test
  void theSeasonSchemaHasEveryColumn() throws IOException {
    JsonNode tables =
        Json.MAPPER.readTree(Path.of("schemas/documents/season.json").toFile()).path("properties");
    for (Table table : Table.values()) {
      assertThat(tables.path(table.label()).at("/items/properties").fieldNames())
          .toIterable()
          .containsExactlyElementsOf(table.columns().stream().map(Column::name).toList());
    }
    Schemas.document("season", TablesJson.write(Seasons.bundled("small-5")));
  }

  @Test
  void asyncApiPutsEachEventOnItsTopic() throws IOException {
    Map<String, String> topics = new HashMap<>();
    for (JsonNode channel :
        new YAMLMapper().readTree(Path.of("schemas/asyncapi.yaml").toFile()).path("channels")) {
      for (JsonNode message : channel.path("messages")) {
        JsonNode schema =
            Json.MAPPER.readTree(Path.of("schemas", message.at("/payload/$ref").asText()).toFile());
        topics.put(schema.at("/properties/type/const").asText(), channel.path("address").asText());
      }
    }
    Arrays.stream(EventType.values())
        .forEach(type -> assertThat(topics).containsEntry(type.label(), Topics.inputFor(type)));
    Arrays.stream(Output.Channel.values())
        .forEach(channel -> assertThat(topics).containsValue(channel.topic()));
  }
}
