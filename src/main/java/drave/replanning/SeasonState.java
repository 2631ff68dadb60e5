package drave.replanning;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import drave.event.Event;
import drave.event.Fact;
import drave.json.EventJson;
import drave.json.LedgerJson;
import drave.json.TablesJson;
import drave.ledger.Ledger;
import drave.ledger.LedgerDocument;
import drave.ledger.Outcome;
import drave.revision.Published;
import drave.revision.Review;
import drave.season.Season;
import drave.season.Spelling;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One season, folded from its journal. {@link #apply} is the only way that it changes, at start-up
 * and live alike, and it never solves, publishes or reads a clock. Any thread may read; each method
 * sees the season between two entries.
 */
public final class SeasonState {
  private static final Logger LOG = LoggerFactory.getLogger(SeasonState.class);

  private final String id;
  private final Marks marks = new Marks();
  private final Revisions revisions = new Revisions();
  private final RecentCauses causes = new RecentCauses();
  private final List<Entry.Received> early = new ArrayList<>();
  private final List<Entry.Received> amendments = new ArrayList<>();
  private final Outbox outbox = new Outbox();
  private final boolean wasArchived;
  private volatile @Nullable Ledger ledger;
  private volatile @Nullable Season base;
  private volatile @Nullable String damage;
  private long firstOffset = Long.MAX_VALUE;

  SeasonState(String id, boolean wasArchived) {
    this.id = id;
    this.wasArchived = wasArchived;
  }

  /** Gives what became of the entry's event, if it has one. */
  synchronized @Nullable Taken apply(Log.Span span, Decoded stored) {
    Entry entry = stored.entry();
    marks.offset = span.last();
    if (entry instanceof Entry.Input input) {
      firstOffset = Math.min(firstOffset, span.first());
      marks.position++;
      return take(input, stored);
    }
    if (isLoaded()) {
      follow(span, entry);
    }
    return null;
  }

  private @Nullable Taken take(Entry.Input input, Decoded stored) {
    if (input instanceof Entry.Received received) {
      marks.events++;
      if (isLoaded()) {
        return count(received, stored::event);
      }
      early.add(received);
      return new Taken(Taken.Outcome.PENDING, "", "", "the season is not loaded");
    }
    if (input instanceof Entry.Loaded loaded && !isLoaded()) {
      load(Season.of(TablesJson.read(loaded.tables(), "the season")));
    } else if (input instanceof Entry.Asked asked) {
      marks.asked = marks.position;
      if (!asked.note().isBlank()) {
        causes.note(marks.position, asked.note());
      }
    }
    return null;
  }

  private void load(Season season) {
    base = season;
    ledger = new Ledger(season);
    noteAmended();
    early.forEach(received -> count(received, () -> EventJson.parse(received.event())));
    early.clear();
  }

  private Taken count(Entry.Received received, Supplier<Event> parsed) {
    Taken taken;
    try {
      Event event = parsed.get();
      taken = count(event);
      if (event.fact() instanceof Fact.Amendment && taken.outcome() != Taken.Outcome.REPEATED) {
        amendments.add(received);
      }
    } catch (RuntimeException e) {
      // Replay meets the same fault, so every instance still agrees, and the season goes on.
      LOG.error(
          "{}: the event from {} could not be counted",
          Spelling.quote(id),
          Spelling.quote(received.via()),
          e);
      taken =
          new Taken(Taken.Outcome.REJECTED, "", "", "Drave could not count it: " + e.getMessage());
    }
    if (taken.needsNotice()) {
      byte[] original = received.event().getBytes(StandardCharsets.UTF_8);
      boolean pending = taken.outcome() == Taken.Outcome.PENDING;
      outbox.add(
          marks.position, new Rejection(id, taken.reason(), pending, received.via(), original));
    }
    Outcome.Loser displaced = taken.displaced();
    if (displaced != null) {
      outbox.add(
          marks.position,
          new Rejection(
              id,
              displaced.reason(),
              false,
              Taken.before(received.via()),
              EventJson.write(displaced.event())));
    }
    return taken;
  }

  private Taken count(Event event) {
    Outcome outcome = ledger().add(event);
    if (outcome.mayChangeOpening()) {
      marks.changed = marks.position;
    }
    if (outcome.kind() == Outcome.Kind.NEW) {
      causes.add(marks.position, event);
      if (event.fact() instanceof Fact.Amendment amendment) {
        noteAmended();
        if (Directives.pinIn(amendment) != null) {
          // Only a plan that is made with a pin can say whether it can be met.
          marks.asked = marks.position;
        }
      }
    }
    return Taken.of(event, outcome);
  }

  private void noteAmended() {
    marks.amended = marks.position;
    marks.changed = marks.position;
    outbox.see(season());
  }

  private void follow(Log.Span span, Entry entry) {
    if (entry instanceof Entry.Claimed claimed) {
      marks.claimed(claimed.owner());
    } else if (entry instanceof Entry.Started started) {
      marks.started(started.at());
    } else if (entry instanceof Entry.Abandoned) {
      marks.abandoned();
    } else if (entry instanceof Entry.Kept kept) {
      marks.reviewed(kept.reflects(), kept.today());
      causes.kept(kept.reflects());
    } else if (entry instanceof Entry.Failed failed) {
      marks.failed(failed);
    } else if (entry instanceof Entry.Revised revised) {
      adopt(span, InForce.of(revised));
    } else if (entry instanceof Entry.Reported reported) {
      outbox.reported(reported.through());
    }
  }

  private void adopt(Log.Span span, InForce next) {
    if (next.revision() != marks.revision + 1) {
      throw new IllegalStateException("revision " + next.revision() + " follows " + marks.revision);
    }
    ledger().adopt(next.plan());
    revisions.add(span, next);
    marks.revision = next.revision();
    marks.reviewed(next.entry().reflects(), next.entry().today());
    causes.revised(next.entry().reflects());
  }

  void halt(String reason) {
    damage = reason;
  }

  public String id() {
    return id;
  }

  public Revisions revisions() {
    return revisions;
  }

  /** The season as amended. */
  public synchronized Season season() {
    return ledger().season();
  }

  /** Each amendment as it came, with who sent it, in the journal's order; rejected ones too. */
  public synchronized List<Entry.Received> amendments() {
    return List.copyOf(amendments);
  }

  /** The season before any amendment. */
  public Season asLoaded() {
    return requireNonNull(base);
  }

  public synchronized LocalDate today(Instant now) {
    return ledger().today(now);
  }

  public JsonNode ledger(Instant now) {
    LedgerDocument document = read(folded -> folded.document(folded.today(now)));
    return LedgerJson.toJson(document);
  }

  /** Asks the ledger something. No entry is applied meanwhile, so be quick, and change nothing. */
  public synchronized <T> T read(Function<Ledger, T> question) {
    return question.apply(ledger());
  }

  public synchronized Status status(Instant now) {
    return Status.of(season(), today(now), marks, revisions.inForce().orElse(null), damage, now);
  }

  synchronized Snapshot snapshot(Instant now) {
    LocalDate today = today(now);

    Published inForce = revisions.inForce().map(InForce::published).orElse(null);
    var review =
        new Review(
            season(),
            today,
            ledger().opening(today),
            inForce,
            causes.notices(),
            marks.asked > marks.reviewed,
            ledger().lastTicketDays());
    return new Snapshot(marks.position, review, formerSites());
  }

  synchronized Outbox.News news(int mostRejections) {
    return outbox.news(marks.position, ledger(), mostRejections);
  }

  synchronized Set<String> formerSites() {
    return outbox.formerSites(season());
  }

  synchronized boolean hasUnreported() {
    return outbox.hasUnreported();
  }

  synchronized Marks marks() {
    return marks.copy();
  }

  synchronized long firstOffset() {
    return firstOffset;
  }

  boolean isLoaded() {
    return ledger != null;
  }

  boolean isArchived() {
    return wasArchived && !isLoaded();
  }

  /** Why no more entries are applied, if none are. */
  Optional<String> damage() {
    return Optional.ofNullable(damage);
  }

  private Ledger ledger() {
    return requireNonNull(ledger, "the season is not loaded");
  }
}
