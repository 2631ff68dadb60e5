package drave.cli;

import drave.kafka.Backups;
import drave.kafka.EmbeddedBroker;
import drave.season.InvalidInputException;
import drave.season.Spelling;
import java.nio.file.Path;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/**
 * The commands that copy whole seasons. They work on Kafka itself: with --kafka whether or not a
 * service is running, with --data while it is stopped.
 */
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
final class BackupCommands {
  private BackupCommands() {}

  private abstract static class OnKafka implements Runnable {
    @Mixin KafkaOptions kafka;
    @Spec CommandSpec spec;

    <T> T with(Function<Backups, T> work) {
      return on(kafka, work);
    }

    void say(String verb, Backups.Contents contents, String where) {
      spec.commandLine()
          .getOut()
          .printf(
              Locale.ROOT,
              "%s %s %s: %,d events and %,d revisions.%n",
              verb,
              Spelling.quote(contents.season()),
              where,
              contents.events(),
              contents.revisions());
    }
  }

  private abstract static class ToFile extends OnKafka {
    @Parameters(index = "0", paramLabel = "SEASON_ID")
    String season;

    @Parameters(index = "1", paramLabel = "FILE")
    Path file;
  }

  /** {@code drave backup}. */
  @Command(
      name = "backup",
      description = "Writes a season's tables, events and revisions to a file.")
  static final class Backup extends ToFile {
    @Override
    public void run() {
      requireData(kafka);
      say("Backed up", with(backups -> backups.backUp(season, file)), "to " + file);
    }
  }

  /** {@code drave restore}. */
  @Command(
      name = "restore",
      description = "Brings a season back from a backup, with all its revisions.")
  static final class Restore extends OnKafka {
    @Parameters(index = "0", paramLabel = "FILE")
    Path file;

    @Override
    public void run() {
      Backups.Restored restored = with(backups -> backups.restore(file, user()));
      say("Restored", restored.contents(), "from " + file);
      if (restored.waitingEvents() > 0) {
        spec.commandLine()
            .getOut()
            .printf(
                Locale.ROOT,
                "Events that were waiting for it, and are kept: %,d.%n",
                restored.waitingEvents());
      }
    }
  }

  /** {@code drave archive}. */
  @Command(
      name = "archive",
      description =
          "Backs up a finished season and closes it: it is no longer served or replanned.")
  static final class Archive extends ToFile {
    @Override
    public void run() {
      requireData(kafka);
      say("Archived", with(backups -> backups.archive(season, file, user())), "to " + file);
    }
  }

  /** {@code drave move}. */
  @Command(
      name = "move",
      description =
          "Moves a season from a stopped service's --data folder to the cluster at --kafka.")
  static final class Move extends OnKafka {
    @Parameters(index = "0", paramLabel = "SEASON_ID")
    String season;

    @Override
    public void run() {
      if (kafka.address == null) {
        throw new InvalidInputException(
            "--kafka", "it is missing", "name the cluster to move the season to");
      }
      var folder = new KafkaOptions();
      folder.data = kafka.dataFolder();
      requireData(folder);
      Path file = folder.dataFolder().resolve("moved-" + UUID.randomUUID() + ".jsonl.gz");
      Backups.Contents contents =
          on(
              folder,
              source -> {
                source.backUp(season, file);
                with(target -> target.restore(file, user()));
                // Closed at the source, so that two services cannot each plan it.
                return source.archive(season, file, user());
              });
      say("Moved", contents, "to " + kafka.address + ", leaving a backup in " + file);
    }
  }

  private static <T> T on(KafkaOptions options, Function<Backups, T> work) {
    try (KafkaOptions.Connection connection = options.connectBriefly();
        var backups = new Backups(connection.cluster())) {
      return work.apply(backups);
    }
  }

  /** A mistyped folder would otherwise be created, and found empty. */
  private static void requireData(KafkaOptions options) {
    if (options.address == null && !EmbeddedBroker.hasData(options.dataFolder())) {
      throw new InvalidInputException(
          options.dataFolder().toString(),
          "it is not a Drave data folder",
          "give --data or --kafka");
    }
  }

  private static String user() {
    return System.getProperty("user.name", "unknown");
  }
}
