package drave.cli;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import drave.files.input.Input;
import drave.json.Json;
import drave.season.InvalidInputException;
import drave.season.Problem;
import drave.season.Spelling;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A running service, for the commands that talk to one. */
final class ServiceOptions {
  /** Not a flag, which other users of the machine could read. */
  private static final String TOKEN_VARIABLE = "DRAVE_TOKEN";

  private static final Duration PATIENCE = Duration.ofMinutes(11);

  @Option(
      names = "--url",
      paramLabel = "URL",
      description = "The service (default: DRAVE_URL, else http://127.0.0.1:8080).")
  String url = requireNonNullElse(System.getenv("DRAVE_URL"), "http://127.0.0.1:8080");

  @Option(
      names = "--token-file",
      paramLabel = "FILE",
      description = "A file that holds the token to present (default: the token in DRAVE_TOKEN).")
  @Nullable Path tokenFile;

  /** Made on first use, so that commands that never call pay nothing. */
  private static final class Shared {
    static final HttpClient CLIENT =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
  }

  /** The path of a season's routes. */
  static String seasonPath(String id) {
    return "/api/seasons/" + encoded(id);
  }

  /** Text as one segment of a path, or as a query's value. */
  static String encoded(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
  }

  JsonNode get(String path) {
    return call("GET", path, HttpRequest.BodyPublishers.noBody());
  }

  JsonNode post(String path, Object document) {
    return call("POST", path, HttpRequest.BodyPublishers.ofByteArray(Json.bytes(document)));
  }

  /**
   * The answer's JSON.
   *
   * @throws InvalidInputException if the service finds fault with the request
   */
  JsonNode call(String method, String path, BodyPublisher body) {
    HttpResponse<byte[]> response = send(method, path, body);
    int status = response.statusCode();
    if (!response.headers().firstValue("Content-Type").orElse("").contains("json")) {
      throw new IllegalStateException(url + " answered " + status + ", and not as Drave does");
    }
    JsonNode answer = Json.parse(url, response.body());
    if (status / 100 == 2) {
      return answer;
    }
    String detail = answer.path("detail").asText("the service answered " + status);
    if (status >= 500 || status == 429) {
      throw new IllegalStateException(detail);
    }
    List<String> errors =
        answer.path("errors").valueStream().map(error -> error.path("detail").asText()).toList();
    throw new InvalidInputException(
        (errors.isEmpty() ? List.of(detail) : errors)
            .stream()
                .map(text -> new Problem(Problem.Severity.ERROR, "", "", 0, "", text, ""))
                .toList());
  }

  private Optional<String> token() {
    String source = tokenFile == null ? TOKEN_VARIABLE : tokenFile.toString();
    String text;
    try {
      text =
          tokenFile == null
              ? requireNonNullElse(System.getenv(TOKEN_VARIABLE), "")
              : withoutEncoding(Files.readAllBytes(tokenFile));
    } catch (IOException e) {
      throw Input.unreadable(source, e);
    }
    if (tokenFile == null && text.isBlank()) {
      return Optional.empty();
    }
    if (!text.strip().matches("\\p{Graph}+")) {
      throw new InvalidInputException(source, "it must hold a token and nothing else", "");
    }
    return Optional.of(text.strip());
  }

  /** Windows PowerShell redirects output as UTF-16, and a token is ASCII: the rest is encoding. */
  private static String withoutEncoding(byte[] file) {
    return new String(file, StandardCharsets.ISO_8859_1).replaceAll("^[\\x80-\\xFF]+|\\x00", "");
  }

  private HttpResponse<byte[]> send(String method, String path, BodyPublisher body) {
    HttpRequest.Builder request;
    try {
      request = HttpRequest.newBuilder(URI.create(url.replaceFirst("/+$", "") + path));
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(
          "--url", Spelling.quote(url) + " is not a URL", "write it as http://HOST:PORT");
    }
    token().ifPresent(token -> request.header("Authorization", "Bearer " + token));

    try {
      return Shared.CLIENT.send(
          request.method(method, body).timeout(PATIENCE).build(),
          HttpResponse.BodyHandlers.ofByteArray());
    } catch (IOException e) {
      throw new IllegalStateException(
          "no answer from " + url + "; start 'drave serve', or give --url", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    }
  }
}
