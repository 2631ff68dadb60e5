package drave.replanning;

import static org.assertj.core.api.Assertions.assertThat;

import drave.json.Json;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RejectionTest {
  @Test
  void keepsTheHeadersOfARecordInBinaryMode() {
    var rejection =
        new Rejection(null, "no time", false, "topic", new byte[0], Map.of("ce_id", "7"));
    assertThat(rejection.output(Instant.EPOCH).event().at("/data/headers/ce_id").asText())
        .isEqualTo("7");
  }

  @Test
  void fitsARecordWhateverItsHeaders() {
    Map<String, String> headers = new HashMap<>();
    for (int i = 0; i < 100; i++) {
      headers.put("ce_" + i + "\0".repeat(5_000), "\0".repeat(5_000));
    }
    var rejection =
        new Rejection(null, "\0".repeat(5_000), false, "topic", new byte[200_000], headers);
    assertThat(Json.bytes(rejection.output(Instant.EPOCH).event()).length)
        .isLessThan(Output.LARGEST_BYTES);
  }
}
