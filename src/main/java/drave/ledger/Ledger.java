package drave.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import drave.event.Event;
import drave.event.Fact;
import drave.ledger.LedgerDocument.BlockEntry;
import drave.ledger.LedgerDocument.Rejected;
import drave.ledger.mills.Operations;
import drave.ledger.mills.PlansInForce;
import drave.ledger.tally.FactReading;
import drave.ledger.tally.Tallies;
import drave.plan.Opening;
import drave.plan.Plan;
import drave.season.Season;
import drave.season.Settings;
import drave.season.Spelling;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One season's events, folded. Mutable, and for one thread at a time, readers included.
 *
 * <p>Everything that it says depends on the set of events, and never on their order of arrival or
 * on how often they came. Adding a ticket, report or count takes constant time, late, corrected or
 * void. Reading takes time in proportion to blocks, piles and days. Only an amendment that changes
 * how past events read, such as a factor or an alias, has them all read again.
 */
public final class Ledger {
  private final Amendments amendments;
  private final StemUnion stems;
  private final PlansInForce plans = new PlansInForce();
  private final Map<Event, String> strays = new HashMap<>();
  private final Map<String, BlockEntry> blocksTaken = new HashMap<>();
  private FactBook book = new FactBook();
  private FactReading reading;

  /**
   * Null from a restating amendment until the next read, so that a replay pays for many only once.
   */
  private @Nullable Fold fold;

  private @Nullable Operations operations;
  private Map.@Nullable Entry<LocalDate, Standpoint> latestStandpoint;

  public Ledger(Season base) {
    amendments = new Amendments(base);
    stems = new StemUnion(base.settings());
    reading = new FactReading(base);
    fold = new Fold(reading);
  }

  /**
   * The ledger of these events.
   *
   * @param on if given, events of later days are left out, corrections and amendments among them
   */
  public static Ledger of(Season base, Iterable<Event> events, @Nullable LocalDate on) {
    var ledger = new Ledger(base);
    List<Event> amending = new ArrayList<>();
    List<Event> others = new ArrayList<>();
    for (Event event : events) {
      if (on == null || !base.settings().dayOf(event.time()).isAfter(on)) {
        (event.fact() instanceof Fact.Amendment ? amending : others).add(event);
      }
    }
    // The result is the same in any order; this one reads each event once.
    amending.sort(Event.ORDER);
    amending.forEach(ledger::add);
    others.forEach(ledger::add);
    return ledger;
  }

  public Outcome add(Event event) {
    if (!event.season().equals(season().id())) {
      String reason =
          "it is for season "
              + Spelling.quote(event.season())
              + ", not "
              + Spelling.quote(season().id());
      strays.put(event, reason);
      return new Outcome(Outcome.Kind.REJECTED, reason);
    }
    if (event.fact() instanceof Fact.Stems) {
      return unite(event);
    }
    return event.fact() instanceof Fact.Amendment ? amend(event) : record(event);
  }

  private Outcome unite(Event batch) {
    StemUnion.Change change = stems.add(batch);
    if (change.put().isEmpty()) {
      String reason = Fold.whyPending(reading, batch);
      // The same stems may have come to count through a corrected batch.
      return reason != null && fold().pending().containsValue(reason)
          ? new Outcome(Outcome.Kind.REPEAT, reason)
          : Outcome.REPEAT;
    }
    latestStandpoint = null;
    if (fold != null) {
      change.withdrawn().forEach(fold::withdraw);
      change.put().forEach(fold::put);
    }
    String reason = Fold.whyPending(reading, batch);
    return reason == null ? Outcome.NEW : new Outcome(Outcome.Kind.PENDING, reason);
  }

  private Outcome record(Event event) {
    Versions versions = book.of(event, reading.names());
    Event before = versions.standing();
    boolean added = book.add(versions, event);
    Event after = requireNonNull(versions.standing());
    Outcome.Loser loser = Disputes.loser(event, after, reading);
    if (after.equals(before)) {
      Outcome unchanged =
          !added
              ? repeat(event, after)
              : Exports.isOutdated(event, after) ? Outcome.OUTDATED : Outcome.SUPERSEDED;
      return unchanged.with(loser);
    }
    latestStandpoint = null;
    if (fold != null && before != null) {
      fold.withdraw(before);
    }
    String reason = fold != null ? fold.put(after) : Fold.whyPending(reading, after);
    if (!added && requireNonNull(before).fact().equals(after.fact())) {
      return repeat(event, after).with(loser);
    }
    Outcome outcome = reason == null ? Outcome.NEW : new Outcome(Outcome.Kind.PENDING, reason);
    return outcome.with(
        loser != null || before == null ? loser : Disputes.loser(before, after, reading));
  }

  private Outcome repeat(Event event, Event standing) {
    if (event.revision() != standing.revision() || !event.fact().equals(standing.fact())) {
      return Outcome.REPEAT;
    }
    String reason =
        fold != null ? fold.pending().get(standing) : Fold.whyPending(reading, standing);
    return reason == null ? Outcome.REPEAT : new Outcome(Outcome.Kind.REPEAT, reason);
  }

  private Outcome amend(Event event) {
    Outcome outcome = amendments.add(event);
    if (outcome.kind() == Outcome.Kind.NEW) {
      var next = new FactReading(season());
      if (!next.namesAgreeWith(reading)) {
        book = book.keyedBy(next.names());
        fold = null;
      } else if (!next.entriesAgreeWith(reading)) {
        fold = null;
      } else if (fold != null) {
        fold.continueWith(next);
      }
      reading = next;
      operations = null;
      latestStandpoint = null;
    }
    return outcome;
  }

  /**
   * From the plan's first day on, sites that report nothing are presumed to follow it. Give plans
   * in the order they came into force.
   */
  public void adopt(Plan plan) {
    plans.adopt(plan);
    latestStandpoint = null;
  }

  /** The season as amended: the same object until the next valid amendment. */
  public Season season() {
    return amendments.season();
  }

  /**
   * Today by the season's clock, held within the season. An event dated far outside it moves
   * nothing.
   */
  public LocalDate today(Instant now) {
    Settings settings = season().settings();
    LocalDate day =
        settings.clock() == Settings.Clock.WALL ? settings.dayOf(now) : latestEventDay();
    return day == null ? settings.days().first() : settings.days().clamp(day);
  }

  /**
   * The time to give an amendment that is made now. Under the events clock, it falls on the day of
   * the latest event and after that day's amendments, so that it neither moves the clock nor is
   * overridden by an older one. Under either clock, it goes after amendments that are dated ahead
   * only if it must, since a plan made from files leaves out the events of later days.
   */
  public Instant stamp(Fact.Amendment amendment, Instant now) {
    return amendments.timeToPrevail(amendment, present(now));
  }

  private Instant present(Instant now) {
    Settings settings = season().settings();
    if (settings.clock() == Settings.Clock.WALL) {
      return now;
    }
    Instant morning = today(now).atStartOfDay(settings.timeZone()).toInstant();
    return amendmentTimes()
        .map(time -> time.plusMillis(1))
        .filter(morning::isBefore)
        .max(Comparator.naturalOrder())
        .orElse(morning);
  }

  /** The state that a plan made on this day starts from. Events of later days are left out. */
  public Opening opening(LocalDate today) {
    return standpoint(today).opening();
  }

  /**
   * The opening that the same events and plans would give under another season. It changes nothing.
   */
  public Opening openingUnder(Season changed, LocalDate today) {
    var other = new FactReading(changed);
    boolean alike =
        other.namesAgreeWith(reading)
            && other.entriesAgreeWith(reading)
            && fold().pending().isEmpty();
    Fold folded = alike ? fold() : foldOf(book.keyedBy(other.names()), other);
    return Standpoint.on(today, changed, folded, new Operations(changed), plans).opening();
  }

  public LedgerDocument document(LocalDate today) {
    Standpoint standpoint = standpoint(today);
    Tallies tallies = fold().tallies();
    LocalDate latest = latestEventDay();
    var disputes = new Disputes(book, reading);
    Map<String, Double> done = new LinkedHashMap<>();
    standpoint.done().forEach((limit, amount) -> done.put(limit, Entries.rounded(amount)));
    return new LedgerDocument(
        season().id(),
        today,
        latest,
        book.size(),
        latest == null || !latest.isAfter(today) ? Entries.blocks(standpoint.forest()) : blocks(),
        standpoint.mills().yards().stream()
            .map(yard -> Entries.site(yard, tallies.at(yard.site()), today))
            .toList(),
        Collections.unmodifiableMap(done),
        rejected(disputes),
        disputes.conflicts(),
        Entries.scales(season(), tallies),
        Entries.crews(tallies));
  }

  /** The document's blocks, without the cost of the rest. */
  public List<BlockEntry> blocks() {
    return Entries.blocks(
        Standpoint.forest(
            season(), fold(), requireNonNullElse(latestEventDay(), season().days().first())));
  }

  /** The blocks whose entries differ from when this was last called; all of them the first time. */
  public List<BlockEntry> takeChangedBlocks() {
    List<BlockEntry> changed =
        blocks().stream().filter(entry -> !entry.equals(blocksTaken.get(entry.block()))).toList();
    blocksTaken.keySet().retainAll(season().blocks().keySet());
    changed.forEach(entry -> blocksTaken.put(entry.block(), entry));
    return changed;
  }

  /**
   * The events that do not count, in order: pending, invalid, or on the losing side of a conflict.
   */
  public List<Rejected> rejected() {
    return rejected(new Disputes(book, reading));
  }

  /** By receiving site, the day of its latest ticket. */
  public Map<String, LocalDate> lastTicketDays() {
    Map<String, LocalDate> days = new HashMap<>();
    for (LedgerDocument.Scale scale : Entries.scales(season(), fold().tallies())) {
      days.merge(scale.site(), scale.lastHeard(), (one, other) -> one.isAfter(other) ? one : other);
    }
    return Map.copyOf(days);
  }

  public History history() {
    return new History(reading, fold().tallies(), this::standpoint);
  }

  private List<Rejected> rejected(Disputes disputes) {
    List<Map.Entry<Event, Rejected>> all = new ArrayList<>(disputes.losers());
    fold().pending().forEach((event, reason) -> all.add(rejection(event, reason, true)));
    strays.forEach((event, reason) -> all.add(rejection(event, reason, false)));
    for (Amendments.Applied applied : amendments.inOrder()) {
      if (applied.fault() != null) {
        all.add(rejection(applied.event(), applied.fault(), false));
      }
    }
    all.sort(
        Map.Entry.<Event, Rejected>comparingByKey(Event.ORDER)
            .thenComparing(entry -> entry.getValue().reason()));
    return all.stream().map(Map.Entry::getValue).toList();
  }

  private static Map.Entry<Event, Rejected> rejection(Event event, String reason, boolean pending) {
    return Map.entry(event, new Rejected(event.source(), event.id(), reason, pending));
  }

  private @Nullable LocalDate latestEventDay() {
    return Stream.concat(
            Stream.ofNullable(fold().latestDay(LocalDate.MAX)),
            amendmentTimes().map(season().settings()::dayOf))
        .max(Comparator.naturalOrder())
        .orElse(null);
  }

  private Stream<Instant> amendmentTimes() {
    return amendments.inOrder().stream()
        .filter(applied -> applied.fault() == null)
        .map(applied -> applied.event().time())
        .filter(time -> reading.credibleDay(time) != null);
  }

  private Fold fold() {
    if (fold == null) {
      fold = foldOf(book, reading);
    }
    return fold;
  }

  private Fold foldOf(FactBook book, FactReading reading) {
    var fold = new Fold(reading);
    book.forEachStanding(fold::put);
    stems.forEachStanding(fold::put);
    return fold;
  }

  private Standpoint standpoint(LocalDate today) {
    if (operations == null) {
      operations = new Operations(season());
    }
    if (latestStandpoint == null || !latestStandpoint.getKey().equals(today)) {
      latestStandpoint =
          Map.entry(today, Standpoint.on(today, season(), fold(), operations, plans));
    }
    return latestStandpoint.getValue();
  }
}
