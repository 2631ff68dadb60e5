package drave.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import drave.web.access.AccessFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** Holds deploy/ and the launchers to the program that they start. */
class DeploymentTest {
  @Test
  void everyCommandLineIsOneThatDraveTakes() throws IOException {
    JsonNode image =
        new YAMLMapper().readTree(read("deploy/Dockerfile").replaceFirst("(?s).*\nCMD ", ""));
    JsonNode compose =
        new YAMLMapper().readTree(read("deploy/compose.yaml")).at("/services/drave/command");
    JsonNode kubernetes =
        new YAMLMapper()
            .readTree(read("deploy/kubernetes/drave.yaml"))
            .at("/spec/template/spec/containers/0/args");

    for (JsonNode arguments : List.of(image, compose, kubernetes)) {
      var parsed =
          new CommandLine(Main.class)
              .setCaseInsensitiveEnumValuesAllowed(true)
              .parseArgs(arguments.valueStream().map(JsonNode::asText).toArray(String[]::new));
      assertThat(parsed.subcommand().commandSpec().name()).isEqualTo("serve");
    }
  }

  @Test
  void theExampleAccessFileIsValid() {
    assertThatCode(new AccessFile(Path.of("deploy/kubernetes/access.yaml"))::read)
        .doesNotThrowAnyException();
  }

  @Test
  void everyLauncherGivesJavaTheSameFlags() throws IOException {
    assertThat(flags("src/dist/bin/drave"))
        .isEqualTo(flags("src/dist/bin/drave.cmd"))
        .isEqualTo(flags("drave"));
  }

  private static Set<String> flags(String launcher) throws IOException {
    return Pattern.compile("(-X|-D(?!maven)|--add-|--enable-)[\\w.:+-]+")
        .matcher(read(launcher))
        .results()
        .map(match -> match.group())
        .collect(Collectors.toSet());
  }

  private static String read(String file) throws IOException {
    return Files.readString(Path.of(file));
  }
}
