package drave.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import drave.event.Fact;
import drave.event.StemBatch;
import java.util.Base64;

/**
 * The data of drave.stems.harvested: a {@link StemBatch} in base 64, with the version of its
 * packing.
 */
final class StemsJson {
  private StemsJson() {}

  static Fact.Stems read(EventFields data) {
    if (data.amount("format") != StemBatch.FORMAT) {
      throw data.invalid("data.stems is in a format that this version of Drave does not read");
    }
    StemBatch batch;
    try {
      batch = StemBatch.unpack(Base64.getDecoder().decode(data.get("stems").asText("")));
    } catch (IllegalArgumentException e) {
      throw data.invalid("data.stems is not a batch of stems: " + e.getMessage());
    }
    if (batch.size() == 0) {
      throw data.missing("stems");
    }
    return new Fact.Stems(data.name("block"), data.name("machine"), data.name("species"), batch);
  }

  static void write(Fact.Stems stems, ObjectNode data) {
    data.put("species", stems.species())
        .put("format", StemBatch.FORMAT)
        .put("stems", Base64.getEncoder().encodeToString(stems.stems().packed()));
  }
}
