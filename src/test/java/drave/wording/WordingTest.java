package drave.wording;

import static org.assertj.core.api.Assertions.assertThat;

import drave.revision.Notice;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class WordingTest {
  private final Wording english = Wording.in(Language.EN);
  private final Wording french = Wording.in(Language.FR);

  @Test
  void bothLanguagesHaveEveryPhraseWithTheSameValues() {
    assertThat(french.keys()).isEqualTo(english.keys());
    assertThat(english.keys())
        .containsAll(Arrays.stream(Notice.Code.values()).map(Notice.Code::label).toList());
    for (String key : english.keys()) {
      assertThat(placeholders(french.get(key))).as(key).isEqualTo(placeholders(english.get(key)));
    }
  }

  @Test
  void writesNumbersAndDaysAsEachLanguageDoes() {
    assertThat(Language.EN.money(-1_234_567.8, "CAD")).isEqualTo("-$1,234,568");
    assertThat(Language.EN.money(-123.456, "EUR")).isEqualTo("-123.46 EUR");
    assertThat(Language.FR.money(1234.5, "CAD")).isEqualTo("1\u00a0235\u00a0$");
    assertThat(Language.FR.number(0.5)).isEqualTo("0,5");
    assertThat(Language.EN.number(-0.001)).isEqualTo("0");
    assertThat(french.day(LocalDate.of(2026, 8, 1))).isEqualTo("1er août 2026");
  }

  private static Set<String> placeholders(String phrase) {
    return Pattern.compile("\\{[\\w:]+}")
        .matcher(phrase)
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toSet());
  }
}
