package drave.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import drave.replanning.Entry;
import drave.replanning.EntryJson;
import drave.replanning.Log;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;

class JournalRecordsTest {
  private final JournalRecords reader = new JournalRecords();
  private final List<JournalRecords.Whole> read = new ArrayList<>();
  private long offset;

  @Test
  void putsLargeEntriesTogetherAmongOtherWritersAndAbandonedParts() {
    var first = JournalRecords.of("s", large("é"));
    var second = JournalRecords.of("s", large("b"));
    var abandoned = JournalRecords.of("s", large("c"));
    var small = new Entry.Reported(1);

    Stream.of(
            abandoned.get(0),
            first.get(0),
            second.get(0),
            JournalRecords.of("s", small).get(0),
            first.get(1),
            second.get(1),
            first.get(2))
        .forEach(this::add);

    assertThat(read)
        .extracting(whole -> EntryJson.read(whole.bytes()))
        .containsExactly(small, large("b"), large("é"));
    assertThat(read)
        .extracting(JournalRecords.Whole::span)
        .containsExactly(new Log.Span(3, 3), new Log.Span(2, 5), new Log.Span(1, 6));
  }

  @Test
  void dropsAnEntryThatLostAPartAndSkipsAStrangersRecord() {
    var parts = JournalRecords.of("s", large("é"));
    Stream.of(
            parts.get(0),
            parts.get(2),
            new ProducerRecord<>(Topics.JOURNAL, new byte[1], new byte[1]))
        .forEach(this::add);
    assertThat(read).isEmpty();
  }

  /** Part of the stored format: a season that moved would lose its past. */
  @Test
  void seasonsKeepTheirPartitions() {
    assertThat(
            Stream.of("five-mills", "two-mills", "forêt-2026")
                .map(season -> Topics.journalOf(season).partition()))
        .containsExactly(9, 0, 2);
  }

  private static Entry large(String letter) {
    return new Entry.Asked("test", letter.repeat(JournalRecords.PART_BYTES));
  }

  private void add(ProducerRecord<byte[], byte[]> sent) {
    var record = new ConsumerRecord<>(sent.topic(), 0, offset++, sent.key(), sent.value());
    sent.headers().forEach(header -> record.headers().add(header));
    Optional.ofNullable(reader.add(record)).ifPresent(read::add);
  }
}
