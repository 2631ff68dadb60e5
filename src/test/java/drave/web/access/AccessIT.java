package drave.web.access;

import static drave.web.access.Client.assertProblem;
import static drave.web.access.Client.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import drave.cli.Main;
import drave.cli.ServiceProcess;
import drave.replanning.Mail;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@ExtendWith(Guarded.Shared.class)
class AccessIT {
  private static final String DECISION =
      "{\"kind\":\"close-road\",\"from\":\"South\",\"to\":\"M1\"}";

  private final Guarded service;

  AccessIT(Guarded service) {
    this.service = service;
  }

  @ParameterizedTest
  @MethodSource("drave.web.access.RouteTable#rows")
  void eachRouteAdmitsItsRolesAndNoOthers(RouteTable.Row route) throws IOException {
    assertThat(status(service.nobody(), route))
        .as("%s with nothing", route)
        .isEqualTo(route.admits("nobody") ? 200 : 401);
    assertThat(status(service.person("stranger"), route))
        .as("%s with no role", route)
        .isEqualTo(route.admits("nobody") ? 200 : 403);
    for (Role role : Role.values()) {
      int expected = route.admits(role.label()) ? 200 : 403;
      assertThat(status(service.machine(role.label()), route))
          .as("%s as a machine that is a %s", route, role)
          .isEqualTo(expected);
      assertThat(status(service.person(role.label()), route))
          .as("%s as a person who is a %s", route, role)
          .isEqualTo(expected);
    }
  }

  private static int status(Client client, RouteTable.Row route) throws IOException {
    String path =
        route
            .path()
            .replace("{id}", "two-mills")
            .replace("{revision}", "1")
            .replaceAll("\\{(site|place)}", "M1")
            .replace("{block}", "North");
    String body =
        route.method().equals("GET") || path.endsWith("/replan")
            ? ""
            : path.matches("/api/seasons(/two-mills)?")
                ? Guarded.SEASON
                : path.endsWith("/events") ? Mail.TWO_MILLS.ticket(1, 1, 40) : DECISION;
    HttpResponse<InputStream> response = client.open(route.method(), path, body);
    response.body().close();
    return response.statusCode();
  }

  @Test
  void aPathSpeltAnotherWayIsNoWayRound() {
    for (String path :
        List.of(
            "/q/health/../metrics",
            "/api/../q/metrics",
            "//q/metrics",
            "/q/%6detrics",
            "/q/health/../../api/seasons",
            "/api/seasons/",
            "/api//seasons",
            "/api/me/../seasons")) {
      assertThat(service.nobody().get(path).statusCode()).as(path).isEqualTo(401);
      assertThat(service.machine("feeder").get(path).statusCode()).as(path).isIn(403, 404);
    }
    assertThat(service.machine("feeder").send("HEAD", "ledger", "").statusCode()).isEqualTo(403);
  }

  @Test
  void aMachineTokenMustBeKnownAndCurrent() {
    assertProblem(service.nobody().get("ledger"), 401, "DRAVE_TOKEN");
    assertProblem(
        service.nobody().bearing(MachineToken.newSecret()).get("ledger"), 401, "not known here");
    assertProblem(
        service.nobody().bearing(MachineToken.digest(service.token("planner"))).get("ledger"),
        401,
        "");
    assertProblem(service.machine("lapsed").get("ledger"), 401, "last day was 2020-01-01");
    assertProblem(service.nobody().with("Authorization", "Basic ???").get("ledger"), 401, "");
  }

  @Test
  void aCommandPresentsTheTokenInAFile(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("token"), service.token("viewer") + "\r\n", StandardCharsets.UTF_16);
    String url = "--url=" + service.process.url();
    var text = new StringWriter();
    var out = new PrintWriter(text);

    assertThat(Main.run(out, out, "status", url, "--token-file=" + file)).isZero();
    assertThat(Main.run(out, out, "replan", "two-mills", url, "--token-file=" + file)).isEqualTo(2);
    assertThat(text.toString()).contains("two-mills on", "needs the role planner");
  }

  @Test
  void aMachineTokenCanBeAPassword() {
    String basic =
        Base64.getEncoder()
            .encodeToString(("any:" + service.token("viewer")).getBytes(StandardCharsets.UTF_8));

    assertThat(
            json(service.nobody().with("Authorization", "Basic " + basic).get("/api/me"))
                .path("name")
                .asText())
        .isEqualTo("token:viewer");
  }

  @Test
  void aSignedTokenMustBeTheProvidersCurrentAndForDrave() throws Exception {
    TestProvider provider = service.provider;
    String[] parts = provider.sign(provider.claims("planner")).split("\\.", -1);
    String unsigned =
        Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString("{\"alg\":\"none\"}".getBytes(StandardCharsets.UTF_8))
            + "."
            + parts[1]
            + ".";
    try (var impostor = new TestProvider()) {
      for (String token :
          List.of(
              impostor.sign(provider.claims("planner")),
              unsigned,
              provider.sign(
                  provider.claims("planner").put("exp", Instant.now().getEpochSecond() - 60)),
              provider.sign(provider.claims("planner").without("exp")),
              provider.sign(provider.claims("planner").put("aud", "payroll")),
              provider.sign(provider.claims("planner").put("iss", impostor.issuer())),
              provider.sign(
                  provider.claims("planner").put("preferred_username", "token:planner")))) {
        assertProblem(service.nobody().bearing(token).get("ledger"), 401, "");
      }
    }
  }

  @Test
  void eachAmendmentRecordsWhoSentIt() {
    service.person("planner").send("POST", "decisions?wait=0", DECISION);
    assertThat(latestAmendment().path("by").asText()).isEqualTo("planner");

    service.machine("planner").send("PUT", Client.SEASON, Guarded.SEASON);
    assertThat(latestAmendment().path("by").asText()).isEqualTo("token:planner");

    service.person("planner").send("POST", "events", Mail.TWO_MILLS.closure(2, 1, "nowhere"));
    assertThat(latestAmendment().path("by").asText()).isEqualTo("planner");
    assertThat(latestAmendment().at("/event/id").asText()).isEqualTo("a2");
  }

  private JsonNode latestAmendment() {
    return json(service.machine("viewer").get("amendments")).at("/items/0");
  }

  @Test
  void anAmendmentCannotBeSignedWithAnotherName() {
    String forged = Mail.TWO_MILLS.closure(1, 1, "M2").replace("\"test\"", "\"drave/someone\"");

    assertProblem(service.person("planner").send("POST", "events", forged), 403, "another sender");
  }

  @Test
  void aDocumentHasALimitAndARefusedUploadStillGetsItsAnswer() {
    byte[] large = new byte[(16 << 20) + 1];

    assertProblem(service.machine("planner").send("POST", "decisions", large), 413, "16 MB");
    assertProblem(service.nobody().send("POST", "events", large), 401, "");
    assertProblem(service.machine("viewer").send("POST", "events", large), 403, "feeder");
  }

  @Test
  void oneCallersRateStopsNobodyElse() {
    try (ServiceProcess other =
        service.serve("--kafka=" + service.process.kafka(), "--rate-limit=1")) {
      Client nobody = Client.of(other.url());
      for (Client eager : List.of(nobody.bearing(service.token("viewer")), nobody)) {
        HttpResponse<String> refused =
            Stream.generate(() -> eager.get("/api/me"))
                .limit(200)
                .filter(response -> response.statusCode() == 429)
                .findFirst()
                .orElseThrow();
        assertProblem(refused, 429, "1 a second");
        assertThat(refused.headers().firstValue("Retry-After")).contains("1");
      }

      assertThat(nobody.bearing(service.token("feeder")).get("/api/me").statusCode())
          .isEqualTo(200);
      assertThat(nobody.get("/q/health/ready").statusCode()).isEqualTo(200);
      other.process().destroy();
      other.process().onExit().join();
    }
  }
}
