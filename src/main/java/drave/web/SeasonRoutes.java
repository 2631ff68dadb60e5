package drave.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import drave.files.Draft;
import drave.files.SeasonFiles;
import drave.json.Json;
import drave.json.TablesJson;
import drave.replanning.Desk;
import drave.web.access.Needs;
import drave.web.access.Role;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.SecurityContext;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.time.Instant;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Seasons, how they stand, and their ledgers. */
@Path("/api/seasons")
public class SeasonRoutes {
  private final Api api;

  SeasonRoutes(Api api) {
    this.api = api;
  }

  @GET
  @Needs(Role.VIEWER)
  @Operation(summary = "The status of every loaded season")
  public Response all() {
    Instant now = api.desk().now();
    return Api.json(
        Map.of(
            "seasons",
            api.node().replica().seasons().stream().map(season -> season.status(now)).toList()));
  }

  @PUT
  @Needs(Role.PLANNER)
  @Path("{id}")
  @Operation(
      summary = "Loads a season from a workbook, a zip of CSV files or JSON",
      description =
          "A season that is already loaded is amended by what differs. With 'dry_run', nothing is changed.")
  public Response put(
      @PathParam("id") String id,
      @Context UriInfo uri,
      @Context SecurityContext security,
      @Context HttpHeaders headers,
      InputStream body) {
    return load(draft -> id, new Upload(uri, headers), security, body);
  }

  @POST
  @Needs(Role.PLANNER)
  @Operation(summary = "Loads a season as PUT does, under the id that its settings give")
  public Response post(
      @Context UriInfo uri,
      @Context SecurityContext security,
      @Context HttpHeaders headers,
      InputStream body) {
    return load(draft -> draft.validate().orThrow().id(), new Upload(uri, headers), security, body);
  }

  private Response load(
      Function<Draft, String> idOf, Upload upload, SecurityContext security, InputStream body) {
    boolean dryRun = Api.flag("dry_run", upload.take("dry_run"));
    Draft draft = SeasonFiles.read(upload.name(), body, upload.options());
    Desk.Put put = api.desk().put(idOf.apply(draft), draft, Api.caller(security), dryRun);
    ObjectNode answer = Json.MAPPER.valueToTree(put);
    answer.set("warnings", ProblemDocuments.described(put.warnings()));
    boolean created = put.result().equals("created") && !dryRun;
    return Response.fromResponse(Api.json(answer)).status(created ? 201 : 200).build();
  }

  @GET
  @Needs(Role.VIEWER)
  @Path("{id}")
  @Operation(summary = "The season's tables as amended, in the JSON form that PUT takes")
  public Response tables(@PathParam("id") String id) {
    return Api.json(TablesJson.write(api.season(id).season().tables()));
  }

  @GET
  @Needs(Role.VIEWER)
  @Path("{id}/status")
  @Operation(
      summary = "Today, the revision in force, whether it is up to date, and any failed solve")
  public Response status(@PathParam("id") String id) {
    return Api.json(api.season(id).status(api.desk().now()));
  }

  @GET
  @Needs(Role.VIEWER)
  @Path("{id}/ledger")
  @Operation(summary = "The ledger, current to the last event")
  public Response ledger(@PathParam("id") String id) {
    return Api.json(api.season(id).ledger(api.desk().now()));
  }
}
