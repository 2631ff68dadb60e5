package drave.files.tables;

/** A season's tables as sheets to write. */
public final class SeasonSheets {
  private SeasonSheets() {}

  /** Whether a sheet is a page of explanations, which needs no warning for not being a table. */
  static boolean isGuide(String name) {
    return name.matches("(?i)guide|read ?me|lisez[- ]?moi");
  }
}
