package drave.study;

import drave.season.Tables;
import drave.wording.Language;

/**
 * One line of a study.
 *
 * @param manual whether it holds the manual plan instead of optimising
 * @param changes rows put over the season's
 * @param comparedWith the scenario that it is measured against; the first one's is itself
 */
public record Scenario(
    String id,
    String title,
    String frenchTitle,
    boolean manual,
    Tables changes,
    String comparedWith) {
  public String title(Language language) {
    return language == Language.FR && !frenchTitle.isEmpty() ? frenchTitle : title;
  }
}
