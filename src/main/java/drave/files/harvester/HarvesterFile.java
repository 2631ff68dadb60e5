package drave.files.harvester;

import static drave.season.Spelling.quote;

import drave.files.input.Input;
import drave.files.input.Notes;
import drave.files.input.ReadOptions;
import drave.files.input.Tally;
import drave.files.input.XmlCursor;
import drave.season.Season;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Streams an .hpr file. Its events are given only once the whole file has proved sound. */
public final class HarvesterFile {
  private static final Map<String, String> UNITS =
      Map.of("lengthUnit", "cm", "diameterUnit", "mm", "volumeUnit", "m3");

  private HarvesterFile() {}

  public static void read(Input input, ReadOptions options, Season season, Tally tally) {
    Notes notes = tally.notes(input.name());
    ZoneId zone = options.timeZone().orElse(season.settings().timeZone());
    List<MachineElement> machines = new ArrayList<>();
    Instant created = null;
    try (var xml = new XmlCursor(input)) {
      checkRoot(xml, notes);
      while (xml.nextChild(1)) {
        if (xml.name().equals("HarvestedProductionHeader")) {
          created = creation(xml, zone);
        } else if (xml.name().equals("Machine")) {
          int line = xml.line();
          var machine = new MachineElement(input.name(), xml, zone);
          if (machine.key().isEmpty()) {
            throw notes.refusal(
                line,
                "its Machine has no MachineKey, so its stems cannot be told from another machine's",
                "export it again");
          }
          machines.add(machine);
        }
      }
      xml.finish();
    }
    var batches = new StemEvents(season, options, created, notes, tally);
    machines.forEach(batches::give);
    batches.report();
  }

  private static void checkRoot(XmlCursor xml, Notes notes) {
    if (!xml.name().equals("HarvestedProduction")) {
      throw notes.refusal(
          0,
          "it is XML of " + quote(xml.name()) + ", not a harvester's production file",
          "give a StanForD 2010 .hpr, or save a table as CSV or .xlsx");
    }
    UNITS.forEach(
        (attribute, unit) -> {
          String given = xml.attribute(attribute);
          if (!given.isEmpty() && !given.equals(unit)) {
            throw notes.refusal(
                xml.line(),
                "its " + attribute + " is " + quote(given) + ", not " + unit,
                "export it in metric units");
          }
        });
  }

  private static @Nullable Instant creation(XmlCursor xml, ZoneId zone) {
    Instant latest = null;
    while (xml.nextChild(2)) {
      if (xml.name().equals("CreationDate") || xml.name().equals("ModificationDate")) {
        Instant time = StemParser.instant(xml.text(), zone);
        latest = latest == null || (time != null && time.isAfter(latest)) ? time : latest;
      }
    }
    return latest;
  }
}
