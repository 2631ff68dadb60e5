package drave.web;

import static java.util.Objects.requireNonNull;

import drave.ledger.History;
import drave.ledger.LedgerDocument;
import drave.plan.Plan;
import drave.plan.check.Audit;
import drave.replanning.SeasonState;
import drave.season.Days;
import drave.season.Season;
import drave.web.access.Needs;
import drave.web.access.Role;
import drave.web.board.BlockSummary;
import drave.web.board.Feeds;
import drave.web.board.Keywords;
import drave.web.board.LogFlow;
import drave.web.board.Paged;
import drave.web.board.Supplies;
import drave.web.board.Supply;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** The season and its ledger, in the parts that a screen shows. */
@Path("/api/seasons/{id}")
public class BoardRoutes {
  private final Api api;
  private final Digests digests;

  BoardRoutes(Api api, Digests digests) {
    this.api = api;
    this.digests = digests;
  }

  record MillList(int revision, LocalDate today, List<Supply> mills) {}

  record FlowList(int revision, List<LogFlow> flows) {}

  record BlockDetail(BlockSummary summary, LedgerDocument.BlockEntry ledger) {}

  @GET
  @Needs(Role.VIEWER)
  @Path("outline")
  @Operation(
      summary = "The season's places, prices and standing decisions, without its large tables")
  public Response outline(@PathParam("id") String id, @Context Request request) {
    return Answers.document(request, digests.outline(api.season(id)));
  }

  @GET
  @Needs(Role.VIEWER)
  @Path("feeds")
  @Operation(summary = "When each scale and crew was last heard from")
  public Response feeds(@PathParam("id") String id, @Context Request request) {
    SeasonState state = api.season(id);
    return Answers.document(request, Feeds.of(state.season(), digests.ledger(state)));
  }

  @GET
  @Needs(Role.VIEWER)
  @Path("mills")
  @Operation(summary = "Each mill's deliveries, guarantees and yard stock, so far and as projected")
  public Response mills(@PathParam("id") String id, @Context Request request) {
    SeasonState state = api.season(id);
    Plan plan = api.inForce(state).plan();
    Season season = state.season();
    Audit audit = digests.audit(state, season, plan);
    LedgerDocument document = digests.ledger(state);
    var since = new Days(plan.firstDay().plusDays(1), document.today());
    Supplies supplies =
        state.read(
            ledger ->
                new Supplies(
                    season,
                    plan,
                    audit,
                    document,
                    ledger.history().stocks(document.today()),
                    ledger.history().deliveries(since)));
    return Answers.document(
        request, new MillList(plan.revision(), document.today(), supplies.all()));
  }

  @GET
  @Needs(Role.VIEWER)
  @Path("flows")
  @Operation(summary = "The logs that the plan in force hauls between each two places")
  public Response flows(@PathParam("id") String id, @Context Request request) {
    SeasonState state = api.season(id);
    int revision = state.revisions().latest();
    return Answers.document(
        request,
        new FlowList(
            revision,
            revision == 0
                ? List.of()
                : LogFlow.all(
                    state.season(),
                    digests.hauling(state, revision),
                    state.today(api.desk().now()))));
  }

  @GET
  @Needs(Role.VIEWER)
  @Path("blocks")
  @Operation(summary = "Each block's forecast, corrected, cut, roadside and scaled volumes")
  public Response blocks(
      @PathParam("id") String id,
      @QueryParam("q") @Nullable String search,
      @QueryParam("offset") @Nullable String offset,
      @QueryParam("limit") @Nullable String limit,
      @Context Request request) {
    SeasonState state = api.season(id);
    return Answers.document(
        request,
        Query.page(
            BlockSummary.all(state.season(), digests.ledger(state), Keywords.of(search)),
            offset,
            limit));
  }

  @GET
  @Needs(Role.VIEWER)
  @Path("blocks/{block}")
  @Operation(summary = "One block, by pile and species")
  public Response block(
      @PathParam("id") String id, @PathParam("block") String block, @Context Request request) {
    SeasonState state = api.season(id);
    Map<String, LedgerDocument.BlockEntry> entries = new HashMap<>();
    digests.ledger(state).blocks().forEach(entry -> entries.put(entry.block(), entry));
    LedgerDocument.BlockEntry entry =
        requireNonNull(entries.get(Query.known("block", block, entries.keySet())));
    return Answers.document(
        request, new BlockDetail(BlockSummary.of(state.season(), entry), entry));
  }

  @GET
  @Needs(Role.VIEWER)
  @Path("blocks/{block}/tickets")
  @Operation(summary = "The tickets of the loads that left a block, newest first")
  public Response tickets(
      @PathParam("id") String id,
      @PathParam("block") String block,
      @QueryParam("offset") @Nullable String offset,
      @QueryParam("limit") @Nullable String limit,
      @Context Request request) {
    SeasonState state = api.season(id);
    String from = Query.known("block", block, state.season().blocks().keySet());
    int most = Query.limit(limit, Query.DEFAULT_LIMIT, Query.LARGEST_LIMIT);
    History.Page page =
        state.read(ledger -> ledger.history().tickets(from, Query.offset(offset), most));
    return Answers.document(
        request, new Paged<>(page.total(), page.offset(), most, page.tickets()));
  }

  @GET
  @Needs(Role.VIEWER)
  @Path("rejected")
  @Operation(summary = "The events in the ledger that do not count, and why")
  public Response rejected(
      @PathParam("id") String id,
      @QueryParam("offset") @Nullable String offset,
      @QueryParam("limit") @Nullable String limit,
      @Context Request request) {
    return Answers.document(
        request, Query.page(digests.ledger(api.season(id)).rejected(), offset, limit));
  }
}
