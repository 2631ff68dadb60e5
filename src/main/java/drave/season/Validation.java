package drave.season;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of reading tables as a season.
 *
 * @param season null if any problem is an error
 */
public record Validation(@Nullable Season season, List<Problem> problems) {
  /** Finds every error at once and, if there is none, what is legal but surely a mistake. */
  public static Validation of(Tables tables) {
    Problems problems = new Problems();
    Season season = read(tables, problems);
    if (season != null) {
      new Oversights(season, problems).find();
    }
    return new Validation(season, problems.sorted());
  }

  static @Nullable Season read(Tables tables, Problems problems) {
    new CellRules(problems).check(tables);
    new ReferenceRules(tables, problems).check();
    Settings settings = new SettingsReader(tables, problems).read();
    return settings == null || problems.hasErrors() ? null : new Season(tables, settings);
  }

  public Season orThrow() {
    if (season == null) {
      throw new InvalidInputException(problems);
    }
    return season;
  }
}
