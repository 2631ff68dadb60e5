package drave.files.tables;

import static org.assertj.core.api.Assertions.assertThat;

import drave.files.sheet.Vocabulary;
import drave.season.Setting;
import drave.season.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SeasonGuideTest {
  @Test
  void everyColumnAndSettingIsExplainedInTheGuideAndInTheDocs() throws IOException {
    String docs = Files.readString(Path.of("docs/seasons.md"));
    for (boolean french : new boolean[] {false, true}) {
      var guide = new SeasonGuide(french);
      for (Table table : Table.values()) {
        assertThat(table.columns())
            .allSatisfy(
                column -> {
                  assertThat(guide.meaning(table, column)).matches("\\S.*");
                  assertThat(docs.substring(docs.indexOf("### " + table.label())))
                      .contains("`" + column.name() + "`");
                });
      }
      assertThat(Setting.values())
          .allSatisfy(
              setting -> {
                assertThat(guide.meaning(setting)).matches("\\S.*");
                assertThat(docs).contains("`" + setting.label() + "`");
              });
    }
  }

  @Test
  void everyWordMeansTheColumnThatItIsListedFor() {
    for (Table table : Table.values()) {
      Vocabulary words = SeasonWords.columns(table);
      assertThat(words.names())
          .allSatisfy(
              name ->
                  assertThat(words.synonyms(name))
                      .allSatisfy(
                          word ->
                              assertThat(words.name(word)).as(table + " " + word).contains(name)));
    }
  }
}
