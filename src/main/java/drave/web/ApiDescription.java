package drave.web;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.Set;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;

/** Completes the OpenAPI document with what the routes' signatures do not say. */
public final class ApiDescription implements OASFilter {
  private static final List<String> SEASON_UPLOAD =
      List.of("name", "dry_run", "decimal", "date_order", "encoding");
  private static final Map<String, List<String>> UNDECLARED_PARAMETERS =
      Map.of(
          "POST seasons",
          SEASON_UPLOAD,
          "PUT seasons/{id}",
          SEASON_UPLOAD,
          "POST events",
          List.of(
              ("name decimal date_order encoding time_zone weight_unit length_unit holds site block"
                      + " scale cancelled exported_at revision")
                  .split(" ", -1)),
          "GET changes",
          List.of("status"));
  private static final Set<String> WHOLE_NUMBERS =
      Set.of("offset", "limit", "before", "base", "after", "wait", "revision");
  private static final Set<String> SWITCHES = Set.of("changed", "dry_run", "status");
  private static final Set<String> TAGGED =
      Set.of(
          "plan",
          "plans",
          "plans/{revision}",
          "plans/{revision}/difference",
          "outline",
          "feeds",
          "mills",
          "flows",
          "blocks",
          "blocks/{block}",
          "blocks/{block}/tickets",
          "rejected",
          "week");

  private final ResourceBundle descriptions =
      ResourceBundle.getBundle("drave.web.parameters", Locale.ROOT);

  @Override
  public void filterOpenAPI(OpenAPI document) {
    if (document.getComponents() == null) {
      document.setComponents(OASFactory.createComponents());
    }
    var bodies = new ApiBodies(new RecordSchemas(document.getComponents()));
    document
        .getPaths()
        .getPathItems()
        .forEach(
            (path, item) -> {
              String tail = path.replaceFirst("^/api/(seasons/\\{id}/)?", "");
              item.getOperations()
                  .forEach(
                      (method, operation) -> {
                        String route = method.name() + " " + tail;
                        operation.setOperationId(
                            route
                                .toLowerCase(Locale.ROOT)
                                .replaceAll("\\W+", "_")
                                .replaceAll("_$", ""));
                        describeParameters(route, operation);
                        describeBodies(route, operation, bodies);
                        if (TAGGED.contains(tail)) {
                          describeTag(operation);
                        }
                      });
            });
  }

  private void describeParameters(String route, Operation operation) {
    for (String name : UNDECLARED_PARAMETERS.getOrDefault(route, List.of())) {
      operation.addParameter(OASFactory.createParameter().name(name).in(Parameter.In.QUERY));
    }
    for (Parameter parameter :
        requireNonNullElse(operation.getParameters(), List.<Parameter>of())) {
      String key = parameter.getIn().name().toLowerCase(Locale.ROOT) + "." + parameter.getName();
      if (descriptions.containsKey(key)) {
        parameter.description(descriptions.getString(key)).schema(typeOf(parameter.getName()));
      }
    }
  }

  private static Schema typeOf(String parameter) {
    return RecordSchemas.typed(
        WHOLE_NUMBERS.contains(parameter)
            ? SchemaType.INTEGER
            : SWITCHES.contains(parameter) ? SchemaType.BOOLEAN : SchemaType.STRING);
  }

  private static void describeBodies(String route, Operation operation, ApiBodies bodies) {
    Content request = bodies.request(route);
    if (request != null) {
      operation.setRequestBody(
          OASFactory.createRequestBody().content(request).required(!route.equals("POST replan")));
    }
    Content answer = bodies.answer(route);
    if (answer != null) {
      APIResponses answers =
          OASFactory.createAPIResponses().addAPIResponse("200", response("Done").content(answer));
      switch (route) {
        case "POST seasons", "PUT seasons/{id}" ->
            answers.addAPIResponse("201", response("A new season").content(answer));
        case "POST decisions", "POST replan" ->
            answers.addAPIResponse(
                "202", response("Recorded; the solve has not ended").content(answer));
        default -> {}
      }
      operation.setResponses(answers);
    }
    operation
        .getResponses()
        .addAPIResponse(
            APIResponses.DEFAULT,
            response(
                    "400 unusable input, 401 not signed in, 403 not allowed, 404 no such thing or no plan yet,"
                        + " 410 an archived season, 503 try again after Retry-After")
                .content(bodies.problem()));
  }

  private static void describeTag(Operation operation) {
    operation.addParameter(
        OASFactory.createParameter()
            .name("If-None-Match")
            .in(Parameter.In.HEADER)
            .description("The ETag of the copy that the client has")
            .schema(RecordSchemas.typed(SchemaType.STRING)));
    operation
        .getResponses()
        .addAPIResponse("304", response("The client's copy is current"))
        .getAPIResponse("200")
        .addHeader(
            "ETag", OASFactory.createHeader().schema(RecordSchemas.typed(SchemaType.STRING)));
  }

  private static APIResponse response(String description) {
    return OASFactory.createAPIResponse().description(description);
  }
}
