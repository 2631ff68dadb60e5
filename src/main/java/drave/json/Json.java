package drave.json;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import drave.season.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/**
 * Drave's one way to read and write JSON: snake_case names and ISO dates. A repeated field or text
 * after the document is refused; an unknown field is not, so that documents can grow.
 */
public final class Json {
  public static final int DEEPEST_NESTING = 64;

  public static final ObjectMapper MAPPER =
      JsonMapper.builder(
              JsonFactory.builder()
                  .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxNestingDepth(DEEPEST_NESTING).build())
                  .build())
          .addModule(new JavaTimeModule())
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
          .build();

  private Json() {}

  public static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  public static ArrayNode array() {
    return JsonNodeFactory.instance.arrayNode();
  }

  /**
   * One JSON document.
   *
   * @param source what to call it in an error, or empty
   * @throws InvalidInputException if it is empty or not JSON
   */
  public static JsonNode parse(String source, byte[] bytes) {
    try {
      JsonNode node = MAPPER.readTree(bytes);
      if (node.isMissingNode()) {
        throw new InvalidInputException(source, "it is empty", "");
      }
      return node;
    } catch (IOException e) {
      throw new InvalidInputException(source, reason(e), "");
    }
  }

  /**
   * One JSON document as a record.
   *
   * @throws InvalidInputException if it is not JSON or has another shape
   */
  public static <T> T read(String source, byte[] bytes, Class<T> type) {
    try {
      T value = MAPPER.readValue(bytes, type);
      if (value == null) {
        throw new InvalidInputException(source, "it is empty", "");
      }
      return value;
    } catch (IOException e) {
      throw new InvalidInputException(source, reason(e), "");
    }
  }

  /** A tree, record, list or map as JSON on one line. */
  public static String write(Object value) {
    return new String(bytes(value), StandardCharsets.UTF_8);
  }

  /** A tree, record, list or map as UTF-8 JSON on one line. */
  public static byte[] bytes(Object value) {
    try {
      return MAPPER.writeValueAsBytes(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Why the parser gave up, without its advice to programmers. */
  public static String reason(IOException failure) {
    if (!(failure instanceof JsonProcessingException json)) {
      return "not valid JSON: it is not UTF-8 text";
    }
    String message =
        requireNonNullElse(json.getOriginalMessage(), "")
            .replaceFirst(
                "(?s)(: enable `| \\(bound as| \\(start marker| \\(for \\w+ starting at| \\(not recognized as).*",
                "")
            .replaceFirst(", from `[^`]*`", "")
            .replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?");
    JsonLocation at = json.getLocation();
    String line = at != null && at.getLineNr() > 1 ? "line " + at.getLineNr() + ", " : "";
    String place =
        at == null || at.getColumnNr() < 1 ? "" : " at " + line + "character " + at.getColumnNr();
    return "not valid JSON" + place + ": " + message;
  }
}
