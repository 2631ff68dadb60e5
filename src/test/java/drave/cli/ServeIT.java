package drave.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import drave.json.Schemas;
import drave.replanning.Mail;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The routes and the commands, on one packaged service. Each test has a season of its own. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ServeIT {
  @TempDir static Path folder;
  private static Served served;

  @BeforeAll
  static void start() {
    served = new Served(folder, "--data", folder.resolve("data").toString(), "--kafka-port", "0");
  }

  @AfterAll
  static void stopsCleanlyOnASignal() throws InterruptedException {
    try (Served stopping = served) {
      stopping.process.process().destroy();
      assertThat(stopping.process.process().waitFor(60, TimeUnit.SECONDS)).isTrue();
      assertThat(stopping.process.output())
          .doesNotContain("error:", "A request failed", "the solve failed");
    }
  }

  @Test
  void aReadThatFollowsAPostSeesIt() {
    Mail mail = served.load("posted");
    String lines =
        String.join(
            "\n",
            mail.ticket(1, 2, 40),
            "{oops",
            mail.ticket(1, 2, 40),
            mail.harvest(1, 2, "Nort", 5));

    JsonNode answer = Schemas.document("admission", served.call("POST", "posted/events", lines));

    assertThat(
            Stream.of("accepted", "repeated", "pending", "rejected")
                .map(count -> answer.path(count).asInt()))
        .containsOnly(1);
    assertThat(answer.path("problems").findValuesAsText("via")).contains("the upload line 2");
    assertThat(served.deliveredM3("posted")).isEqualTo(40);
    assertThat(served.settled("posted")).isEqualTo(2);
    assertThat(served.send("GET", "posted/plans/1/events", "").body()).isEmpty();
    assertThat(served.send("GET", "posted/plans/2/events", "").body().lines()).hasSize(3);
    Map.of(
            "ledger",
            "ledger",
            "plan",
            "plan",
            "plans/1",
            "plan",
            "status",
            "status",
            "sites/M1/deliveries",
            "deliveries",
            "blocks/North/dispatch",
            "dispatch")
        .forEach((route, schema) -> Schemas.document(schema, served.get("posted/" + route)));
  }

  @Test
  void takesAScaleHousesTableAndAnEventInBinaryMode() {
    served.load("forms");
    served.call(
        "POST",
        "forms/events?name=tickets.csv",
        "ticket,date,time,from,to,pile,volume_m3\n1,2026-06-02,09:00,North,M1,softwood,30\n");
    var binary =
        served
            .request("forms/events")
            .headers(
                "ce-specversion",
                "1.0",
                "ce-id",
                "1",
                "ce-source",
                "scale",
                "ce-type",
                "drave.load.scaled",
                "ce-subject",
                "forms",
                "ce-time",
                "2026-06-02T09:00:00+02:00")
            .POST(
                HttpRequest.BodyPublishers.ofString(
                    "{\"from\":\"North\",\"to\":\"M1\",\"ticket\":\"2\",\"pile\":\"softwood\",\"volume_m3\":12}"));
    Served.send(binary, HttpResponse.BodyHandlers.discarding());
    assertThat(served.deliveredM3("forms")).isEqualTo(42);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      GET    | nowhere/plan | ''                                   | 404 | no season 'nowhere'
      POST   | nowhere/events | {}                                 | 404 | no season 'nowhere'
      GET    | nowhere/changes | ''                                | 404 | no season 'nowhere'
      PUT    | broken       | {"blocks":[{"block":"B","area":3}]}  | 400 | first_day is missing
      PUT    | broken       | ''                                   | 400 | it is empty
      DELETE | broken       | ''                                   | 405 | does not take this method
      GET    | /api/nothing | ''                                   | 404 | no such route
      """)
  void errorsAreProblemDocuments(
      String method, String path, String body, int status, String detail) {
    HttpResponse<String> response = served.send(method, path, body);
    assertThat(response.statusCode()).isEqualTo(status);
    assertThat(response.headers().firstValue("Content-Type")).hasValue("application/problem+json");
    assertThat(Schemas.document("problem", Served.json(response.body())).toString())
        .contains(detail);
  }

  @Test
  void theChangeStreamResumesFromFarBackAndGoesOnLive() {
    served.load("streamed");
    IntStream.range(0, 23).forEach(i -> served.call("POST", "streamed/replan", ""));
    try (Stream<String> lines =
        Served.send(
                served.request("streamed/changes").header("Last-Event-ID", "1"),
                HttpResponse.BodyHandlers.ofLines())
            .body()) {
      served.call("POST", "streamed/replan", "{\"note\":\"line\\nbreak\"}");
      assertThat(
              lines
                  .filter(line -> line.startsWith("data: "))
                  .limit(24)
                  .map(
                      line ->
                          Schemas.output(Served.json(line.substring(6))).path("revision").asInt()))
          .containsExactlyElementsOf(IntStream.rangeClosed(2, 25).boxed().toList());
    }
  }

  @Test
  void aWhatIfChangesNothingUntilItIsAdopted() {
    served.load("tried");
    JsonNode tried =
        served.call("POST", "tried/what-if", "{\"kind\":\"stop-mill\",\"site\":\"M1\"}");
    assertThat(tried.at("/comparison/net_difference").asDouble()).isCloseTo(-10_000, within(1.0));
    assertThat(served.get("tried/status").path("position").asInt()).isEqualTo(1);

    JsonNode ruling =
        served.call(
            "POST",
            "tried/decisions",
            Schemas.document("decision", tried.path("adopt")).toString());

    assertThat(Schemas.document("ruling", ruling).path("revision").asInt()).isEqualTo(2);
    assertThat(served.get("tried/plan").path("processing").findValuesAsText("site"))
        .containsOnly("M2");
  }

  @Test
  void plannersDecideByCommand() {
    served.load("decide");
    assertThat(command(0, "close-road", "decide", "--from", "North", "--to", "M1"))
        .contains("Revision 2 is in force", "drave lift");
    assertThat(command(1, "pin", "decide", "--from", "North", "--to", "M1", "--volume", "100"))
        .contains("The pin cannot be met");
    assertThat(command(2, "stop-mill", "decide", "M7")).contains("no block or site 'M7'");
    assertThat(command(0, "replan", "decide")).contains("Revision 4");
    assertThat(command(0, "status")).contains("decide on 2026-06-01: revision 4");
  }

  @Test
  void backsUpARunningService() {
    served.load("saved");
    var out = new StringWriter();
    String[] arguments = {
      "backup", "saved", folder.resolve("saved.gz").toString(), "--kafka", served.process.kafka()
    };
    assertThat(Main.run(new PrintWriter(out), new PrintWriter(out), arguments)).isZero();
    assertThat(out.toString()).contains("0 events and 1 revisions");
  }

  @Test
  void showsItsHealthAndMetrics() {
    served.load("watched");
    assertThat(served.get("/q/health").path("status").asText()).isEqualTo("UP");
    assertThat(served.send("GET", "/q/metrics", "").body())
        .contains(
            "drave_events_total{outcome=\"rejected\"",
            "drave_lag_records",
            "drave_solve_seconds_bucket{start=\"cold\"",
            "drave_plan_gap{season=\"watched\"",
            "drave_plan_age_seconds",
            "drave_churn_m3_sum",
            "drave_plan_shortfalls");
  }

  private static String command(int status, String... arguments) {
    var out = new StringWriter();
    String[] all =
        Stream.concat(Stream.of(arguments), Stream.of("--url", served.process.url()))
            .toArray(String[]::new);
    assertThat(Main.run(new PrintWriter(out), new PrintWriter(out), all))
        .as(out::toString)
        .isEqualTo(status);
    return out.toString();
  }
}
