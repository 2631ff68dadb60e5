package drave.replanning;

import drave.json.TablesJson;
import drave.season.Seasons;
import drave.season.Tables;

/** Events for the two-mills season, as their senders would write them. Days are days of June. */
public record Mail(String season) {
  public static final Mail TWO_MILLS = new Mail("two-mills");

  public Tables tables() {
    return Seasons.TWO_MILLS.set("id", season);
  }

  public String ticket(int number, int day, String from, String to, double volumeM3, int revision) {
    return event(
        "t" + number + "." + revision,
        "load.scaled",
        day,
        "{'from':'%s','to':'%s','ticket':'%d','pile':'softwood','volume_m3':%s,'revision':%d}"
            .formatted(from, to, number, volumeM3, revision));
  }

  public String ticket(int number, int day, double volumeM3) {
    return ticket(number, day, "North", "M1", volumeM3, 1);
  }

  public String harvest(int number, int day, String block, double volumeM3) {
    return event(
        "h" + number,
        "harvest.reported",
        day,
        "{'block':'%s','report':'%d','volumes_m3':{'spruce':%s}}"
            .formatted(block, number, volumeM3));
  }

  public String finished(int day, String block) {
    return event("f" + block, "block.finished", day, "{'block':'%s'}".formatted(block));
  }

  /** Closes every road to a site. The season has M1 and M2, and refuses any other. */
  public String closure(int number, int day, String site) {
    return event(
        "a" + number,
        "season.amended",
        day,
        "{'put':{'limits':[{'limit':'closed','activity':'haul','to':'%s','per':'day','max':0}]}}"
            .formatted(site));
  }

  /** Single quotes in the data stand for double ones. */
  public String event(String id, String type, int day, String data) {
    return "{'specversion':'1.0','id':'%s','source':'test','type':'drave.%s','subject':'%s','time':'2026-06-%02dT12:00:00Z','data':%s}"
        .formatted(id, type, season, day, data)
        .replace('\'', '"');
  }

  Entry loaded() {
    return new Entry.Loaded(TablesJson.write(tables()), "test");
  }

  static Entry received(String event) {
    return new Entry.Received(event, "test", null, null);
  }
}
