package drave.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoIT {
  @Test
  void playsTheSeasonIntoItsFirstLoadsAndLeavesNothingBehind(@TempDir Path folder)
      throws Exception {
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    Path log = folder.resolve("demo.log");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process demo =
        new ProcessBuilder(
                java,
                "-Djava.io.tmpdir=" + temporary,
                "-jar",
                Served.JAR.toString(),
                "demo",
                "--days",
                "57",
                "--pace",
                "0",
                "--port",
                "0",
                "--kafka-port",
                "0")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(demo.waitFor(5, TimeUnit.MINUTES)).isTrue();
    } finally {
      demo.destroyForcibly();
    }
    assertThat(Files.readString(log))
        .contains("2026-04-01  revision 1", "2026-05-27  revision", "Played 57 days")
        .doesNotContain(" 0 m³ delivered", "the solve failed");
    assertThat(demo.exitValue()).isZero();
    assertThat(temporary).isDirectoryNotContaining(path -> Files.exists(path.resolve("data")));
  }
}
