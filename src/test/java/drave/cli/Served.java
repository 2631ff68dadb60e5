package drave.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import drave.json.Json;
import drave.json.TablesJson;
import drave.replanning.Mail;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** The packaged service as a process, and a client of its API. */
final class Served implements AutoCloseable {
  static final Path JAR = Path.of("target/quarkus-app/quarkus-run.jar");

  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  final ServiceProcess process;

  /** Starts it on a free port, and does not wait. */
  Served(Path folder, String... arguments) {
    List<String> all =
        Stream.concat(
                Stream.of("--port", "0", "--settle", "0.2", "--longest-wait", "2"),
                Stream.of(arguments))
            .toList();
    process = ServiceProcess.start(JAR, folder.resolve(UUID.randomUUID() + ".log"), all);
  }

  static ConditionFactory eventually() {
    return Awaitility.await().atMost(Duration.ofMinutes(3)).pollInterval(Duration.ofMillis(100));
  }

  HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(
            URI.create(process.url() + (path.startsWith("/") ? path : "/api/seasons/" + path)))
        .timeout(Duration.ofMinutes(2));
  }

  static <T> HttpResponse<T> send(HttpRequest.Builder request, HttpResponse.BodyHandler<T> body) {
    return HTTP.sendAsync(request.build(), body).join();
  }

  HttpResponse<String> send(String method, String path, String body) {
    return send(
        request(path).method(method, HttpRequest.BodyPublishers.ofString(body)),
        HttpResponse.BodyHandlers.ofString());
  }

  /** The JSON of a request that must succeed. */
  JsonNode call(String method, String path, String body) {
    HttpResponse<String> response = send(method, path, body);
    assertThat(response.statusCode()).as(response.body()).isBetween(200, 299);
    return json(response.body());
  }

  JsonNode get(String path) {
    return call("GET", path, "");
  }

  static JsonNode json(String text) {
    return Json.parse("the answer", text.getBytes(StandardCharsets.UTF_8));
  }

  /** Loads the season, and waits for its first plan. */
  Mail load(String season) {
    var mail = new Mail(season);
    call("PUT", season, Json.write(TablesJson.write(mail.tables())));
    settled(season);
    return mail;
  }

  /** The revision in force, once it is up to date. */
  int settled(String season) {
    return eventually()
        .until(() -> get(season + "/status"), status -> status.path("up_to_date").asBoolean())
        .path("revision")
        .asInt();
  }

  double deliveredM3(String season) {
    return get(season + "/ledger")
        .path("sites")
        .valueStream()
        .mapToDouble(site -> site.path("delivered_m3").asDouble())
        .sum();
  }

  @Override
  public void close() {
    process.close();
  }
}
