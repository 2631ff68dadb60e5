package drave.cli;

import com.fasterxml.jackson.databind.JsonNode;
import drave.event.Event;
import drave.event.Fact;
import drave.kafka.Feed;
import drave.kafka.PlanTap;
import drave.ledger.LedgerDocument;
import drave.replanning.InForce;
import drave.replanning.SeasonState;
import drave.replanning.Status;
import drave.revision.Difference;
import drave.revision.Notice;
import drave.revision.Revision;
import drave.revision.RevisionJson;
import drave.season.InvalidInputException;
import drave.season.Season;
import drave.season.Spelling;
import drave.simulation.Conditions;
import drave.simulation.SimulatedSeason;
import drave.wording.Language;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Plays a simulated season against a running service, in closed loop: each day's work follows the
 * plan in force, its events go through Kafka, and the revisions are read back from drave.plans.
 */
final class Demo implements AutoCloseable {
  private static final Duration GLANCE = Duration.ofMillis(20);
  private static final Language WORDS = Language.EN;
  private static final Set<Notice.Code> NEWS =
      EnumSet.of(
          Notice.Code.AMENDMENT,
          Notice.Code.AMENDMENT_NOTED,
          Notice.Code.BLOCKS_FINISHED,
          Notice.Code.NOTE);
  private static final int MOST_NEW_WARNINGS = 2;

  private final Service service;
  private final Season season;
  private final SimulatedSeason world;
  private final PrintWriter out;
  private final Feed feed;
  private final PlanTap tap;
  private final Set<List<Object>> warned = new HashSet<>();
  private long sent;
  private int printed;

  Demo(Service service, Season season, long seed, PrintWriter out) {
    this.service = service;
    this.season = season;
    this.out = out;
    world = new SimulatedSeason(season, Conditions.TYPICAL, seed);
    feed = new Feed(service.node().cluster());
    tap = new PlanTap(service.node().cluster(), season.id());
  }

  void play(int days, Duration pace) {
    if (!service.node().desk().loadIfAbsent(season, "drave demo")) {
      throw new InvalidInputException(
          "",
          "season " + Spelling.quote(season.id()) + " is already in this Kafka",
          "leave out --data and --kafka, or use --set id=NAME");
    }
    SeasonState state = service.node().desk().season(season.id());
    watch(state, Duration.ZERO);
    List<LocalDate> played = season.days().each().stream().limit(days).toList();
    for (LocalDate day : played) {
      List<Event> events =
          world.playDay(day, state.revisions().inForce().map(InForce::plan).orElse(null));
      feed.send(events);
      sent += events.size();
      // The spring thaw, when nothing moves, goes by quickly.
      watch(
          state,
          events.stream().anyMatch(event -> event.fact() instanceof Fact.Ticket)
              ? pace
              : Duration.ZERO);
    }
    sumUp(state, played.size());
  }

  /**
   * Prints revisions for at least that long, and until the service has judged all that was sent.
   */
  private void watch(SeasonState state, Duration least) {
    long until = System.nanoTime() + least.toNanos();
    while (true) {
      Status status = state.status(service.node().desk().now());
      boolean judged = status.upToDate() || status.trouble() != null;
      if (status.events() >= sent
          && judged
          && printed >= status.revision()
          && System.nanoTime() - until >= 0) {
        return;
      }
      if (service.isClosed()) {
        throw new IllegalStateException("the service has stopped");
      }
      tap.poll(GLANCE).forEach(this::print);
    }
  }

  private void print(JsonNode data) {
    Revision revision = RevisionJson.read(data);
    printed = revision.revision();
    Difference changes = revision.changes();
    out.printf(
        "%s  revision %-3d  %s still to earn%s%n",
        revision.day(),
        revision.revision(),
        WORDS.money(revision.value().net(), season.settings().currency()),
        changes == null
            ? ""
            : ", " + WORDS.number(changes.movedM3()) + " m³ of the firm days changed");
    Stream<Notice> reason =
        Stream.of(revision.reason()).filter(notice -> notice.code() != Notice.Code.HORIZON_ROLLED);
    Stream<Notice> causes =
        revision.causes().stream().filter(notice -> NEWS.contains(notice.code()));
    Stream.concat(reason, causes)
        .forEach(notice -> out.println("            " + notice.text(WORDS)));
    revision.warnings().stream()
        .filter(
            notice ->
                warned.add(
                    List.of(
                        notice.code(),
                        notice
                            .values()
                            .getOrDefault("limit", notice.values().getOrDefault("site", "")))))
        .limit(MOST_NEW_WARNINGS)
        .forEach(notice -> out.println("            Warning: " + notice.text(WORDS)));
  }

  private void sumUp(SeasonState state, int days) {
    LedgerDocument ledger =
        state.read(folded -> folded.document(folded.today(service.node().desk().now())));
    double deliveredM3 =
        ledger.sites().stream().mapToDouble(LedgerDocument.SiteEntry::deliveredM3).sum();
    long finished = ledger.blocks().stream().filter(LedgerDocument.BlockEntry::finished).count();
    out.printf(
        "Played %d days: %s events, %d revisions, %s m³ delivered, %d of %d blocks finished.%n",
        days,
        WORDS.number((double) sent),
        printed,
        WORDS.number(deliveredM3),
        finished,
        ledger.blocks().size());
  }

  @Override
  public void close() {
    tap.close();
    feed.close();
  }
}
