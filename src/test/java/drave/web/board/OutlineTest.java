package drave.web.board;

import static org.assertj.core.api.Assertions.assertThat;

import drave.season.Season;
import drave.season.Seasons;
import drave.season.Table;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class OutlineTest {
  @Test
  void saysWhenEachMarketCloses() {
    Season season =
        Season.of(
            Seasons.TWO_MILLS
                .with(Table.MARKETS, List.of())
                .put(
                    Seasons.parse(
                        """
        # markets
        site,product,first_day,last_day,price
        M1,boards,2026-06-01,2026-06-02,400
        M1,boards,2026-06-04,2026-06-07,410
        M1,boards,2026-06-08,2026-06-10,420
        M1,boards,2026-06-20,2026-06-22,430
        M2,boards,,,400
        """)));
    assertThat(Outline.of(season, LocalDate.parse("2026-06-05")).prices())
        .extracting(price -> price.lastDays().toString())
        .containsExactly("[2026-06-10, 2026-06-22]", "[2026-06-28]");
  }
}
