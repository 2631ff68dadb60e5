package drave.files.harvester;

import static drave.season.Spelling.quote;

import drave.event.StemBatch;
import drave.files.input.XmlCursor;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads Stem elements. */
final class StemParser {
  private static final int CM3_PER_M3 = 1_000_000;
  private static final int LONGEST_KEY = 100;

  private final XmlCursor xml;
  private final ZoneId zone;
  private String fault = "";

  /** The best of several measurements of one thing. */
  private static final class Best {
    private int value = StemElement.NOT_GIVEN;
    private int rank = Integer.MAX_VALUE;

    void offer(int offered, int offeredRank) {
      if (offeredRank < rank) {
        value = offered;
        rank = offeredRank;
      }
    }
  }

  StemParser(XmlCursor xml, ZoneId zone) {
    this.xml = xml;
    this.zone = zone;
  }

  StemElement stem() {
    int line = xml.line();
    fault = "";
    String key = "";
    String object = "";
    String species = "";
    Instant harvested = null;
    List<StemElement.KeyedLog> logs = new ArrayList<>();
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      switch (xml.name()) {
        case "StemKey" -> key = xml.text().strip();
        case "ObjectKey" -> object = key(xml);
        case "SpeciesGroupKey" -> species = key(xml);
        case "HarvestDate" -> harvested = instant(xml.text(), zone);
        case "SingleTreeProcessedStem" -> logs(logs, false);
        case "MultiTreeProcessedStem" -> logs(logs, true);
        default -> {}
      }
    }
    if (!key.matches("\\d{1,18}")) {
      return new StemElement(
          line,
          0,
          object,
          species,
          harvested,
          List.of(),
          "its StemKey " + (key.isEmpty() ? "is missing" : quote(key) + " is not a whole number"));
    }
    return new StemElement(
        line, Long.parseLong(key), object, species, harvested, List.copyOf(logs), fault);
  }

  /** A key that is local to the machine, kept once in memory. */
  static String key(XmlCursor xml) {
    String key = xml.text().strip();
    return key.substring(0, Math.min(key.length(), LONGEST_KEY)).intern();
  }

  /** Null if the text is not a date and time. */
  static @Nullable Instant instant(String text, ZoneId zone) {
    try {
      String written = text.strip().replace(' ', 'T');
      TemporalAccessor time =
          DateTimeFormatter.ISO_DATE_TIME.parseBest(
              written.contains("T") ? written : written + "T12:00",
              OffsetDateTime::from,
              LocalDateTime::from);
      OffsetDateTime when =
          time instanceof LocalDateTime local
              ? local.atZone(zone).toOffsetDateTime()
              : (OffsetDateTime) time;
      // Machines write year 1, 1601 or 1970 when they have no date.
      return when.getYear() > 1990 && when.getYear() < 3000 ? when.toInstant() : null;
    } catch (DateTimeException e) {
      return null;
    }
  }

  private void logs(List<StemElement.KeyedLog> logs, boolean multiTree) {
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      if (!xml.name().equals("Log")) {
        continue;
      }
      if (logs.size() < StemBatch.MOST_LOGS_IN_STEM) {
        logs.add(log(multiTree));
      } else {
        fault = "it has more than " + StemBatch.MOST_LOGS_IN_STEM + " logs";
      }
    }
  }

  private StemElement.KeyedLog log(boolean multiTree) {
    String product = "";
    var volume = new Best();
    var length = new Best();
    var top = new Best();
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      switch (xml.name()) {
        case "ProductKey" -> product = key(xml);
        case "LogVolume" -> volume(volume, multiTree);
        case "LogMeasurement" -> measurement(length, top);
        default -> {}
      }
    }
    return new StemElement.KeyedLog(
        product,
        new StemBatch.Log(Math.max(0, length.value), Math.max(0, top.value), volume.value));
  }

  private void volume(Best volume, boolean multiTree) {
    String category = xml.attribute("logVolumeCategory");
    boolean estimated = category.equals("m3subEstimated");
    if (estimated || category.equals("m3sub")) {
      int rank = (estimated == multiTree ? 0 : 2) + measurerRank();
      volume.offer(number(CM3_PER_M3), rank);
    }
  }

  /** Multi-tree stems are often measured over bark only; that then picks the diameter class. */
  private void measurement(Best length, Best top) {
    int rank = measurerRank();
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      String category = xml.attribute("logDiameterCategory");
      if (xml.name().equals("LogLength")) {
        length.offer(number(1), rank);
      } else if (category.equals("Top ub") || category.equals("Top ob")) {
        top.offer(number(1), rank + (category.equals("Top ub") ? 0 : 2));
      }
    }
  }

  /** A control stem is also measured by hand; production is what the machine measured. */
  private int measurerRank() {
    return xml.attribute("logMeasurementCategory").equals("Machine") ? 0 : 1;
  }

  private int number(int scale) {
    String name = xml.name();
    String text = xml.text().strip();
    double value;
    try {
      value = Double.parseDouble(text) * scale;
    } catch (NumberFormatException e) {
      value = Double.NaN;
    }
    if (value >= 0 && value <= StemBatch.LARGEST_MEASURE) {
      return (int) Math.round(value);
    }
    fault = "its " + name + " " + quote(text) + " is not a possible measurement";
    return 0;
  }
}
