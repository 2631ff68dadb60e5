package drave.report;

import drave.revision.Notice;
import drave.season.Season;
import drave.wording.Language;
import drave.wording.Wording;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A report's headings and sentences, in one language and one currency. */
record Labels(Language language, String currency) {
  Labels(Language language, Season season) {
    this(language, season.settings().currency());
  }

  /** The phrase, with these names and values in turn put in. */
  String say(String key, Object... namesAndValues) {
    Map<String, Object> values = new HashMap<>(Map.of("currency", currency));
    for (int i = 0; i + 1 < namesAndValues.length; i += 2) {
      values.put(namesAndValues[i].toString(), namesAndValues[i + 1]);
    }
    return Wording.in(language).say(key, values);
  }

  String item(String name) {
    return say("item." + name);
  }

  String unit(String name) {
    return Wording.in(language).word(name);
  }

  List<String> texts(List<Notice> notices) {
    return notices.stream().map(notice -> notice.text(language)).toList();
  }

  /** An empty table with these columns. */
  Section section(String name, String... columns) {
    Section section = new Section(name, say("sheet." + name));
    for (String column : columns) {
      section.addColumn(say("col." + column));
    }
    return section;
  }
}
