package drave.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bucket4j.TimeMeter;
import java.io.IOException;
import java.net.InetAddress;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuardsTest {
  @ParameterizedTest
  @CsvSource({
    "127.0.0.1, localhost:8080, true",
    "127.0.0.1, LOCALHOST, true",
    "127.0.0.1, 127.0.0.1:8080, true",
    "127.0.0.1, [::1]:8080, true",
    "127.0.0.1, drave.example:443, true",
    "127.0.0.1, other.example, false",
    "127.0.0.1, 127.0.0.1.other.example, false",
    "127.0.0.1, localhost.other.example, false",
    "127.0.0.1, 192.0.2.1, false",
    "127.0.0.1, , false",
    "0.0.0.0, 192.0.2.1:8080, true",
    "0.0.0.0, other.example, false"
  })
  void onlyOurOwnHostsAreKnown(String listening, String host, boolean known) throws IOException {
    var access =
        new Access(InetAddress.getAllByName(listening)[0], null, "", Set.of("Drave.example"), 1);

    assertThat(passes(() -> Origins.checkHost(host, access))).isEqualTo(known);
  }

  @ParameterizedTest
  @CsvSource({
    ", , true",
    ", http://localhost:8080, true",
    "same-origin, https://proxy.example, true",
    ", http://localhost:3000, false",
    ", null, false",
    ", http://other.example, false",
    "same-site, http://localhost:3000, false",
    "cross-site, , false"
  })
  void onlyOurOwnPageOrAProgramMayWrite(String fetchSite, String origin, boolean allowed) {
    assertThat(passes(() -> Origins.checkSource(fetchSite, origin, "localhost:8080")))
        .isEqualTo(allowed);
  }

  @Test
  void aCallerHasTenSecondsInHandAndThenItsRate() {
    var nanos = new AtomicLong();
    var rates =
        new Rates(
            5,
            new TimeMeter() {
              @Override
              public long currentTimeNanos() {
                return nanos.get();
              }

              @Override
              public boolean isWallClockBased() {
                return false;
              }
            });

    assertThat(IntStream.range(0, 100).filter(n -> rates.allow("a"))).hasSize(50);
    assertThat(rates.allow("b")).isTrue();
    nanos.addAndGet(Duration.ofSeconds(2).toNanos());
    assertThat(IntStream.range(0, 100).filter(n -> rates.allow("a"))).hasSize(10);
  }

  private static boolean passes(Runnable check) {
    try {
      check.run();
      return true;
    } catch (Denial denial) {
      return false;
    }
  }
}
