package drave.web.access;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import drave.json.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.lang.HashUtil;
import org.jose4j.lang.JoseException;

/**
 * An OpenID Connect provider on loopback, which signs real tokens and checks the client's secret
 * and PKCE. Whoever signs in picks a name, and is in the group of that name.
 */
final class TestProvider implements AutoCloseable {
  static final String CLIENT = "drave";
  static final String SECRET = "test-secret-${not}-an-expression";

  final AtomicInteger renewals = new AtomicInteger();
  volatile long lifeS = 600;

  private final HttpServer server;
  private final RsaJsonWebKey key;
  private final Map<String, Map<String, String>> signIns = new ConcurrentHashMap<>();

  TestProvider() throws IOException, JoseException {
    key = RsaJwkGenerator.generateJwk(2048);
    key.setKeyId("test");
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::answer);
    server.start();
  }

  /** For a browser's test: takes a token's life in seconds, and prints the issuer and secret. */
  public static void main(String... args) throws Exception {
    var provider = new TestProvider();
    provider.lifeS = Long.parseLong(args[0]);
    System.out.println(provider.issuer() + " " + SECRET);
  }

  String issuer() {
    return "http://localhost:" + server.getAddress().getPort();
  }

  ObjectNode claims(String person) {
    long now = Instant.now().getEpochSecond();
    ObjectNode claims =
        Json.object()
            .put("iss", issuer())
            .put("aud", CLIENT)
            .put("sub", "id-" + person)
            .put("preferred_username", person)
            .put("iat", now)
            .put("exp", now + lifeS);
    claims.putArray("groups").add(person).add("staff");
    return claims;
  }

  String sign(ObjectNode claims) {
    var signature = new JsonWebSignature();
    signature.setPayload(claims.toString());
    signature.setKey(key.getPrivateKey());
    signature.setKeyIdHeaderValue(key.getKeyId());
    signature.setAlgorithmHeaderValue("RS256");
    try {
      return signature.getCompactSerialization();
    } catch (JoseException e) {
      throw new IllegalStateException(e);
    }
  }

  private void answer(HttpExchange exchange) throws IOException {
    switch (exchange.getRequestURI().getPath()) {
      case "/.well-known/openid-configuration" ->
          reply(
              exchange,
              200,
              "application/json",
              Json.write(
                  Map.of(
                      "issuer",
                      issuer(),
                      "authorization_endpoint",
                      issuer() + "/authorize",
                      "token_endpoint",
                      issuer() + "/token",
                      "jwks_uri",
                      issuer() + "/keys",
                      "end_session_endpoint",
                      issuer() + "/end")));
      case "/keys" -> reply(exchange, 200, "application/json", new JsonWebKeySet(key).toJson());
      case "/authorize" -> authorize(exchange);
      case "/token" -> token(exchange);
      case "/end" -> reply(exchange, 200, "text/html", "<h1>Signed out</h1>");
      default -> reply(exchange, 404, "text/plain", "no such page");
    }
  }

  private void authorize(HttpExchange exchange) throws IOException {
    if (exchange.getRequestMethod().equals("GET")) {
      reply(
          exchange,
          200,
          "text/html",
          "<form method=post><input name=person><button>Sign in</button></form>");
      return;
    }
    Map<String, String> asked =
        fields(exchange.getRequestURI().getRawQuery() + "&" + body(exchange));
    String code = UUID.randomUUID().toString();
    signIns.put(code, asked);
    exchange
        .getResponseHeaders()
        .add(
            "Location",
            asked.get("redirect_uri")
                + "?code="
                + code
                + "&state="
                + URLEncoder.encode(asked.get("state"), StandardCharsets.UTF_8));
    reply(exchange, 303, "text/plain", "signed in");
  }

  private void token(HttpExchange exchange) throws IOException {
    Map<String, String> sent = fields(body(exchange));
    boolean renewal = sent.containsKey("refresh_token");
    Map<String, String> asked =
        renewal ? signIns.get(sent.get("refresh_token")) : signIns.remove(sent.get("code"));
    String basic =
        "Basic "
            + Base64.getEncoder()
                .encodeToString((CLIENT + ":" + SECRET).getBytes(StandardCharsets.UTF_8));
    if (asked == null
        || !basic.equals(exchange.getRequestHeaders().getFirst("Authorization"))
        || (!renewal
            && !challenge(sent.get("code_verifier")).equals(asked.get("code_challenge")))) {
      reply(exchange, 400, "application/json", "{\"error\":\"invalid_grant\"}");
      return;
    }
    renewals.addAndGet(renewal ? 1 : 0);
    String refresh = UUID.randomUUID().toString();
    signIns.put(refresh, asked);
    String id = sign(claims(asked.get("person")).put("nonce", asked.get("nonce")));
    reply(
        exchange,
        200,
        "application/json",
        Json.write(
            Map.of(
                "token_type",
                "Bearer",
                "id_token",
                id,
                "access_token",
                "opaque",
                "refresh_token",
                refresh)));
  }

  private static String challenge(String verifier) {
    return Base64.getUrlEncoder()
        .withoutPadding()
        .encodeToString(
            HashUtil.getMessageDigest("SHA-256").digest(verifier.getBytes(StandardCharsets.UTF_8)));
  }

  private static String body(HttpExchange exchange) throws IOException {
    return new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
  }

  private static Map<String, String> fields(String form) {
    return Arrays.stream(form.split("&", -1))
        .map(pair -> pair.split("=", 2))
        .collect(
            Collectors.toMap(
                pair -> pair[0], pair -> URLDecoder.decode(pair[1], StandardCharsets.UTF_8)));
  }

  private static void reply(HttpExchange exchange, int status, String type, String body)
      throws IOException {
    byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
    exchange.getResponseHeaders().add("Content-Type", type);
    exchange.sendResponseHeaders(status, bytes.length);
    exchange.getResponseBody().write(bytes);
    exchange.close();
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
