package drave.web.access;

import static drave.web.access.Client.assertProblem;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import drave.cli.ServiceProcess;
import drave.json.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The service as the Compose file runs it: no access file, and JSON logs. */
class UnauthenticatedIT {
  private static ServiceProcess process;
  private static Client client;

  @BeforeAll
  static void serve(@TempDir Path folder) {
    process =
        ServiceProcess.start(
            Path.of("target/quarkus-app/quarkus-run.jar"),
            folder.resolve("log"),
            List.of(
                "--port=0",
                "--kafka-port=0",
                "--data=" + folder.resolve("data"),
                "--allow-host=drave",
                "--log-format=json"));
    client = Client.of(process.url());
    assertThat(client.send("PUT", Client.SEASON, Guarded.SEASON).statusCode()).isEqualTo(201);
    Awaitility.await()
        .atMost(Duration.ofMinutes(2))
        .until(() -> process.output().contains("revision 1"));
  }

  @AfterAll
  static void stop() {
    process.close();
  }

  @Test
  void anotherSitesPageCannotWrite() {
    assertProblem(
        client.with("Origin", "http://other.example").send("POST", "replan", ""),
        403,
        "another origin");
    assertThat(client.with("Origin", process.url()).send("POST", "replan?wait=0", "").statusCode())
        .isIn(200, 202);
  }

  @Test
  void anUnknownHostCanNeitherReadNorWrite() throws IOException {
    assertThat(statusLine("GET /api/seasons", "Host: other.example")).contains("403");
    assertThat(
            statusLine(
                "POST " + Client.SEASON + "/replan",
                "Host: other.example\r\nOrigin: http://other.example"))
        .contains("403");
    assertThat(statusLine("GET /api/seasons", "Host: localhost:1")).contains("200");
    assertThat(statusLine("GET /q/metrics", "Host: drave:8080")).contains("200");
  }

  @Test
  void aFileThatIsTooLargeIsRefusedBeforeItIsSent() throws IOException {
    assertThat(
            statusLine(
                "POST " + Client.SEASON + "/events",
                "Host: localhost\r\nContent-Length: " + ((1L << 30) + 1)))
        .contains("413");
  }

  @Test
  void aSenderCannotInventLabels() throws IOException {
    assertThat(statusLine("INVENTED /api/invented", "Host: other.example")).contains("403");

    Awaitility.await()
        .untilAsserted(
            () ->
                assertThat(client.get("/q/metrics").body())
                    .contains("method=\"OTHER\"")
                    .doesNotContainIgnoringCase("invented"));
  }

  @Test
  void everyMetricAndLabelThatTheAlertsAndTheDashboardNameIsServed() throws IOException {
    String served = client.get("/q/metrics").body();

    for (String file : List.of("deploy/prometheus/alerts.yml", "deploy/grafana/drave.json")) {
      String text = Files.readString(Path.of(file));
      assertThat(found("\\b((?:drave|http|jvm|process)_\\w+)", text))
          .isNotEmpty()
          .isSubsetOf(found("(?m)^(\\w+)", served));
      Set<String> labels =
          found("by \\(([\\w, ]+)\\)", text).stream()
              .flatMap(list -> Stream.of(list.split(", ", -1)))
              .collect(Collectors.toSet());
      assertThat(labels)
          .filteredOn(label -> !label.equals("instance"))
          .isNotEmpty()
          .isSubsetOf(found("(\\w+)=\"", served));
    }
  }

  @Test
  void theLogIsOneJsonObjectALine() {
    List<JsonNode> log =
        process
            .output()
            .lines()
            .filter(line -> !line.startsWith("Drave is ready"))
            .map(line -> Json.parse(line, line.getBytes(StandardCharsets.UTF_8)))
            .toList();

    assertThat(log)
        .anyMatch(
            line ->
                line.path("level").asText().equals("INFO")
                    && line.path("message").asText().contains("revision 1"));
  }

  private static Set<String> found(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(match -> match.group(1))
        .collect(Collectors.toSet());
  }

  /** By hand, since Java's client will not send these headers. */
  private static String statusLine(String request, String headers) throws IOException {
    try (var socket =
        new Socket(InetAddress.getLoopbackAddress(), URI.create(process.url()).getPort())) {
      socket.setSoTimeout(60_000);
      socket
          .getOutputStream()
          .write(
              (request + " HTTP/1.1\r\n" + headers + "\r\n\r\n").getBytes(StandardCharsets.UTF_8));
      return new java.io.BufferedReader(
              new java.io.InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8))
          .readLine();
    }
  }
}
