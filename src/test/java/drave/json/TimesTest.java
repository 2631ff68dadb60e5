package drave.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class TimesTest {
  private static final List<String> SOUND =
      List.of(
          "2026-07-31T14:05:00-04:00",
          "2026-02-28 23:59:59.123456789Z",
          "2026-12-31t23:59:59.5+00:00",
          "2026-02-28T23:59:59Z",
          "2026-11-30 00:00:00+17:30",
          "2026-06-30T00:00+01:00");
  private static final String TYPOS = "0123456789-+:.,TZtz \u0663";

  @Test
  void takesAndRefusesWhatTheJdkDoes() {
    var random = new Random(1);
    int taken = 0;
    for (int i = 0; i < 30_000; i++) {
      String text = mistyped(random);
      Optional<OffsetDateTime> expected = tried(() -> OffsetDateTime.parse(text.replace(' ', 'T')));
      assertThat(tried(() -> Times.parse(text))).as(text).isEqualTo(expected);
      taken += expected.isPresent() ? 1 : 0;
    }
    assertThat(taken).isBetween(5_000, 25_000);
  }

  private static String mistyped(Random random) {
    var text = new StringBuilder(SOUND.get(random.nextInt(SOUND.size())));
    for (int slips = random.nextInt(3); slips > 0; slips--) {
      int at = random.nextInt(text.length() + 1);
      int end = Math.min(text.length(), at + random.nextInt(3));
      text.replace(
          at, end, random.nextInt(4) == 0 ? "" : "" + TYPOS.charAt(random.nextInt(TYPOS.length())));
    }
    return text.toString();
  }

  private static Optional<OffsetDateTime> tried(Supplier<OffsetDateTime> parse) {
    try {
      return Optional.of(parse.get());
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }
}
