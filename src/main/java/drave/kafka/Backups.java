package drave.kafka;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import drave.json.Json;
import drave.replanning.Entry;
import drave.replanning.EntryJson;
import drave.replanning.Log;
import drave.replanning.LogException;
import drave.season.InvalidInputException;
import drave.season.Spelling;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.kafka.common.KafkaException;

/**
 * A season's whole journal to and from a file, whether or not a service is running.
 *
 * <p>The file is gzipped lines of JSON: a heading, then each entry as the journal stores it. Gzip's
 * checksum tells a file that is damaged or cut short.
 */
public final class Backups implements AutoCloseable {
  private static final String KIND = "drave-backup";
  private static final int FORMAT = 1;

  /** What a backup holds. */
  public record Contents(String season, long events, int revisions) {
    Contents with(Entry entry) {
      return new Contents(
          season,
          events + (entry instanceof Entry.Received ? 1 : 0),
          revisions + (entry instanceof Entry.Revised ? 1 : 0));
    }
  }

  /** A backup that is in the journal, and how many events were waiting there for its season. */
  public record Restored(Contents contents, int waitingEvents) {}

  private final Cluster cluster;
  private final KafkaLog log;

  public Backups(Cluster cluster) {
    Topics.prepare(cluster);
    this.cluster = cluster;
    this.log = new KafkaLog(cluster);
  }

  /** Writes the season as it stands, or as it stood when it was archived. */
  public Contents backUp(String season, Path file) {
    return write(season, Lifetime.of(cluster, log, season).orThrow(), file);
  }

  /** Backs the season up, closes it, and clears its keys from the compacted topics. */
  public Contents archive(String season, Path file, String by) {
    Lifetime before = Lifetime.of(cluster, log, season).orThrow();
    Contents contents = write(season, before, file);
    if (before.isArchived()) {
      return contents;
    }
    try (Log.Pen pen = log.claim(season)) {
      pen.commit(new Entry.Archived(by), before.tombstones());
    }
    // Again, now that nothing more can come in; the first proved that the file can be written.
    return backUp(season, file);
  }

  /**
   * Puts a backup into the journal, all of it or none.
   *
   * <p>Its revisions name their inputs by position, so nothing may come before its first entry.
   * Events that wait for the season are therefore closed off, and written again after its last.
   */
  public Restored restore(Path file, String by) {
    Contents contents = read(file, (season, entry) -> {});
    String id = contents.season();
    Map<String, String> own =
        Map.of("transactional.id", "drave-restore-" + id, "transaction.timeout.ms", "900000");
    try (var producer = cluster.producer(own)) {
      // First, since this also ends a restore that was killed, which the reading would wait for.
      producer.initTransactions();
      refuseIfLoaded(Lifetime.of(cluster, log, id), id, file);
      Consumer<Entry> send =
          entry -> {
            for (var record : JournalRecords.of(id, entry)) {
              var unused = producer.send(record);
            }
          };
      List<Entry.Received> waiting;
      producer.beginTransaction();
      try {
        long closedAt = KafkaLog.send(producer, JournalRecords.of(id, new Entry.Archived(by)));
        // Read again, since senders may be at work: only now is it known what was closed off.
        Lifetime closed = Lifetime.before(closedAt, log, id);
        refuseIfLoaded(closed, id, file);
        waiting = closed.waiting();
        read(file, (season, entry) -> send.accept(entry));
        waiting.forEach(send);
      } catch (RuntimeException e) {
        producer.abortTransaction();
        throw e;
      }
      // It fails if any record did.
      producer.commitTransaction();
      return new Restored(contents, waiting.size());
    } catch (KafkaException e) {
      throw new LogException("Kafka: " + KafkaLog.reason(e) + "; run the command again", e);
    }
  }

  private static void refuseIfLoaded(Lifetime lifetime, String season, Path file) {
    if (lifetime.isLoaded()) {
      throw new InvalidInputException(
          file.toString(),
          "this Kafka already has entries for season " + Spelling.quote(season),
          "archive that season to another file first, or restore to a new --data folder");
    }
  }

  private Contents write(String season, Lifetime lifetime, Path file) {
    Path draft = file.resolveSibling(file.getFileName() + "." + UUID.randomUUID() + ".part");
    Contents[] contents = {new Contents(season, 0, 0)};
    try {
      try (FileChannel channel =
              FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
          var zip = new GZIPOutputStream(Channels.newOutputStream(channel), 1 << 16)) {
        line(
            zip,
            Json.bytes(
                Json.object().put("kind", KIND).put("format", FORMAT).put("season", season)));
        log.read(
            season,
            lifetime.span(),
            (span, entry) -> {
              line(zip, EntryJson.write(entry));
              contents[0] = contents[0].with(entry);
            });
        zip.finish();
        channel.force(true);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InvalidInputException(
          file.toString(), "it cannot be written", "check that its folder exists and has room");
    }
    return contents[0];
  }

  private static void line(OutputStream out, byte[] json) {
    try {
      out.write(json);
      out.write('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Contents read(Path file, BiConsumer<String, Entry> entries) {
    try (var lines =
        new BufferedReader(
            new InputStreamReader(
                new GZIPInputStream(Files.newInputStream(file), 1 << 16),
                StandardCharsets.UTF_8))) {
      JsonNode heading =
          Json.parse(
              file.toString(), JournalRecords.utf8(requireNonNullElse(lines.readLine(), "")));
      if (!heading.path("kind").asText().equals(KIND) || heading.path("format").asInt() != FORMAT) {
        throw new InvalidInputException(
            file.toString(), "it is not a backup that this version of Drave reads", "");
      }
      var contents = new Contents(heading.path("season").asText(), 0, 0);
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        Entry entry = EntryJson.read(JournalRecords.utf8(line));
        entries.accept(contents.season(), entry);
        contents = contents.with(entry);
      }
      return contents;
    } catch (IOException | IllegalArgumentException e) {
      throw new InvalidInputException(
          file.toString(),
          Files.exists(file) ? "it is not a backup, or is damaged or cut short" : "no such file",
          "give a file written by 'drave backup'");
    }
  }

  @Override
  public void close() {
    log.close();
  }
}
