package drave.replanning;

import static java.time.Duration.ZERO;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import drave.json.Json;
import drave.plan.Plan;
import drave.revision.Notice;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ReplannerTest {
  private static final Mail MAIL = Mail.TWO_MILLS;

  private final Rig rig = new Rig();

  @AfterEach
  void close() {
    rig.close();
  }

  @Test
  void waitsForEventsToSettle() {
    rig.planned(MAIL.tables()).send(MAIL.ticket(1, 2, 40));
    rig.step(ZERO);
    rig.step(ofMillis(900));
    assertThat(rig.instance.isSolving()).isFalse();
    rig.step(ofMillis(100));
    assertThat(rig.instance.isSolving()).isTrue();
  }

  @Test
  void aSteadyStreamCannotStarveTheSolver() {
    rig.planned(MAIL.tables());
    int tickets = 0;
    while (!rig.instance.isSolving() && tickets < 100) {
      rig.send(MAIL.ticket(tickets++, 2, 10));
      rig.step(ofMillis(500));
    }
    assertThat(tickets).isEqualTo(31);
  }

  @Test
  void anAmendmentIsSolvedAtOnce() {
    rig.planned(MAIL.tables()).send(MAIL.closure(1, 1, "M1"));
    rig.run(ZERO);
    assertThat(rig.plan().revision()).isEqualTo(2);
    assertThat(rig.plan().hauls()).isNotEmpty().allMatch(haul -> haul.to().equals("M2"));
  }

  @Test
  void theHorizonRollsWhenTheDayTurns() {
    rig.planned(MAIL.tables().set("clock", "wall")).run(Duration.ofHours(15));
    assertThat(rig.plan().revision()).isEqualTo(1);
    rig.run(Duration.ofHours(1));
    assertThat(rig.plan().firstDay()).isEqualTo("2026-06-02");
  }

  @Test
  void eventsDuringASolveMakeOneMore() {
    rig.planned(MAIL.tables()).send(MAIL.closure(1, 1, "M1"));
    rig.step(ZERO);
    rig.send(MAIL.ticket(1, 2, 40), MAIL.ticket(2, 3, 40));
    rig.run(ZERO);
    assertThat(rig.status().reflects()).isEqualTo(2);
    rig.run(ofSeconds(1));
    rig.run(ofSeconds(60));
    assertThat(rig.status()).extracting(Status::revision, Status::reflects).containsExactly(3, 4L);
    assertThat(rig.state().revisions().inForce().orElseThrow().published().revision().causes())
        .containsExactly(Notice.of(Notice.Code.TICKETS).with("count", 2));
  }

  @Test
  void resendingOldEventsPublishesNothing() {
    String[] events = {
      MAIL.ticket(1, 2, 40), MAIL.harvest(1, 2, "North", 90), MAIL.closure(1, 2, "M2")
    };
    rig.planned(MAIL.tables()).send(events);
    rig.run(ofSeconds(2));
    int entries = rig.log.entries(Rig.ID).size();
    rig.send(events);
    rig.run(ofSeconds(60));
    assertThat(rig.log.entries(Rig.ID)).hasSize(entries + events.length);
  }

  @Test
  void theInventoryStaysCurrentBetweenRevisions() {
    rig.planned(MAIL.tables());
    int before = rig.log.outputs(Output.Channel.INVENTORY).size();
    rig.send(MAIL.harvest(1, 1, "North", 5));
    rig.step(ofMillis(600));
    List<Output> inventory = rig.log.outputs(Output.Channel.INVENTORY);
    assertThat(rig.plan().revision()).isEqualTo(1);
    assertThat(inventory).hasSize(before + 1);
    assertThat(inventory.get(before).key()).isEqualTo("two-mills/North");
    assertThat(inventory.get(before).event().at("/data/piles/0/roadside_m3").asDouble())
        .isEqualTo(5);
  }

  @Test
  void aRestartSolvesNothingAndGoesOnFromTheSameRevision() {
    Plan before = rig.planned(MAIL.tables()).plan();
    rig.restart();
    rig.step(ofSeconds(60));
    assertThat(rig.instance.isSolving()).isFalse();
    assertThat(rig.plan()).isEqualTo(before);
    rig.send(MAIL.closure(1, 1, "M1"));
    rig.run(ZERO);
    assertThat(rig.plan().revision()).isEqualTo(2);
  }

  @Test
  void aFailedSolveKeepsThePlanSaysSoAndIsTriedAgain() {
    rig.planned(MAIL.tables()).send(MAIL.closure(1, 1, "M1"));
    rig.step(ZERO);
    rig.instance.failSolves("out of memory");
    rig.step(ZERO);
    rig.run(ofSeconds(4));
    assertThat(rig.status().revision()).isEqualTo(1);
    assertThat(rig.status().trouble().reason()).isEqualTo("out of memory");
    rig.run(ofSeconds(1));
    assertThat(rig.status()).extracting(Status::revision, Status::trouble).containsExactly(2, null);
  }

  @Test
  void aHungSolveIsAbandonedWhileEventsStillCount() {
    rig.planned(MAIL.tables()).send(MAIL.closure(1, 1, "M2"));
    rig.step(ZERO);
    rig.send(MAIL.ticket(1, 1, 40));
    rig.step(Duration.ofMinutes(10));
    assertThat(rig.state().ledger(rig.now).at("/sites/0/delivered_m3").asDouble()).isEqualTo(40);
    assertThat(rig.status().trouble().reason()).contains("did not stop at its time limit");
    rig.run(ofSeconds(5));
    assertThat(rig.status().upToDate()).isTrue();
  }

  @Test
  void aSolveThatKillsTheProcessDoesNotLoopItThroughRestarts() {
    rig.planned(MAIL.tables()).send(MAIL.closure(1, 1, "M1"));
    int crashes = 0;
    for (int minute = 0; minute < 24 * 60; minute++) {
      rig.step(Duration.ofMinutes(1));
      if (rig.instance.isSolving()) {
        crashes++;
        rig.restart();
      }
    }
    assertThat(crashes).isBetween(10, 15);
    assertThat(rig.status().trouble().reason())
        .contains("the service stopped during each of the last solves");
    rig.instance.desk.replan(rig.state(), "planner", "", ZERO);
    rig.run(ZERO);
    assertThat(rig.status().revision()).isEqualTo(2);
  }

  @Test
  void orderlyStopsDuringASolveAreNotTakenForCrashes() {
    rig.planned(MAIL.tables()).send(MAIL.closure(1, 1, "M1"));
    for (int stop = 0; stop < 5; stop++) {
      rig.step(ZERO);
      assertThat(rig.instance.isSolving()).isTrue();
      rig.instance.resign();
      rig.restart();
    }
  }

  @Test
  void aRemovedBlockLeavesTheInventory() {
    rig.planned(MAIL.tables());
    rig.send(
        MAIL.event(
            "a",
            "season.amended",
            1,
            """
        {'remove':{'blocks':[{'block':'North'}],
          'inventory':[{'block':'North','pattern':'16ft','product':'spruce'},{'block':'North','pattern':'16ft','product':'fir'}],
          'routes':[{'from':'North','to':'M1','mode':'truck'},{'from':'North','to':'M2','mode':'truck'}]}}"""));
    rig.run(ofSeconds(1));
    assertThat(rig.log.outputs(Output.Channel.INVENTORY))
        .contains(new Output(Output.Channel.INVENTORY, "two-mills/North", null));
  }

  @Test
  void aHugeNoteCannotBlockTheRevision() {
    rig.planned(MAIL.tables())
        .instance
        .desk
        .replan(rig.state(), "planner", "x".repeat(2_000_000), ZERO);
    rig.run(ZERO);
    var notice = rig.log.outputs(Output.Channel.PLANS).get(1).event();
    assertThat(Json.bytes(notice).length).isLessThan(Output.LARGEST_BYTES);
    assertThat(notice.at("/data/revision").asInt()).isEqualTo(2);
  }

  @Test
  void anEntryFromALaterVersionHaltsOnlyItsSeason() {
    rig.planned(MAIL.tables());
    rig.instance.replica.apply(
        "other",
        new Log.Span(99, 99),
        new Decoded(
            "{\"format\":2,\"entry\":{\"kind\":\"asked\"}}".getBytes(StandardCharsets.UTF_8)));
    assertThatThrownBy(() -> rig.instance.desk.season("other"))
        .hasMessageContaining("it has format 2");
    assertThat(rig.status().upToDate()).isTrue();
  }
}
