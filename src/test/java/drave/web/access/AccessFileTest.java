package drave.web.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import drave.season.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccessFileTest {
  private static final String DIGEST = MachineToken.digest("drave_one");
  private static final Grant VIEWER = new Grant(Set.of(Role.VIEWER), Set.of(), Set.of());

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      ""                                                                   | lets nobody in
      tokens: [{name: a, roles: [viewer], lastday: 2020-01-01, DIGEST}]    | did you mean 'last_day'
      tokens: [{name: a, roles: [viewer], last_day: soon, DIGEST}]         | tokens.1.last_day: 'soon' cannot be used
      tokens: [{name: a, roles: [admin], DIGEST}]                          | give viewer, planner or feeder
      tokens: [{name: a, roles: [1], DIGEST}]                              | give viewer, planner or feeder
      tokens: [{name: a, roles: [null], DIGEST}]                           | tokens.1.roles
      tokens: [{name: a, DIGEST}]                                          | it has no role
      tokens: [{name: a, roles: feeder, DIGEST}]                           | needs sites or blocks
      tokens: [{name: a, roles: viewer, sites: U1, DIGEST}]                | restrict only a feeder
      tokens: [{name: a, roles: [feeder, planner], sites: U1, DIGEST}]     | restrict only a feeder
      tokens: [{name: a, roles: viewer, sha256: drave_one}]                | must be the token's digest
      tokens: [{name: a, roles: viewer, DIGEST}, {name: b, roles: planner, DIGEST}] | same name or digest
      tokens: [{name: a, name: b}]                                         | Duplicate field
      tokens: [                                                            | not valid YAML
      oidc: {url: 'https://d.example', client_id: d, issuer: 'http://id.example', groups: {g: {roles: viewer}}} | oidc.issuer: it must be an https URL
      oidc: {url: 'https://d.example', issuer: 'https://id.example', groups: {g: {roles: viewer}}}              | oidc.client_id: it is missing
      oidc: {url: 'https://d.example', client_id: d, issuer: 'https://id.example'}                              | no group has a role
      """)
  void aFaultIsNamedWithItsPlace(String yaml, String message) throws IOException {
    AccessFile file = file(yaml.replace("DIGEST", "sha256: " + DIGEST));

    assertThatThrownBy(file::read)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("access.yaml")
        .hasMessageContaining(message)
        .hasMessageNotContaining("drave_one");
  }

  @Test
  void idsStayAsTheyAreWritten() throws IOException {
    Accounts accounts =
        file("tokens: [{name: a, roles: feeder, sites: [007, NO, 1.50], sha256: " + DIGEST + "}]")
            .read();

    assertThat(accounts.machine("drave_one", Instant.now()).grant().sites())
        .containsExactlyInAnyOrder("007", "NO", "1.50");
  }

  @Test
  void aTokenIsAddedBelowWhatIsThereAndLastsThroughItsLastDay() throws IOException {
    AccessFile file = file("# Ours.");
    file.add(new MachineToken("one", DIGEST, VIEWER, LocalDate.parse("2027-03-31")));
    file.add(new MachineToken("two", MachineToken.digest("drave_two"), VIEWER, null));
    Accounts accounts = file.read();

    assertThat(folder.resolve("access.yaml")).content().startsWith("# Ours.\ntokens:\n");
    assertThat(accounts.machine("drave_one", Instant.parse("2027-03-31T23:59:59Z")).name())
        .isEqualTo("token:one");
    assertThatThrownBy(() -> accounts.machine("drave_one", Instant.parse("2027-04-01T00:00:00Z")))
        .isInstanceOf(Denial.class);
    assertThat(accounts.machine("drave_two", Instant.MAX).name()).isEqualTo("token:two");
  }

  @Test
  void aFileThatCannotTakeATokenIsLeftAsItIs() throws IOException {
    String yaml = "tokens: [{name: one, roles: viewer, sha256: " + DIGEST + "}]";
    AccessFile file = file(yaml);

    assertThatThrownBy(
            () -> file.add(new MachineToken("one", MachineToken.digest("x"), VIEWER, null)))
        .hasMessageContaining("same name");
    assertThatThrownBy(
            () -> file.add(new MachineToken("two", MachineToken.digest("x"), VIEWER, null)))
        .hasMessageContaining("put 'tokens:' last");
    assertThat(folder.resolve("access.yaml")).hasContent(yaml);
  }

  private AccessFile file(String yaml) throws IOException {
    return new AccessFile(Files.writeString(folder.resolve("access.yaml"), yaml));
  }
}
