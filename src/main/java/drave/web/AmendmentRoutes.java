package drave.web;

import com.fasterxml.jackson.databind.JsonNode;
import drave.json.Json;
import drave.replanning.Entry;
import drave.web.access.Needs;
import drave.web.access.Role;
import drave.web.board.Paged;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** Who changed the season, for an audit. */
@Path("/api/seasons/{id}")
public class AmendmentRoutes {
  private final Api api;

  AmendmentRoutes(Api api) {
    this.api = api;
  }

  /**
   * An amendment, as it was received.
   *
   * @param by null for one from Kafka, which does not say who wrote a record
   */
  record Amendment(@Nullable String by, String via, JsonNode event) {
    static Amendment of(Entry.Received received) {
      return new Amendment(
          received.by(),
          received.via(),
          Json.parse(received.via(), received.event().getBytes(StandardCharsets.UTF_8)));
    }
  }

  @GET
  @Needs(Role.VIEWER)
  @Path("amendments")
  @Operation(summary = "Each amendment with who sent it, rejected ones too, newest first")
  public Response amendments(
      @PathParam("id") String id,
      @QueryParam("offset") @Nullable String offset,
      @QueryParam("limit") @Nullable String limit) {
    List<Entry.Received> all = new ArrayList<>(api.season(id).amendments());
    Collections.reverse(all);
    Paged<Entry.Received> page = Query.page(all, offset, limit);
    return Api.json(
        new Paged<>(
            page.total(),
            page.offset(),
            page.limit(),
            page.items().stream().map(Amendment::of).toList()));
  }
}
