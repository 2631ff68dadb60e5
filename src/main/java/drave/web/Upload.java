package drave.web;

import static java.util.Objects.requireNonNullElse;

import drave.files.input.ReadOptions;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.UriInfo;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a request says about the file in its body, whose form is told from its bytes. */
final class Upload {
  private final Map<String, String> parameters = new HashMap<>();
  private final String name;

  Upload(UriInfo uri, HttpHeaders headers) {
    String type = requireNonNullElse(headers.getHeaderString(HttpHeaders.CONTENT_TYPE), "");
    if (type.toLowerCase(Locale.ROOT).startsWith("multipart/")) {
      throw new WebApplicationException(
          "send the file itself as the body, as curl --data-binary @FILE does", 415);
    }
    uri.getQueryParameters()
        .forEach(
            (parameter, values) ->
                parameters.put(parameter, values.isEmpty() ? "" : values.get(0)));
    name = requireNonNullElse(take("name"), "the upload");
  }

  /** The file's name, for messages. */
  String name() {
    return name;
  }

  /** A query parameter that is the route's own, and not about reading the file. */
  @Nullable String take(String parameter) {
    return parameters.remove(parameter);
  }

  ReadOptions options() {
    return ReadOptions.of(parameters);
  }
}
