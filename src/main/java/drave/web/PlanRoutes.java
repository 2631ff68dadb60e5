package drave.web;

import drave.replanning.SeasonState;
import drave.revision.Difference;
import drave.web.access.Needs;
import drave.web.access.Role;
import drave.web.board.Headline;
import drave.web.board.Paged;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** The plan in force, and every one before it. */
@Path("/api/seasons/{id}")
public class PlanRoutes {
  private static final int DEFAULT_REVISIONS = 20;

  /** Each old one is a read of the log. */
  private static final int MOST_REVISIONS = 100;

  private final Api api;
  private final Digests digests;

  PlanRoutes(Api api, Digests digests) {
    this.api = api;
    this.digests = digests;
  }

  /** Each plan's value covers its own days, so the two are not like for like unless those agree. */
  record PlanDifference(Headline base, Headline revision, Difference changes) {}

  @GET
  @Needs(Role.VIEWER)
  @Path("plan")
  @Operation(summary = "The plan in force; 404 until there is one")
  public Response inForce(@PathParam("id") String id, @Context Request request) {
    return plan(id, api.inForce(api.season(id)).revision(), request);
  }

  @GET
  @Needs(Role.VIEWER)
  @Path("plans")
  @Operation(summary = "The revisions with their causes and gains, newest first")
  public Response revisions(
      @PathParam("id") String id,
      @QueryParam("before") @Nullable String before,
      @QueryParam("limit") @Nullable String limit,
      @Context Request request) {
    SeasonState state = api.season(id);
    int latest = state.revisions().latest();
    int newest = Math.max(0, Math.min(latest, Api.number("before", before, latest + 1) - 1));
    int most = Query.limit(limit, DEFAULT_REVISIONS, MOST_REVISIONS);
    List<Headline> headlines =
        IntStream.range(0, Math.min(most, newest))
            .mapToObj(back -> digests.headline(state, newest - back))
            .toList();
    return Answers.document(request, new Paged<>(latest, latest - newest, most, headlines));
  }

  @GET
  @Needs(Role.VIEWER)
  @Path("plans/{revision}/difference")
  @Operation(
      summary = "How a revision's harvests and hauls differ from another's, on the days both cover")
  public Response difference(
      @PathParam("id") String id,
      @PathParam("revision") int revision,
      @QueryParam("base") @Nullable String baseText,
      @Context Request request) {
    SeasonState state = api.season(id);
    Headline to = digests.headline(state, revision);
    Headline base =
        digests.headline(state, Api.number("base", baseText, Math.max(1, revision - 1)));
    return Answers.document(
        request,
        new PlanDifference(base, to, digests.difference(state, base.revision(), revision)));
  }

  @GET
  @Needs(Role.VIEWER)
  @Path("plans/{revision}")
  @Operation(summary = "The plan of one revision")
  public Response plan(
      @PathParam("id") String id, @PathParam("revision") int revision, @Context Request request) {
    SeasonState state = api.season(id);
    // The time tells this revision from its namesake in a service that was started afresh.
    String version = revision + "-" + digests.headline(state, revision).time().toEpochMilli();
    return Answers.tagged(
        request,
        version,
        () -> api.node().history().plan(state, revision).getBytes(StandardCharsets.UTF_8));
  }

  @GET
  @Needs(Role.VIEWER)
  @Path("plans/{revision}/notice")
  @Operation(summary = "The event that announced a revision: its causes, changes and warnings")
  public Response notice(@PathParam("id") String id, @PathParam("revision") int revision) {
    return Api.json(api.node().history().notice(api.season(id), revision));
  }

  @GET
  @Needs(Role.VIEWER)
  @Path("plans/{revision}/events")
  @Operation(summary = "The events that a revision reflects, one on each line")
  public Response events(@PathParam("id") String id, @PathParam("revision") int revision) {
    Consumer<Consumer<String>> events = api.node().history().events(api.season(id), revision);
    StreamingOutput body =
        stream -> {
          var out = new BufferedOutputStream(stream, 1 << 16);
          events.accept(line -> write(out, line));
          out.flush();
        };
    return Response.ok(body, "application/x-ndjson").build();
  }

  private static void write(OutputStream out, String line) {
    try {
      out.write(line.getBytes(StandardCharsets.UTF_8));
      out.write('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
