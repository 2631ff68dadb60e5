package drave.web;

import drave.replanning.InForce;
import drave.replanning.SeasonState;
import drave.revision.Dispatch;
import drave.season.Season;
import drave.web.access.Needs;
import drave.web.access.Role;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** The plan in force, as one mill or one block needs it. */
@Path("/api/seasons/{id}")
public class DispatchRoutes {
  private final Api api;

  DispatchRoutes(Api api) {
    this.api = api;
  }

  @GET
  @Needs({Role.VIEWER, Role.FEEDER})
  @Path("sites/{site}/deliveries")
  @Operation(summary = "A site's expected deliveries, as on drave.allocations")
  public Response deliveries(@PathParam("id") String id, @PathParam("site") String site) {
    SeasonState state = api.season(id);
    Season season = state.season();
    Query.known("site", site, season.sites().keySet());
    InForce inForce = api.inForce(state);
    return Api.json(
        new Deliveries(id, site, inForce.revision(), Dispatch.of(season, inForce.plan()).to(site)));
  }

  @GET
  @Needs(Role.VIEWER)
  @Path("blocks/{block}/dispatch")
  @Operation(summary = "A block's dispatch list: pile, destination, mode and loads in each step")
  public Response dispatch(@PathParam("id") String id, @PathParam("block") String block) {
    SeasonState state = api.season(id);
    Season season = state.season();
    Query.known("block", block, season.blocks().keySet());
    InForce inForce = api.inForce(state);
    return Api.json(
        new DispatchList(
            id, block, inForce.revision(), Dispatch.of(season, inForce.plan()).from(block)));
  }

  record Deliveries(String season, String site, int revision, List<Dispatch.Trip> deliveries) {}

  record DispatchList(String season, String block, int revision, List<Dispatch.Trip> trips) {}
}
