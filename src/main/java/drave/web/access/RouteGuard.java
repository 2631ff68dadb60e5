package drave.web.access;

import drave.json.ProblemJson;
import drave.season.Spelling;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jspecify.annotations.Nullable;

/** Holds each route to what it {@link Needs}, before its body is read. */
class RouteGuard {
  @ServerRequestFilter
  void guard(ContainerRequestContext request, ResourceInfo route) {
    check(
        Caller.of(request.getSecurityContext()),
        route.getResourceMethod().getAnnotation(Needs.class),
        request.getUriInfo().getPathParameters().getFirst("site"));
  }

  static void check(Caller caller, @Nullable Needs needs, @Nullable String site) {
    if (needs == null) {
      throw Denial.forbidden("this route does not say which roles it @Needs, so nobody may use it");
    }
    caller.require(needs.value());
    boolean onlyAsFeeder =
        Arrays.stream(needs.value()).filter(caller.grant()::has).allMatch(Role.FEEDER::equals);
    if (onlyAsFeeder && site != null && !caller.grant().coversSite(site)) {
      throw Denial.forbidden(
          Spelling.quote(caller.name()) + " does not report for " + Spelling.quote(site));
    }
  }

  @ServerExceptionMapper
  Response denied(Denial denial) {
    var answer =
        Response.status(denial.status()).type(ProblemJson.MEDIA_TYPE).entity(denial.document());
    denial.headers().forEach(answer::header);
    return answer.build();
  }
}
