package drave.web;

import drave.replanning.SeasonState;
import drave.web.access.Needs;
import drave.web.access.Role;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jspecify.annotations.Nullable;

/** Revisions as server-sent events. */
@Path("/api/seasons/{id}")
public class ChangeRoutes {
  private final Api api;
  private final ChangeStreams streams;

  ChangeRoutes(Api api, ChangeStreams streams) {
    this.api = api;
    this.streams = streams;
  }

  @GET
  @Needs(Role.VIEWER)
  @Path("changes")
  @Blocking
  @Operation(
      summary = "Server-sent events: each revision, with its number as the event's id",
      description =
          "Starts after Last-Event-ID, else after 'after', else with the plan in force."
              + " With 'status', the season's status is also sent whenever it changes.")
  @APIResponse(
      responseCode = "200",
      description = "The stream",
      content = @Content(mediaType = "text/event-stream"))
  public Uni<Void> changes(
      @PathParam("id") String id,
      @HeaderParam("Last-Event-ID") @Nullable String lastEventId,
      @QueryParam("after") @Nullable String after,
      @Context RoutingContext exchange) {
    SeasonState season = api.season(id);
    int beforeLatest = Math.max(0, season.revisions().latest() - 1);
    int seen = Api.number("Last-Event-ID", lastEventId, Api.number("after", after, beforeLatest));
    streams.subscribe(
        season, seen, Api.flag("status", exchange.request().getParam("status")), exchange);
    // The streams write to the connection themselves, so that all subscribers share each frame.
    return Uni.createFrom().nothing();
  }
}
