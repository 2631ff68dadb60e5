package drave.replanning;

import drave.event.Event;
import drave.event.Fact;
import drave.files.Draft;
import drave.files.SeasonChange;
import drave.json.TablesJson;
import drave.season.InvalidInputException;
import drave.season.Problem;
import drave.season.Season;
import drave.season.Spelling;
import drave.season.Table;
import drave.season.Validation;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Where people's requests become journal entries, on any instance. Each call returns once its
 * entries are durable and this instance's reads show them. Thread-safe.
 */
public final class Desk {
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final int MOST_DIFFERENCES = 1_000;

  /**
   * What came of putting a season.
   *
   * @param result created, amended or unchanged; in a dry run, what it would have been
   * @param changes how many rows differ
   * @param differences the first of them, in words
   */
  public record Put(
      String season,
      String result,
      boolean dryRun,
      int changes,
      List<String> differences,
      List<Problem> warnings) {}

  private final Replica replica;
  private final Log log;
  private final InstantSource clock;
  private final Meters meters;

  public Desk(Replica replica, Log log, InstantSource clock, Meters meters) {
    this.replica = replica;
    this.log = log;
    this.clock = clock;
    this.meters = meters;
  }

  /**
   * A season that can be read and written.
   *
   * @throws Refusal if it is unknown, archived or halted
   */
  public SeasonState season(String id) {
    refuseIfClosed(id);
    return replica
        .season(id)
        .orElseThrow(
            () -> {
              List<String> known = replica.seasons().stream().map(SeasonState::id).toList();
              return new Refusal(
                  Refusal.Kind.NOT_FOUND,
                  "no season "
                      + Spelling.quote(id)
                      + "; "
                      + Spelling.suggest(id, known, "load it with PUT /api/seasons/{id}"));
            });
  }

  public Instant now() {
    return clock.instant();
  }

  /** Loads the season unless the journal has or had one with its id, and says whether it did. */
  public boolean loadIfAbsent(Season season, String by) {
    if (replica
        .known(season.id())
        .filter(state -> state.isLoaded() || state.isArchived() || state.damage().isPresent())
        .isPresent()) {
      return false;
    }
    append(season.id(), new Entry.Loaded(TablesJson.write(season.tables()), by));
    return true;
  }

  /** Makes the season what the tables say: loads it, or amends it by what differs. */
  public Put put(String id, Draft draft, String by, boolean dryRun) {
    Draft spelled =
        replica.season(id).map(state -> draft.spelledAs(state.season().tables())).orElse(draft);
    boolean named =
        draft.tables().rows(Table.SETTINGS).stream()
            .anyMatch(row -> row.get("setting").equals("id"));
    Validation validation = (named ? spelled : spelled.set("id", id)).validate();
    Season season = validation.orThrow();
    if (!season.id().equals(id)) {
      throw new InvalidInputException(
          "settings",
          "the season's id is "
              + Spelling.quote(season.id())
              + ", and it was sent to "
              + Spelling.quote(id),
          "make the two the same");
    }
    refuseIfClosed(id);
    if (dryRun && replica.season(id).isEmpty()) {
      return new Put(id, "created", true, 0, List.of(), validation.problems());
    }
    // Of two first loads at once only one counts, and the other goes on as an amendment.
    boolean created = !dryRun && loadIfAbsent(season, by);
    SeasonState state = season(id);
    SeasonChange change =
        SeasonChange.between(
            (created ? state.asLoaded() : state.season()).tables(), season.tables());
    if (!dryRun && !change.isEmpty()) {
      amend(state, change.amendment(), by);
    }
    String result = created ? "created" : change.isEmpty() ? "unchanged" : "amended";
    return new Put(
        id,
        result,
        dryRun,
        change.lines().size(),
        change.lines().stream().limit(MOST_DIFFERENCES).toList(),
        validation.problems());
  }

  public Submission submit(SeasonState state, String by) {
    return new Submission(state, by, replica, log, clock, meters);
  }

  /** Amends the season as decided, and waits up to {@code wait} to say what the plan made of it. */
  public Ruling decide(SeasonState state, Directive decision, String by, Duration wait) {
    Directives.Change change = Directives.change(decision, state.season(), state.today(now()));
    int before = state.revisions().latest();
    long position = amend(state, change.amendment(), by);
    return ruling(
        state,
        position,
        before,
        change.limit() != null ? change.limit() : Directives.pinIn(change.amendment()),
        wait);
  }

  /** Has a new revision published, whatever it gains. */
  public Ruling replan(SeasonState state, String by, String note, Duration wait) {
    int before = state.revisions().latest();
    return ruling(
        state, append(state.id(), new Entry.Asked(by, note)).position, before, null, wait);
  }

  private Ruling ruling(
      SeasonState state, long position, int before, @Nullable String limit, Duration wait) {
    boolean unused = replica.await(() -> Ruling.isSettled(state.marks(), position), wait);
    return Ruling.of(state, position, before, limit);
  }

  private long amend(SeasonState state, Fact.Amendment amendment, String by) {
    var event =
        new Event(
            "drave/" + by,
            UUID.randomUUID().toString(),
            state.id(),
            state.read(ledger -> ledger.stamp(amendment, now())),
            1,
            amendment);
    try (Submission submission = submit(state, by)) {
      submission.add("HTTP", event);
      Admission admission = submission.finish();
      for (Admission.Line problem : admission.problems()) {
        throw new InvalidInputException("the amendment", problem.reason(), "");
      }
      return admission.position();
    }
  }

  private void refuseIfClosed(String id) {
    if (replica.isArchived(id)) {
      throw new Refusal(
          Refusal.Kind.ARCHIVED,
          "season " + Spelling.quote(id) + " is archived; 'drave restore' brings it back");
    }
    Optional<String> damage = replica.known(id).flatMap(SeasonState::damage);
    if (damage.isPresent()) {
      throw new Refusal(
          Refusal.Kind.TRY_LATER, "season " + Spelling.quote(id) + " is halted: " + damage.get());
    }
  }

  private Marks append(String season, Entry.Input entry) {
    return awaitOffset(replica, season, log.append(season, List.of(entry)));
  }

  static Marks awaitOffset(Replica replica, String season, long offset) {
    Supplier<Marks> marks =
        () -> replica.known(season).map(SeasonState::marks).orElseGet(Marks::new);
    if (!replica.await(() -> marks.get().offset >= offset, PATIENCE)) {
      throw new Refusal(
          Refusal.Kind.TRY_LATER,
          "the request is stored, but this instance has not read it back yet; sending it again is safe");
    }
    return marks.get();
  }
}
