package drave.web.access;

import static drave.web.access.Client.assertProblem;
import static drave.web.access.Client.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;

/** A person's session, step by step as a browser goes through it. */
@ExtendWith(Guarded.Shared.class)
@Timeout(120)
class SignInIT {
  private final Guarded service;
  private final Map<String, String> cookies = new HashMap<>();

  SignInIT(Guarded service) {
    this.service = service;
  }

  @AfterEach
  void restoreTokenLife() {
    service.provider.lifeS = 600;
  }

  @Test
  void aPersonSignsInAndComesBackToThePageAskedFor() {
    HttpResponse<String> page = signIn("planner", "/api/seasons?from=bookmark");

    assertThat(page.statusCode()).isEqualTo(200);
    assertThat(page.uri()).hasPath("/api/seasons").hasQuery("from=bookmark");
    assertThat(json(script().get("/api/me")).toString())
        .contains("\"name\":\"planner\"", "/auth/sign-out");
    assertThat(
            script().with("Origin", service.process.url()).send("POST", "replan", "").statusCode())
        .isEqualTo(200);
    assertProblem(
        script().with("Origin", "http://elsewhere.example").send("POST", "replan", ""),
        403,
        "another origin");
  }

  @Test
  void aScriptIsToldToSignInAndNotRedirected() {
    assertProblem(script().with("Accept", "text/event-stream").get("changes"), 401, "sign in");
    cookies.put("q_session", "not.a.session");
    assertProblem(script().get("ledger"), 401, "sign in");
  }

  @Test
  void aPersonWithNoRoleIsToldSo() {
    assertProblem(signIn("stranger", "/"), 403, "needs the role viewer");
  }

  @Test
  void aStreamEndsWithItsTokenAndTheSessionIsRenewed() throws IOException {
    service.provider.lifeS = 3;
    assertThat(signIn("viewer", "/api/me").statusCode()).isEqualTo(200);
    var stream = new java.io.ByteArrayOutputStream();

    try (InputStream changes = script().open("GET", "changes", "").body()) {
      assertThatThrownBy(() -> changes.transferTo(stream)).isInstanceOf(IOException.class);
    }
    int before = service.provider.renewals.get();

    assertThat(stream.toString(StandardCharsets.UTF_8)).contains("event: revision");
    assertThat(script().get("status").statusCode()).isEqualTo(200);
    assertThat(service.provider.renewals).hasValue(before + 1);
  }

  @Test
  void signingOutEndsTheSessionHereAndAtTheProvider() {
    assertThat(signIn("viewer", "/api/me").statusCode()).isEqualTo(200);

    assertThat(visit("/auth/sign-out").body()).contains("Signed out");
    assertThat(script().get("/api/me").statusCode()).isEqualTo(401);
    assertThat(visit("/auth/sign-out").body()).contains("signed out of Drave");
  }

  @Test
  void aSignInThatThisBrowserDidNotBeginGivesNoSession() {
    String callback = submit("planner", visit("/"));
    cookies.clear();

    assertThat(visit(callback).uri()).asString().doesNotEndWith("/");
    assertThat(script().get("/api/me").statusCode()).isEqualTo(401);
  }

  private HttpResponse<String> signIn(String person, String path) {
    return visit(submit(person, visit(path)));
  }

  private String submit(String person, HttpResponse<String> form) {
    assertThat(form.uri()).asString().startsWith(service.provider.issuer());
    return service
        .nobody()
        .send("POST", form.uri().toString(), "person=" + person)
        .headers()
        .firstValue("Location")
        .orElseThrow();
  }

  private HttpResponse<String> visit(String address) {
    HttpResponse<String> response = script().with("Accept", "text/html").get(address);
    for (String header : response.headers().allValues("Set-Cookie")) {
      String[] cookie = header.replaceFirst(";.*", "").split("=", 2);
      if (header.contains("Max-Age=0")) {
        cookies.remove(cookie[0]);
      } else {
        assertThat(header).containsIgnoringCase("HttpOnly");
        cookies.put(cookie[0], cookie[1]);
      }
    }
    return response.headers().firstValue("Location").map(this::visit).orElse(response);
  }

  private Client script() {
    return service
        .nobody()
        .with(
            "Cookie",
            cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; ")));
  }
}
