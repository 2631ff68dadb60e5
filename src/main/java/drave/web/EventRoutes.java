package drave.web;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import drave.event.Event;
import drave.event.InvalidEventException;
import drave.files.EventFiles;
import drave.files.input.Receipt;
import drave.json.EventJson;
import drave.json.Json;
import drave.replanning.SeasonState;
import drave.replanning.Submission;
import drave.replanning.Taken;
import drave.web.access.Caller;
import drave.web.access.Needs;
import drave.web.access.Remit;
import drave.web.access.Role;
import drave.web.access.Sizes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.SecurityContext;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Events in, over HTTP. */
@Path("/api/seasons/{id}")
public class EventRoutes {
  private static final String ATTRIBUTE = "ce-";

  private final Api api;

  EventRoutes(Api api) {
    this.api = api;
  }

  @POST
  @Needs(Role.FEEDER)
  @Path("events")
  @Operation(
      summary = "Takes in a file of events, or one, and answers once they are durable",
      description =
          "Bad rows are listed and the others go in. Sending the same again is always safe.")
  public Response post(
      @PathParam("id") String id,
      @Context UriInfo uri,
      @Context HttpHeaders headers,
      @Context SecurityContext security,
      InputStream body)
      throws IOException {
    SeasonState season = api.season(id);
    var upload = new Upload(uri, headers);
    try (Submission submission = api.desk().submit(season, Api.caller(security))) {
      var sink =
          new Screening(new Remit(Caller.of(security), season.season()), submission, upload.name());
      Map<String, String> attributes = attributes(headers);
      Receipt read =
          attributes.isEmpty()
              ? EventFiles.read(upload.name(), body, upload.options(), season.season(), sink)
              : binary(upload.name(), attributes, Sizes.document(body), sink);
      for (Receipt.Rejected row : read.rejected()) {
        var why = new Taken(Taken.Outcome.REJECTED, row.source(), row.id(), row.reason());
        submission.reject(
            row.file() + " line " + row.line(), why, row.text().getBytes(StandardCharsets.UTF_8));
      }
      ObjectNode answer = Json.MAPPER.valueToTree(submission.finish());
      sink.requireSomeAllowed();
      answer
          .putObject("rows")
          .put("taken", read.taken() - sink.refused())
          .put("skipped", read.skipped())
          .put("rejected", read.rejected().size() + sink.refused());
      return Api.json(answer.set("warnings", ProblemDocuments.described(read.warnings())));
    }
  }

  /** The attributes of an event in CloudEvents' binary mode; empty for any other request. */
  private static Map<String, String> attributes(HttpHeaders headers) {
    Map<String, String> attributes = new HashMap<>();
    String type = requireNonNullElse(headers.getHeaderString(HttpHeaders.CONTENT_TYPE), "");
    if (headers.getHeaderString(ATTRIBUTE + "specversion") != null
        && !type.startsWith("application/cloudevents")) {
      headers
          .getRequestHeaders()
          .forEach(
              (name, values) -> {
                if (name.toLowerCase(Locale.ROOT).startsWith(ATTRIBUTE)) {
                  attributes.put(
                      name.toLowerCase(Locale.ROOT).substring(ATTRIBUTE.length()),
                      decoded(values.get(0)));
                }
              });
    }
    return attributes;
  }

  /** Header values are percent-encoded, and a plus is a plus: times have one. */
  private static String decoded(String value) {
    try {
      return java.net.URLDecoder.decode(value.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException notEncoded) {
      return value;
    }
  }

  private static Receipt binary(
      String name, Map<String, String> attributes, byte[] data, Consumer<Event> sink) {
    var tally = new drave.files.input.Tally(sink);
    try {
      tally.take(EventJson.parse(attributes, data), 1);
    } catch (InvalidEventException e) {
      tally.reject(
          new Receipt.Rejected(
              name, 1, e.source(), e.id(), e.reason(), new String(data, StandardCharsets.UTF_8)));
    }
    return tally.receipt();
  }
}
