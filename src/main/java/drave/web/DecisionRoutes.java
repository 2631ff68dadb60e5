package drave.web;

import drave.json.Json;
import drave.replanning.Directive;
import drave.replanning.Ruling;
import drave.replanning.WhatIfs;
import drave.web.access.Needs;
import drave.web.access.Role;
import drave.web.access.Sizes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.SecurityContext;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** What a planner does to the plan. */
@Path("/api/seasons/{id}")
@jakarta.inject.Singleton
public class DecisionRoutes {
  private static final int DEFAULT_WAIT_S = 30;
  private static final int LONGEST_WAIT_S = 600;

  private final Api api;
  private final WhatIfs whatIfs = new WhatIfs();

  DecisionRoutes(Api api) {
    this.api = api;
  }

  @POST
  @Needs(Role.PLANNER)
  @Path("decisions")
  @Operation(
      summary =
          "Pins a haul or a harvest, closes a road, stops a mill, lifts a limit or amends the season",
      description =
          "Waits up to 'wait' seconds to say what the plan made of it; 202 if the solve has not ended by then.")
  public Response decide(
      @PathParam("id") String id,
      @QueryParam("wait") @Nullable String wait,
      @Context SecurityContext security,
      InputStream body)
      throws IOException {
    return answer(
        api.desk().decide(api.season(id), directive(body), Api.caller(security), patience(wait)));
  }

  @POST
  @Needs(Role.PLANNER)
  @Path("replan")
  @Operation(summary = "Publishes a new revision, whatever it gains; the body may give a note")
  public Response replan(
      @PathParam("id") String id,
      @QueryParam("wait") @Nullable String wait,
      @Context SecurityContext security,
      InputStream body)
      throws IOException {
    byte[] request = Sizes.document(body);
    String note =
        request.length == 0 ? "" : Json.parse("the request", request).path("note").asText("");
    return answer(api.desk().replan(api.season(id), Api.caller(security), note, patience(wait)));
  }

  @POST
  @Needs(Role.PLANNER)
  @Path("what-if")
  @Operation(
      summary = "Compares the plan with what a decision would make of it, and changes nothing",
      description = "To adopt it, post the answer's 'adopt' to decisions.")
  public Response whatIf(@PathParam("id") String id, InputStream body) throws IOException {
    return Api.json(whatIfs.compare(api.season(id), directive(body), api.desk().now()));
  }

  private static Directive directive(InputStream body) throws IOException {
    return Directive.read(Json.parse("the decision", Sizes.document(body)));
  }

  private static Duration patience(@Nullable String seconds) {
    return Duration.ofSeconds(
        Math.min(LONGEST_WAIT_S, Api.number("wait", seconds, DEFAULT_WAIT_S)));
  }

  private static Response answer(Ruling ruling) {
    return Response.fromResponse(Api.json(ruling))
        .status(ruling.result().equals("waiting") ? 202 : 200)
        .build();
  }
}
