package drave.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The published JSON Schemas, for checking real input and output against them. */
public final class Schemas {
  private static final SchemaRegistry REGISTRY =
      SchemaRegistry.withDefaultDialect(
          SpecificationVersion.DRAFT_2020_12,
          builder ->
              builder
                  .schemaRegistryConfig(
                      SchemaRegistryConfig.builder().formatAssertionsEnabled(true).build())
                  .schemas(Schemas::text));

  private Schemas() {}

  /** The document, once it is known to fit schemas/documents/NAME.json. */
  public static JsonNode document(String name, JsonNode document) {
    assertThat(faults("documents/" + name, document)).as(name).isEmpty();
    return document;
  }

  /** The data of one of Drave's own events, once the event is known to fit its type's schema. */
  public static JsonNode output(JsonNode event) {
    assertThat(faults("outputs/" + event.path("type").asText(), event)).isEmpty();
    return event.path("data");
  }

  static List<String> faults(String schema, JsonNode json) {
    String uri = Path.of("schemas", schema + ".json").toUri().toString();
    return REGISTRY.getSchema(SchemaLocation.of(uri)).validate(json).stream()
        .map(Object::toString)
        .toList();
  }

  private static String text(String uri) {
    try {
      return uri.startsWith("file:") ? Files.readString(Path.of(URI.create(uri))) : null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
