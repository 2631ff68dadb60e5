package drave.web.access;

import static java.util.Objects.requireNonNullElse;

import drave.event.Event;
import drave.event.EventType;
import drave.event.Fact;
import drave.ledger.tally.Names;
import drave.season.Season;
import drave.season.Spelling;
import java.util.Optional;

/**
 * Which events a caller may send. It judges events, after any file has been read, so it holds for
 * every format; and it judges the place in a fact's key, read as the ledger reads it, so it holds
 * for corrections, voids and aliases. For one request.
 */
public final class Remit {
  /** Drave names the author of each of its own amendments after this. */
  private static final String OWN_SOURCE = "drave/";

  private final Caller caller;
  private final Season season;
  private final Names names;

  public Remit(Caller caller, Season season) {
    this.caller = caller;
    this.season = season;
    names = new Names(season);
  }

  /** Why the caller may not send it, if it may not. */
  public Optional<String> objection(Event event) {
    if (event.fact() instanceof Fact.Amendment) {
      return objectionToAmendment(event.source());
    }
    String written = event.fact().key().get(0);
    String place = requireNonNullElse(names.find(Names.Kind.PLACE, written), written);
    if (covers(event.fact().type(), place)) {
      return Optional.empty();
    }
    String meant = place.equals(written) ? "" : ", which is " + Spelling.quote(place);
    return Optional.of(
        Spelling.quote(caller.name()) + " may not report for " + Spelling.quote(written) + meant);
  }

  private Optional<String> objectionToAmendment(String source) {
    if (!caller.grant().has(Role.PLANNER)) {
      return Optional.of(
          "only a planner may amend the season, and "
              + Spelling.quote(caller.name())
              + " is a feeder");
    }
    boolean borrowed =
        caller.proof() != Caller.Proof.NONE
            && source.startsWith(OWN_SOURCE)
            && !source.equals(OWN_SOURCE + caller.name());
    return borrowed
        ? Optional.of(
            "the source "
                + Spelling.quote(source)
                + " stands for another sender; give the amendment a source of your own")
        : Optional.empty();
  }

  private boolean covers(EventType type, String place) {
    Grant grant = caller.grant();
    return switch (type) {
      case LOAD_SCALED, PROCESS_REPORTED, SALE_REPORTED -> grant.coversSite(place);
      case HARVEST_REPORTED, STEMS_HARVESTED, BLOCK_FINISHED -> grant.coversBlock(place);
      case STOCK_COUNTED -> coversCount(place);
      case SEASON_AMENDED -> false;
    };
  }

  /** A name that the season lacks could still become either a site or a block. */
  private boolean coversCount(String place) {
    Grant grant = caller.grant();
    return (season.blocks().containsKey(place) || grant.coversSite(place))
        && (season.sites().containsKey(place) || grant.coversBlock(place));
  }
}
