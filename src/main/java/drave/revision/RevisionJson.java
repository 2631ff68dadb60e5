package drave.revision;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import drave.json.Json;
import drave.season.InvalidInputException;

/**
 * The revision document: the record's fields in snake_case. A notice is its {@code code}, its
 * {@code values}, and its {@code text} in each language.
 */
public final class RevisionJson {
  public static final int FORMAT_VERSION = 1;

  private RevisionJson() {}

  public static ObjectNode write(Revision revision) {
    ObjectNode document = Json.object().put("format_version", FORMAT_VERSION);
    return document.setAll(Json.MAPPER.<ObjectNode>valueToTree(revision));
  }

  /**
   * Reads a stored revision; fields that a caller added to it are passed over.
   *
   * @throws InvalidInputException if it is none, or is of a later format
   */
  public static Revision read(JsonNode document) {
    int version = document.path("format_version").asInt();
    if (version != FORMAT_VERSION) {
      throw new InvalidInputException(
          "revision", "it is in format " + version + ", which this Drave does not read", "");
    }
    try {
      return Json.MAPPER.treeToValue(document, Revision.class);
    } catch (JsonProcessingException e) {
      throw new InvalidInputException("revision", Json.reason(e), "");
    }
  }
}
