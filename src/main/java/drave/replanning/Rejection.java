package drave.replanning;

import com.fasterxml.jackson.databind.node.ObjectNode;
import drave.json.Json;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.Map;
import java.util.UUID;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * An event that was not counted, for drave.rejected.
 *
 * @param season null if the event could not be read far enough to tell
 * @param pending whether it is kept, to be counted once the season explains it
 * @param via the topic, partition and offset, or the file and line, that it came from
 * @param headers the ce_ headers of a Kafka record, which in binary mode are part of the event
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Rejection(
    @Nullable String season,
    String reason,
    boolean pending,
    String via,
    byte[] original,
    Map<String, String> headers) {
  /** Small enough to fit a record even if every byte has to be escaped. */
  private static final int CUT_TO_BYTES = 100_000;

  private static final int LONGEST_TEXT = 4_000;

  private static final int MOST_HEADERS = 16;
  private static final int LONGEST_HEADER = 500;

  public Rejection(
      @Nullable String season, String reason, boolean pending, String via, byte[] original) {
    this(season, reason, pending, via, original, Map.of());
  }

  public Output output(Instant now) {
    ObjectNode data = data(original);
    if (original.length > CUT_TO_BYTES && Json.bytes(data).length > Output.LARGEST_BYTES) {
      data = data(Arrays.copyOf(original, CUT_TO_BYTES)).put("truncated", true);
    }
    String content = via + "\n" + reason + "\n" + Arrays.hashCode(original);
    String id = UUID.nameUUIDFromBytes(content.getBytes(StandardCharsets.UTF_8)).toString();
    return new Output(
        Output.Channel.REJECTED, season, Output.Channel.REJECTED.event(id, season, now, data));
  }

  private ObjectNode data(byte[] bytes) {
    ObjectNode data =
        Json.object()
            .put("reason", StringUtils.abbreviate(reason, LONGEST_TEXT))
            .put("pending", pending)
            .put("via", StringUtils.abbreviate(via, LONGEST_TEXT))
            .put("original", new String(bytes, StandardCharsets.UTF_8))
            .put("original_base64", Base64.getEncoder().encodeToString(bytes));
    headers.entrySet().stream()
        .limit(MOST_HEADERS)
        .forEach(
            header ->
                data.withObjectProperty("headers")
                    .put(
                        StringUtils.abbreviate(header.getKey(), LONGEST_HEADER),
                        StringUtils.abbreviate(header.getValue(), LONGEST_HEADER)));
    return data;
  }
}
