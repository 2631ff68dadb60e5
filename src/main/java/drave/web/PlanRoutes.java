package drave.web;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** The plan in force, and every one before it. */
@Path("/api/seasons/{id}")
public class PlanRoutes {
  private final Api api;

  PlanRoutes(Api api) {
    this.api = api;
  }

  @GET
  @Path("plan")
  @Operation(summary = "The plan in force; 404 until there is one")
  public Response inForce(@PathParam("id") String id) {
    return document(api.inForce(api.season(id)).entry().plan());
  }

  @GET
  @Path("plans/{revision}")
  @Operation(summary = "The plan of one revision")
  public Response plan(@PathParam("id") String id, @PathParam("revision") int revision) {
    return document(api.node().history().plan(api.season(id), revision));
  }

  @GET
  @Path("plans/{revision}/notice")
  @Operation(summary = "The event that announced a revision: its causes, changes and warnings")
  public Response notice(@PathParam("id") String id, @PathParam("revision") int revision) {
    return Api.json(api.node().history().notice(api.season(id), revision));
  }

  @GET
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

  private static Response document(String plan) {
    return Response.ok(plan.getBytes(StandardCharsets.UTF_8), MediaType.APPLICATION_JSON_TYPE)
        .build();
  }
}
