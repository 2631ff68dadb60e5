package drave.web.access;

import drave.json.Json;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.SecurityContext;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** Tells callers who Drave takes them for. */
@Path("/api/me")
public class CallerRoutes {
  /** {@code signOut} is a link, for a browser's session. */
  public record Me(
      String name,
      List<Role> roles,
      Set<String> sites,
      Set<String> blocks,
      @Nullable String signOut) {}

  @GET
  @Operation(summary = "The caller's name and roles, and the places that it reports for")
  @Needs({Role.VIEWER, Role.FEEDER})
  public Response me(@Context SecurityContext security) {
    Caller caller = Caller.of(security);
    Grant grant = caller.grant();
    var me =
        new Me(
            caller.name(),
            Arrays.stream(Role.values()).filter(grant::has).toList(),
            new TreeSet<>(grant.sites()),
            new TreeSet<>(grant.blocks()),
            caller.proof() == Caller.Proof.SESSION ? SignIn.SIGN_OUT : null);
    return Response.ok(Json.bytes(me), MediaType.APPLICATION_JSON_TYPE).build();
  }
}
