package drave.study;

import static org.assertj.core.api.Assertions.assertThat;

import drave.ledger.Reports;
import drave.season.Seasons;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OutsetsTest {
  @Test
  void aDayBeforeTheSeasonStandsForItsFirstDay() {
    var events =
        List.of(
            Reports.load("01T10", 1, "'volume_m3':40"), Reports.load("02T10", 2, "'volume_m3':40"));
    var outsets =
        new Outsets(Seasons.twoMills(""), events, LocalDate.of(2026, 5, 20), Instant.EPOCH, null);
    assertThat(Reports.stockAt(outsets.unchanged().opening(), "M1"))
        .isEqualTo(Map.of("spruce", 32.0, "fir", 8.0));
  }
}
