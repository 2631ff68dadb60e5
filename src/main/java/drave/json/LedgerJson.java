package drave.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import drave.ledger.LedgerDocument;

/**
 * The ledger document as JSON. Its fields are those of {@link LedgerDocument}, after a format
 * version.
 */
public final class LedgerJson {
  public static final int FORMAT = 1;

  private LedgerJson() {}

  public static ObjectNode toJson(LedgerDocument document) {
    ObjectNode fields = Json.MAPPER.valueToTree(document);
    return Json.object().put("format", FORMAT).setAll(fields);
  }

  public static ObjectNode toJson(LedgerDocument.BlockEntry block) {
    return Json.MAPPER.valueToTree(block);
  }

  public static byte[] write(LedgerDocument document) {
    return Json.bytes(toJson(document));
  }
}
