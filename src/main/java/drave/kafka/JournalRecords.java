package drave.kafka;

import drave.replanning.Entry;
import drave.replanning.EntryJson;
import drave.replanning.Log;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Entries to and from journal records. An entry too large for one record is cut into parts; other
 * writers' records may lie between them, and a writer that dies leaves parts that never complete.
 *
 * <p>The {@code drave-part} header is "1/1" on a whole entry, and "2/5 ID" on a part.
 */
final class JournalRecords {
  static final int PART_BYTES = 512 * 1024;

  private static final Logger LOG = LoggerFactory.getLogger(JournalRecords.class);
  private static final String HEADER = "drave-part";
  private static final Pattern PART = Pattern.compile("(\\d{1,9})/(\\d{1,9}) (.+)");
  private static final byte[] WHOLE = utf8("1/1");

  /** More than could be under way at once on one partition; the oldest has been abandoned. */
  private static final int MOST_UNFINISHED = 64;

  private final Map<Integer, Map<String, Unfinished>> unfinished = new HashMap<>();

  /** An entry's stored bytes, put together again. */
  @SuppressWarnings("ArrayRecordComponent")
  record Whole(String season, Log.Span span, byte[] bytes) {}

  private static final class Unfinished {
    final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    final long firstOffset;
    int parts;

    Unfinished(long firstOffset) {
      this.firstOffset = firstOffset;
    }
  }

  static List<ProducerRecord<byte[], byte[]>> of(String season, Entry entry) {
    byte[] bytes = EntryJson.write(entry);
    if (bytes.length <= PART_BYTES) {
      return List.of(record(season, bytes, WHOLE));
    }
    int count = (bytes.length - 1) / PART_BYTES + 1;
    UUID id = UUID.randomUUID();
    List<ProducerRecord<byte[], byte[]>> records = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      byte[] part =
          Arrays.copyOfRange(bytes, i * PART_BYTES, Math.min(bytes.length, (i + 1) * PART_BYTES));
      records.add(record(season, part, utf8((i + 1) + "/" + count + " " + id)));
    }
    return records;
  }

  private static ProducerRecord<byte[], byte[]> record(String season, byte[] value, byte[] part) {
    var record =
        new ProducerRecord<>(
            Topics.JOURNAL, Topics.journalOf(season).partition(), utf8(season), value);
    record.headers().add(HEADER, part);
    return record;
  }

  /** Takes each partition's records in order, and gives the entry that this one completes. */
  @Nullable Whole add(ConsumerRecord<byte[], byte[]> record) {
    Header header = record.headers().lastHeader(HEADER);
    byte[] part = header == null ? null : header.value();
    if (part != null && record.key() != null && record.value() != null) {
      String season = new String(record.key(), StandardCharsets.UTF_8);
      if (Arrays.equals(part, WHOLE)) {
        return new Whole(season, new Log.Span(record.offset(), record.offset()), record.value());
      }
      Matcher label = PART.matcher(new String(part, StandardCharsets.UTF_8));
      if (label.matches()) {
        return addPart(season, record, label);
      }
    }
    LOG.warn(
        "Skipped {}-{}@{}: Drave did not write it. Events belong on {}.",
        record.topic(),
        record.partition(),
        record.offset(),
        Topics.INPUTS);
    return null;
  }

  private @Nullable Whole addPart(
      String season, ConsumerRecord<byte[], byte[]> record, Matcher label) {
    int part = Integer.parseInt(label.group(1));
    String id = label.group(3);
    Map<String, Unfinished> open =
        unfinished.computeIfAbsent(record.partition(), partition -> new LinkedHashMap<>());
    if (part == 1) {
      open.put(id, new Unfinished(record.offset()));
      if (open.size() > MOST_UNFINISHED) {
        open.remove(open.keySet().iterator().next());
      }
    }
    Unfinished entry = open.get(id);
    if (entry == null || part != entry.parts + 1) {
      open.remove(id);
      return null;
    }
    entry.parts++;
    entry.bytes.writeBytes(record.value());
    if (part < Integer.parseInt(label.group(2))) {
      return null;
    }
    open.remove(id);
    return new Whole(
        season, new Log.Span(entry.firstOffset, record.offset()), entry.bytes.toByteArray());
  }

  static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
