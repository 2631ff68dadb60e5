package drave.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import drave.season.InvalidInputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class HttpOptionsTest {
  @Test
  void withoutAuthenticationOnlyLoopbackIsServedUnlessToldOtherwise() {
    assertThat(options().access().address().isLoopbackAddress()).isTrue();
    assertThat(options("--host=::1").access().address().isLoopbackAddress()).isTrue();
    for (String host : List.of("0.0.0.0", "::", "192.0.2.1")) {
      assertThatThrownBy(() -> options("--host=" + host).access())
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("--allow-anonymous");
    }
    assertThat(
            options("--host=0.0.0.0", "--allow-anonymous").access().address().isAnyLocalAddress())
        .isTrue();
  }

  @Test
  void aMissingAccessFileNeverMeansNoAuthentication() {
    assertThatThrownBy(() -> options("--access=absent.yaml").access())
        .hasMessageContaining("no such file");
    assertThatThrownBy(() -> options("--access=absent.yaml", "--allow-anonymous").access())
        .hasMessageContaining("one of the two");
  }

  private static HttpOptions options(String... arguments) {
    return CommandLine.populateCommand(new HttpOptions(), arguments);
  }
}
