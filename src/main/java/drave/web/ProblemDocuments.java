package drave.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import drave.json.Json;
import drave.json.ProblemJson;
import drave.replanning.LogException;
import drave.replanning.Refusal;
import drave.season.InvalidInputException;
import drave.season.Problem;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Every error as an RFC 9457 problem document. */
class ProblemDocuments {
  private static final Logger LOG = LoggerFactory.getLogger(ProblemDocuments.class);
  private static final int MOST_ERRORS = 1_000;
  private static final int RETRY_AFTER_S = 5;

  @ServerExceptionMapper
  Response invalid(InvalidInputException failure) {
    List<Problem> errors = failure.problems().stream().filter(Problem::isError).toList();
    String more = errors.size() > 1 ? " (and " + (errors.size() - 1) + " more)" : "";
    ObjectNode problem =
        document(400, errors.isEmpty() ? "the request cannot be used" : errors.get(0) + more);
    problem.set("errors", described(errors));
    return answer(problem).build();
  }

  @ServerExceptionMapper
  Response refused(Refusal refusal) {
    String detail = String.valueOf(refusal.getMessage());
    return switch (refusal.kind()) {
      case NOT_FOUND -> answer(document(404, detail)).build();
      case ARCHIVED -> answer(document(410, detail)).build();
      case TRY_LATER -> later(detail);
    };
  }

  @ServerExceptionMapper
  Response unreachable(LogException failure) {
    return later(
        failure.getMessage() + "; part of the request may be stored, and sending it again is safe");
  }

  @ServerExceptionMapper
  Response unrouted(WebApplicationException failure) {
    int status = failure.getResponse().getStatus();
    String detail =
        switch (status) {
          case 404 -> "there is no such route; /q/openapi lists them";
          case 405 -> "the route does not take this method; /q/openapi lists those that it does";
          default -> String.valueOf(failure.getMessage());
        };
    return answer(document(status, detail)).build();
  }

  @ServerExceptionMapper
  Response unexpected(RuntimeException failure) {
    LOG.error("A request failed", failure);
    return answer(document(500, "something went wrong inside Drave; its log has the cause"))
        .build();
  }

  static ObjectNode document(int status, String detail) {
    Response.Status known = Response.Status.fromStatusCode(status);
    return ProblemJson.write(status, known == null ? "Error" : known.getReasonPhrase(), detail);
  }

  /** Problems in a user's tables, each with its place, and as one line to show. */
  static com.fasterxml.jackson.databind.node.ArrayNode described(List<Problem> problems) {
    var list = Json.array();
    for (Problem problem : problems.subList(0, Math.min(MOST_ERRORS, problems.size()))) {
      list.addObject()
          .put("detail", problem.toString())
          .put("source", problem.source())
          .put("table", problem.table())
          .put("line", problem.line())
          .put("column", problem.column())
          .put("message", problem.message())
          .put("fix", problem.fix());
    }
    return list;
  }

  private static Response later(String detail) {
    return answer(document(503, detail)).header(HttpHeaders.RETRY_AFTER, RETRY_AFTER_S).build();
  }

  private static Response.ResponseBuilder answer(ObjectNode problem) {
    return Response.status(problem.path("status").asInt())
        .type(ProblemJson.MEDIA_TYPE)
        .entity(Json.bytes(problem));
  }
}
