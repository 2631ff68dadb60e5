package drave.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import drave.cli.Main;
import drave.cli.ServiceProcess;
import drave.json.Json;
import drave.json.TablesJson;
import drave.season.Seasons;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** The packaged service with a provider, a token for each role, and a planned season. */
final class Guarded implements AutoCloseable {
  /** Starts one for all the tests that ask for it. */
  static final class Shared implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
      return parameter.getParameter().getType() == Guarded.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
      return context
          .getRoot()
          .getStore(ExtensionContext.Namespace.GLOBAL)
          .computeIfAbsent(Guarded.class);
    }
  }

  static final String SEASON =
      Json.write(
          TablesJson.write(
              Seasons.twoMills("# aliases\nalias,name\nScierie 1,M1\nScierie 2,M2\n").tables()));

  final TestProvider provider = new TestProvider();
  final ServiceProcess process;

  private final Path folder = Files.createTempDirectory("drave-access");
  private final Path file = folder.resolve("access.yaml");
  private final Map<String, String> tokens = new HashMap<>();

  Guarded() throws Exception {
    Files.writeString(
        file,
        """
        oidc:
          issuer: %s
          url: http://127.0.0.1
          client_id: drave
          groups:
            viewer: {roles: [viewer]}
            planner: {roles: [planner]}
            feeder: {roles: [feeder], sites: [M1]}
        """
            .formatted(provider.issuer()));
    issue("viewer", "--role=viewer");
    issue("planner", "--role=planner");
    issue("feeder", "--role=feeder", "--site=M1");
    issue("crew", "--role=feeder", "--block=North");
    issue("lapsed", "--role=planner", "--last-day=2020-01-01");
    process = serve("--kafka-port=0", "--data=" + folder.resolve("data"));
    Client planner = machine("planner");
    assertThat(planner.send("PUT", Client.SEASON, SEASON).statusCode()).isEqualTo(201);
    Awaitility.await()
        .atMost(Duration.ofMinutes(2))
        .until(() -> planner.get("plan").statusCode() == 200);
  }

  ServiceProcess serve(String... arguments) {
    return ServiceProcess.start(
        Path.of("target/quarkus-app/quarkus-run.jar"),
        folder.resolve(UUID.randomUUID() + ".log"),
        Stream.concat(
                Stream.of("--port=0", "--settle=0.1", "--access=" + file), Stream.of(arguments))
            .toList(),
        Map.of(Access.SECRET_VARIABLE, TestProvider.SECRET));
  }

  Client nobody() {
    return Client.of(process.url());
  }

  String token(String name) {
    return tokens.get(name);
  }

  Client machine(String name) {
    return nobody().bearing(token(name));
  }

  Client person(String name) {
    return nobody().bearing(provider.sign(provider.claims(name)));
  }

  private void issue(String name, String... options) {
    var out = new StringWriter();
    var err = new StringWriter();
    String[] command =
        Stream.concat(Stream.of("token", name, "--access=" + file), Stream.of(options))
            .toArray(String[]::new);
    assertThat(Main.run(new PrintWriter(out), new PrintWriter(err), command))
        .as(err::toString)
        .isZero();
    tokens.put(name, out.toString().strip());
  }

  @Override
  public void close() throws IOException {
    process.close();
    provider.close();
    PathUtils.deleteDirectory(folder);
  }
}
