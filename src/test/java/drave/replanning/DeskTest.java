package drave.replanning;

import static java.time.Duration.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import drave.files.Draft;
import drave.json.EventJson;
import drave.json.Json;
import drave.plan.Plan;
import drave.revision.Notice;
import drave.season.InvalidInputException;
import drave.season.Seasons;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeskTest {
  private static final Mail MAIL = Mail.TWO_MILLS;

  private final Rig rig = new Rig().planned(MAIL.tables());
  private final Desk desk = rig.instance.desk;

  @AfterEach
  void close() {
    rig.close();
  }

  @Test
  void saysWhatBecameOfEachEvent() {
    try (Submission submission = desk.submit(rig.state(), "scale house")) {
      Stream.of(
              MAIL.ticket(1, 1, 40),
              MAIL.ticket(1, 1, 40),
              MAIL.ticket(2, 1, "Nort", "M1", 40, 1),
              MAIL.closure(1, 1, "M9"),
              new Mail("other").ticket(3, 1, 40))
          .forEach(event -> submission.add("file", EventJson.parse(event)));
      assertThat(submission.finish())
          .extracting(
              Admission::received,
              Admission::accepted,
              Admission::repeated,
              Admission::pending,
              Admission::rejected)
          .containsExactly(5L, 1L, 1L, 1L, 2L);
    }
    rig.run(Duration.ofSeconds(1));
    assertThat(rig.log.outputs(Output.Channel.REJECTED)).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource({"2,3,0,1", "3,2,1,0"})
  void theLoserOfAConflictIsReportedOnceWhicheverComesFirst(
      int firstDay, int secondDay, long rejected, long displaced) {
    submit(MAIL.ticket(1, firstDay, 10 * firstDay));
    Admission second = submit(MAIL.ticket(1, secondDay, 10 * secondDay));
    assertThat(second)
        .extracting(Admission::rejected, Admission::displaced)
        .containsExactly(rejected, displaced);
    assertThat(second.problems())
        .singleElement()
        .matches(line -> line.reason().startsWith("conflict"));

    assertThat(submit(MAIL.ticket(1, 2, 20)).rejected()).isOne();
    assertThat(submit(MAIL.ticket(1, 3, 30)).problems()).isEmpty();
    assertThat(submit(MAIL.ticket(1, 2, "North", "M1", 25, 2)).problems()).isEmpty();
    rig.run(Duration.ofSeconds(1));
    assertThat(rig.log.outputs(Output.Channel.REJECTED))
        .singleElement()
        .satisfies(
            notice ->
                assertThat(notice.event().at("/data/original").asText()).contains("2026-06-02"));
  }

  @Test
  void aResentPendingTicketIsStillPendingAndStartsNothing() {
    String ticket = MAIL.ticket(1, 1, "Nort", "M1", 40, 1);
    submit(ticket);
    long changed = rig.state().marks().changed;
    Admission again = submit(ticket);
    assertThat(again).extracting(Admission::repeated, Admission::pending).containsExactly(0L, 1L);
    assertThat(again.problems()).singleElement().matches(Admission.Line::pending);
    assertThat(rig.state().marks().changed).isEqualTo(changed);
    rig.run(Duration.ofSeconds(1));
    assertThat(rig.log.outputs(Output.Channel.REJECTED)).hasSize(1);

    decide("{'put':{'aliases':[{'alias':'Nort','name':'North'}]}}");
    assertThat(submit(ticket).repeated()).isOne();
  }

  private Admission submit(String event) {
    try (Submission submission = desk.submit(rig.state(), "scale house")) {
      submission.add("file", EventJson.parse(event));
      return submission.finish();
    }
  }

  @Test
  void aChangedSeasonBecomesAnAmendmentAndKeepsTheActuals() {
    rig.send(MAIL.ticket(1, 3, 40));
    var changed =
        new Draft(
            MAIL.tables()
                .put(
                    Seasons.parse("# markets\nsite,product,price\nM1,boards,450\nM2,boards,400.0")),
            List.of(),
            true);

    assertThat(desk.put(Rig.ID, changed, "Marie", true).differences())
        .containsExactly("markets 'M1', 'boards': price from 400 to 450");
    assertThat(rig.status().position()).isEqualTo(2);
    assertThat(desk.put(Rig.ID, changed, "Marie", false).result()).isEqualTo("amended");
    assertThat(desk.put(Rig.ID, changed, "Marie", false).result()).isEqualTo("unchanged");

    assertThat(rig.state().amendments()).extracting(Entry.Received::by).containsExactly("Marie");
    assertThat(rig.status().today()).isEqualTo("2026-06-03");
    assertThat(rig.state().ledger(rig.now).at("/sites/0/delivered_m3").asDouble()).isEqualTo(40);
  }

  @Test
  void aPinIsFollowedUntilItIsLifted() {
    Ruling pinned = decide("{'kind':'pin','from':'North','to':'M2','volume_m3':300}");
    assertThat(pinned.fellShort()).isFalse();
    assertThat(hauledM3("North", "M2")).isCloseTo(300, within(0.01));
    decide("{'put':{'settings':[{'setting':'change_cost','value':0}]}}");
    decide("{'kind':'lift','limit':'" + pinned.limit() + "'}");
    assertThat(hauledM3("North", "M2")).isZero();
  }

  @Test
  void anImpossiblePinIsReported() {
    Ruling ruling = decide("{'kind':'pin','from':'North','to':'M2','min_m3':1500}");
    assertThat(ruling.message())
        .isEqualTo(
            "Revision 2 is in force. The pin cannot be met: the plan has 1,000 m³, and falls 500.0 m³ short.");
    assertThat(rig.state().revisions().inForce().orElseThrow().published().revision().warnings())
        .extracting(Notice::code)
        .contains(Notice.Code.PIN_IMPOSSIBLE);
  }

  @Test
  void aClosedRoadAndAStoppedMillLeaveThePlan() {
    decide("{'kind':'close-road','from':'North','to':'M1'}");
    assertThat(hauledM3("North", "M1")).isZero();
    assertThat(hauledM3("North", "M2")).isPositive();
    decide("{'kind':'stop-mill','site':'M2'}");
    assertThat(rig.plan().processing()).isNotEmpty().allMatch(run -> run.site().equals("M1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      {'kind':'stop-mil','site':'M1'} | did you mean 'stop-mill'?
      {'kind':'stop-mill','site':'M3'} | no block or site 'M3'
      {'kind':'stop-mill','site':'North'} | it could have no effect
      {'kind':'stop-mill','site':' '} | site is missing or blank
      {'kind':'stop-mill','site':'M1','lastday':'2026-06-03'} | did you mean 'last_day'?
      {'kind':'stop-mill','site':'M1','last_day':'3 June'} | is not a day
      {'kind':'stop-mill','site':'M1','last_day':'2026-05-03'} | none of its days
      {'kind':'close-road'} | at least one end
      {'kind':'close-road','from':'M1','to':'M2'} | it could have no effect
      {'kind':'pin','from':'North','to':'M1'} | how much
      {'kind':'pin','from':'North','volume_m3':'a lot'} | not a number
      {'kind':'lift','limit':'none'} | no limit 'none'
      {'put':{}} | it changes nothing
      """)
  void aDecisionThatMakesNoSenseIsRefusedAndLeavesNoTrace(String json, String reason) {
    assertThatThrownBy(() -> decide(json))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(reason);
    assertThat(rig.status().position()).isEqualTo(1);
  }

  private Ruling decide(String json) {
    Directive directive =
        Directive.read(Json.parse("", json.replace('\'', '"').getBytes(StandardCharsets.UTF_8)));
    Ruling waiting = desk.decide(rig.state(), directive, "planner", ZERO);
    rig.run(ZERO);
    return Ruling.of(rig.state(), waiting.position(), waiting.revision(), waiting.limit());
  }

  private double hauledM3(String from, String to) {
    return rig.plan().hauls().stream()
        .filter(haul -> haul.from().equals(from) && haul.to().equals(to))
        .mapToDouble(Plan.Haul::quantity)
        .sum();
  }
}
