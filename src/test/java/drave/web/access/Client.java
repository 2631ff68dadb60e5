package drave.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import drave.json.Json;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/**
 * Sends the same headers with each request. A path that does not start with a slash is the
 * season's.
 */
record Client(HttpClient http, String url, List<String> headers) {
  static final String SEASON = "/api/seasons/two-mills";

  private static final HttpClient PLAIN =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  static Client of(String url) {
    return new Client(PLAIN, url, List.of());
  }

  Client with(String header, String value) {
    return new Client(
        http, url, Stream.concat(headers.stream(), Stream.of(header, value)).toList());
  }

  Client bearing(String token) {
    return with("Authorization", "Bearer " + token);
  }

  HttpResponse<String> get(String path) {
    return send("GET", path, "");
  }

  HttpResponse<String> send(String method, String path, String body) {
    return send(method, path, body.getBytes(StandardCharsets.UTF_8));
  }

  HttpResponse<String> send(String method, String path, byte[] body) {
    return http.sendAsync(request(method, path, body), HttpResponse.BodyHandlers.ofString()).join();
  }

  /** Returns once the headers are in, so it also does for a stream. */
  HttpResponse<InputStream> open(String method, String path, String body) {
    return http.sendAsync(
            request(method, path, body.getBytes(StandardCharsets.UTF_8)),
            HttpResponse.BodyHandlers.ofInputStream())
        .join();
  }

  static JsonNode json(HttpResponse<String> response) {
    return Json.parse("the answer", response.body().getBytes(StandardCharsets.UTF_8));
  }

  static void assertProblem(HttpResponse<String> response, int status, String detail) {
    assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
    assertThat(response.headers().firstValue("Content-Type").orElseThrow())
        .startsWith("application/problem+json");
    assertThat(json(response).path("detail").asText()).contains(detail);
  }

  private HttpRequest request(String method, String path, byte[] body) {
    String target =
        path.startsWith("http") ? path : url + (path.startsWith("/") ? path : SEASON + "/" + path);
    var request =
        HttpRequest.newBuilder(URI.create(target))
            .timeout(Duration.ofMinutes(2))
            .method(
                method,
                body.length == 0
                    ? HttpRequest.BodyPublishers.noBody()
                    : HttpRequest.BodyPublishers.ofByteArray(body));
    return (headers.isEmpty() ? request : request.headers(headers.toArray(String[]::new))).build();
  }
}
