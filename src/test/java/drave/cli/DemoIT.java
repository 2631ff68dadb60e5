package drave.cli;

import static org.assertj.core.api.Assertions.assertThat;

import drave.json.Json;
import drave.json.TablesJson;
import drave.season.Seasons;
import drave.season.Tables;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoIT {
  @Test
  void playsTheSeasonIntoItsFirstLoadsAndLeavesNothingBehind(@TempDir Path folder)
      throws Exception {
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    String output = demo(temporary, 0, "--days", "57");
    assertThat(output)
        .contains("2026-04-01  revision 1", "2026-05-27  revision", "Played 57 days")
        .doesNotContain(" 0 m³ delivered", "the solve failed");
    assertThat(temporary).isDirectoryNotContaining(path -> Files.exists(path.resolve("data")));
  }

  @Test
  void rehearsesAUsersSeasonOnTheClockOfItsEvents(@TempDir Path folder) throws Exception {
    assertThat(demo(folder, 0, ownSeason(folder), "--days", "3"))
        .contains("2026-06-01  revision 1", "2026-06-03  revision", "Played 3 days")
        .doesNotContain(" 0 m³ delivered");
  }

  @Test
  void keepsNoSimulatedTicketsUnderARealSeasonsId(@TempDir Path folder) throws Exception {
    Path data = folder.resolve("kept");
    assertThat(demo(folder, 2, ownSeason(folder), "--data", data.toString()))
        .contains("--data", "'two-mills'", "--set id=NAME");
    assertThat(data).doesNotExist();
  }

  private static String ownSeason(Path folder) throws Exception {
    Tables tables =
        Seasons.TWO_MILLS
            .set("clock", "wall")
            .put(Seasons.parse("# limits\nlimit,activity,per,max\ncrews,harvest,week,750"));
    return Files.write(folder.resolve("season.json"), Json.bytes(TablesJson.write(tables)))
        .toString();
  }

  private static String demo(Path temporary, int status, String... arguments) throws Exception {
    Path log = temporary.resolve("demo.log");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(java, "-Djava.io.tmpdir=" + temporary, "-jar", Served.JAR.toString()));
    command.addAll(List.of("demo", "--pace", "0", "--port", "0", "--kafka-port", "0"));
    command.addAll(List.of(arguments));
    Process demo =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertThat(demo.waitFor(5, TimeUnit.MINUTES)).isTrue();
    } finally {
      demo.destroyForcibly();
    }
    String output = Files.readString(log);
    assertThat(demo.exitValue()).as(output).isEqualTo(status);
    return output;
  }
}
