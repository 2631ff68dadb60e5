package drave.files.harvester;

import drave.files.input.FileLimits;
import drave.files.input.XmlCursor;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One Machine: its stems, and the definitions that their keys point to. */
final class MachineElement {
  /**
   * What Komatsu and John Deere key an unclassified log with, for a part of a file that has no
   * definitions.
   */
  private static final Set<String> USUAL_UNCLASSIFIED = Set.of("999999", "2147483647");

  private static final int MOST_DEFINITIONS = 100_000;
  private static final int MOST_STEMS = 1_000_000;

  private final Map<String, String> blocks = new HashMap<>();
  private final Map<String, String> species = new HashMap<>();
  private final Map<String, Boolean> classified = new HashMap<>();
  private final List<StemElement> stems = new ArrayList<>();
  private String key = "";

  MachineElement(String source, XmlCursor xml, ZoneId zone) {
    var parser = new StemParser(xml, zone);
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      switch (xml.name()) {
        case "MachineKey" -> key = StemParser.key(xml);
        case "ObjectDefinition" -> define(xml, "ObjectKey", "ObjectUserID", blocks);
        case "SpeciesGroupDefinition" ->
            define(xml, "SpeciesGroupKey", "SpeciesGroupName", species);
        case "ProductDefinition" -> defineProduct(xml);
        case "Stem" -> stems.add(parser.stem());
        default -> {}
      }
      if (stems.size() > MOST_STEMS) {
        throw FileLimits.exceeded(source, MOST_STEMS, "stems");
      }
      if (blocks.size() + species.size() + classified.size() > MOST_DEFINITIONS) {
        throw FileLimits.exceeded(source, MOST_DEFINITIONS, "definitions");
      }
    }
  }

  private static void define(
      XmlCursor xml, String keyElement, String nameElement, Map<String, String> names) {
    String key = "";
    String name = "";
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      if (xml.name().equals(keyElement)) {
        key = StemParser.key(xml);
      } else if (xml.name().equals(nameElement)) {
        name = StemParser.key(xml);
      }
    }
    names.put(key, name);
  }

  private void defineProduct(XmlCursor xml) {
    String product = "";
    boolean isClassified = true;
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      if (xml.name().equals("ProductKey")) {
        product = StemParser.key(xml);
      } else if (xml.name().equals("UnclassifiedProductDefinition")) {
        isClassified = false;
      }
    }
    classified.put(product, isClassified);
  }

  String key() {
    return key;
  }

  List<StemElement> stems() {
    return stems;
  }

  /** The ObjectUserID, or empty. */
  String blockOf(StemElement stem) {
    return blocks.getOrDefault(stem.objectKey(), "");
  }

  /** The SpeciesGroupName, or empty. */
  String speciesOf(StemElement stem) {
    return species.getOrDefault(stem.speciesKey(), "");
  }

  boolean isClassified(StemElement.KeyedLog log) {
    return classified.getOrDefault(
        log.productKey(), !USUAL_UNCLASSIFIED.contains(log.productKey()));
  }
}
